using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Workers;

namespace LayoutFarm.EndToEnd.Tests.Farm.Workers;

public sealed class ProblemCacheTests
{
    [Fact]
    public void A_stalled_transfer_goes_on_where_it_stopped_and_only_unneeded_problems_are_forgotten()
    {
        byte[] bytes = Sample.Tiny.Study.Cells[0].Recipe.Problem.Bytes;
        var cache = new ProblemCache(capacity: 10);
        HashSet<string> needed = ["d"];
        Assert.Equal([new("d", 0), null], new[] { cache.Start("d"), cache.Start("d") });
        Assert.Equal(
            [new("d", 50), null],
            new[] { cache.Add(new("d", 0, bytes.Length, bytes[..50])), cache.Add(new("d", 0, bytes.Length, bytes[..50])) });

        Assert.Empty(cache.Tend(needed));
        Assert.Equal([new FetchProblem("d", 50)], cache.Tend(needed));
        Assert.Null(cache.Add(new("d", 50, bytes.Length, bytes[50..])));

        Assert.Equal(8, cache.Find("d").Problem.Problem.Departments.Count);
        cache.Tend(new HashSet<string>());
        Assert.Null(cache.Find("d"));
    }
}
