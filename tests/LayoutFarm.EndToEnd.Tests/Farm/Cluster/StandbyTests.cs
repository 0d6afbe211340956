using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

[Long]
public sealed class StandbyTests
{
    [Fact]
    public async Task Frozen_standbys_hold_up_no_command_and_their_loss_downs_nobody_else()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "signals");
        using var database = new Postgres();
        using var cluster = new TestCluster(database.Url, standbys: 2);
        Tool active = cluster.Coordinator(0);
        Tool worker = cluster.Worker("worker");
        await cluster.UntilAsync(_ => true);
        Tool[] standbys = [cluster.Coordinator(1), cluster.Coordinator(2)];
        await cluster.UntilMembersAsync(members => members.Count(member => member.Status == "up") == 4);

        foreach (Tool standby in standbys)
        {
            standby.Signal("STOP");
        }

        string[] frozenFirst = ["--api", $"{cluster.Apis[1]},{cluster.Apis[0]}"];
        cluster.Run(["submit", Sample.Tiny.WriteTo(cluster.Folder), "--id", "tiny", .. frozenFirst]).Succeeded();
        await cluster.UntilMembersAsync(members => members.Length == 2);
        FarmStatus farm = await cluster.AssertEndsAsLocalAsync(Sample.Tiny, "tiny");
        cluster.Run(["results", "tiny", .. frozenFirst]).Succeeded();

        Assert.Equal(2, farm.Counters.Evictions);
        Assert.DoesNotContain("starts afresh", active.Error + worker.Error);
    }
}
