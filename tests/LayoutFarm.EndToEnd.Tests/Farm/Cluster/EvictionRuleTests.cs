using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

public sealed class EvictionRuleTests
{
    // "a" is the active coordinator and "s" its standby. The workers are "x", "y" and, newest, "z".
    private static readonly ClusterMember[] Members = [.. "asxyz".Select(name => new ClusterMember(
        $"{name}", $"{name}:1", name is 'a' or 's' ? NodeRole.Coordinator : NodeRole.Worker, "up", true, name == 'a', ""))];

    [Theory]
    [InlineData("sxyz", "", "sxyz")]
    [InlineData("s", "sa as", "s")]
    [InlineData("", "xy yx", "y")]
    [InlineData("", "xy yx xz zx yz zy", "zy")]
    [InlineData("", "xy yx xz zx xs sx", "x")]
    [InlineData("", "ax xa", "x")]
    [InlineData("z", "xz yz az", "z")]
    public void As_few_nodes_go_as_will_mend_every_link_and_never_the_active_one(string silent, string unheard, string evicted)
    {
        Assert.Equal(evicted, string.Concat(Decide(silent, unheard).Select(node => node.Node)));
    }

    [Fact]
    public void The_cause_names_the_nodes_and_their_ports()
    {
        Assert.Equal(
            new NodeEvicted("y", "y:1", "x cannot reach y at y:1, and y cannot reach x at x:1", Alive: true),
            Assert.Single(Decide("", "xy yx")));
    }

    /// <summary>Each pair is a node and one that it does not hear.</summary>
    private static List<NodeEvicted> Decide(string silent, string unheard)
    {
        string[] links = unheard.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var reports = Members.Where(member => !silent.Contains(member.Name)).ToDictionary(
            member => member.Address,
            member => links.Where(link => link[0] == member.Name[0]).Select(link => $"{link[1]}:1").ToArray());
        HashSet<string> overdue = [.. silent.Concat(links.Select(link => link[1])).Except("a").Select(name => $"{name}:1")];
        return EvictionRule.Decide(Members, overdue, reports);
    }
}
