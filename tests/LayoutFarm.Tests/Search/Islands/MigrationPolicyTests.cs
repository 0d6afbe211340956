using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search;
using LayoutFarm.Search.Islands;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Islands;

public sealed class MigrationPolicyTests
{
    [Theory]
    [InlineData("", new[] { 5, 10, 20, 30 })]
    [InlineData("migrants=0", new[] { 10, 20, 30, 40 })]
    [InlineData("migrants=2", new[] { 5, 10, 15, 20 })]
    [InlineData("migrants=99", new[] { 5, 10, 15, 20 })]
    public void The_best_leave_as_copies_and_displace_the_worst_if_they_are_better(string settings, int[] expected) =>
        Assert.Equal(expected, Migrate(settings, from: [5, 15, 25, 99], to: [10, 20, 30, 40], seed: 1));

    [Fact]
    public void Any_member_may_leave_at_random() => Assert.Equal(
        [1, 2, 3], Enumerable.Range(
            0, 50).Select(seed => Migrate("emigrants=random", [1, 2, 3], [9], seed)[0]).Order().Distinct());

    [Fact]
    public void At_random_even_a_poor_immigrant_displaces_any_member_but_the_best() => Assert.Equal(
        ["10 20 99", "10 30 99"],
        Enumerable.Range(0, 50).Select(seed => string.Join(' ', Migrate("replace=random", [99], [10, 20, 30], seed)))
            .Order().Distinct());

    private static List<int> Migrate(string settings, int[] from, int[] to, int seed)
    {
        var policy = new MigrationPolicy(Trial.Settings(MethodCatalog.Find("island-ga", ""), settings), Rng.For(seed, "test", 0));
        Costs source = [.. from], target = [.. to];
        policy.Immigrate(target, policy.Emigrate(source, usual: 1), usual: 1, () =>
        {
            target.Sort();
            target.Truncate(to.Length);
        });
        Assert.Equal(from, source);
        return target;
    }

    private sealed class Costs : List<int>, IPopulation
    {
        public void WriteMember(int rank, Archive archive) => archive.Kept(this[rank]);

        public void ReadImmigrant(int rank, Archive archive)
        {
            RemoveRange(rank, rank < Count ? 1 : 0);
            Insert(rank, archive.Kept(0));
        }

        public void Truncate(int count) => RemoveRange(count, Count - count);
    }
}
