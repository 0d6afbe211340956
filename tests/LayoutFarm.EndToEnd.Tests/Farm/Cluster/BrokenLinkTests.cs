using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

[Long]
public sealed class BrokenLinkTests
{
    [Fact]
    public async Task Of_two_workers_that_cannot_reach_each_other_one_stays_and_status_names_the_ports()
    {
        using var cluster = new TestCluster();
        int[] ports = [FreePort.Next(), FreePort.Next()];
        cluster.Coordinator();

        // Nothing listens on the ports that they advertise, as behind a firewall.
        Tool first = cluster.Worker("first", 1, "--port", $"{ports[0]}", "--bind", $"127.0.0.1:{FreePort.Next()}");
        await cluster.UntilMembersAsync(members => members.Count(member => member.Status == "up") == 2);
        string id = await cluster.SubmitAsync(Sample.Endless, workers: 1);
        cluster.Worker("second", 1, "--port", $"{ports[1]}", "--bind", $"127.0.0.1:{FreePort.Next()}");

        FarmStatus farm = await cluster.UntilAsync(status => status.Counters.Evictions > 0);
        string status = cluster.Run("status").Succeeded().Output;
        await cluster.Farm.SteerAsync(id, StudyAction.Cancel, Patience.Token);

        Assert.Equal(("second", null), (Assert.Single(farm.Evictions).Node, farm.Studies[0].SecondsLeft));

        // Either may be the first to miss the other.
        string link = $"(first cannot reach second at 127.0.0.1:{ports[1]}|second cannot reach first at 127.0.0.1:{ports[0]})";
        Assert.Matches($@"second has been evicted \d+ times?, because {link}.* --dial-out", status);
        Assert.DoesNotContain("starts afresh", first.Error);
    }
}
