using LayoutFarm.Search.Islands;

namespace LayoutFarm.Tests.Search.Islands;

public sealed class TopologyTests
{
    [Theory]
    [InlineData("None", 3, " |  | ")]
    [InlineData("Ring", 4, "3 | 0 | 1 | 2")]
    [InlineData("TwoWayRing", 4, "1 3 | 0 2 | 1 3 | 0 2")]
    [InlineData("TwoWayRing", 2, "1 | 0")]
    [InlineData("Complete", 3, "1 2 | 0 2 | 0 1")]
    [InlineData("Torus", 6, "1 2 3 | 0 2 4 | 0 1 5 | 0 4 5 | 1 3 5 | 2 3 4")]
    [InlineData("Torus", 5, "1 4 | 0 2 | 1 3 | 2 4 | 0 3")]
    public void Each_island_receives_from_its_neighbours(string kind, int islands, string expected)
    {
        var topology = new Topology(Enum.Parse<TopologyKind>(kind), islands, seed: 1);

        IEnumerable<string> sources = Enumerable.Range(0, islands).Select(to => string.Join(' ', topology.Sources(to, 1)));

        Assert.Equal(expected, string.Join(" | ", sources));
    }

    [Fact]
    public void A_lone_island_receives_from_nobody() =>
        Assert.All(Enum.GetValues<TopologyKind>(), kind => Assert.Empty(new Topology(kind, 1, seed: 1).Sources(0, 1)));

    [Fact]
    public void The_random_topology_is_one_ring_of_all_islands_in_an_order_drawn_for_each_epoch()
    {
        var topology = new Topology(TopologyKind.Random, 4, seed: 1);
        HashSet<string> rings = [];
        for (int epoch = 1; epoch <= 100; epoch++)
        {
            List<int> walk = [0];
            while (walk.Count <= 4)
            {
                walk.Add(Assert.Single(topology.Sources(walk[^1], epoch)));
            }

            Assert.Equal([0, 0, 1, 2, 3], walk.Order());
            rings.Add(string.Concat(walk));
        }

        Assert.Equal(3 * 2 * 1, rings.Count);
    }
}
