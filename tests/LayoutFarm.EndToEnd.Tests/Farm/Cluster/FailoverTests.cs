using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Cluster;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

[Long]
public sealed class FailoverTests
{
    [Fact]
    public async Task A_standby_takes_over_on_PostgreSQL_and_the_restarted_seed_joins_it()
    {
        using var database = new Postgres();
        using var cluster = new TestCluster(database.Url);
        Tool seed = cluster.Coordinator(0);
        cluster.Worker("loyal");
        await cluster.UntilAsync(_ => true);
        cluster.Coordinator(1);
        await cluster.UntilMembersAsync(members => members.Count(member => member.Status == "up") == 3);
        string id = await cluster.BeginAsync(Sample.Many, workers: 1);

        seed.Kill();

        Assert.InRange((await cluster.AssertEndsAsLocalAsync(Sample.Many, id)).Studies[0].Runs.Reused, 3, 119);

        // Even with no address to ask, it founds no cluster of its own.
        Tool restarted = cluster.Coordinator(0, join: false);
        restarted.WaitUntil(() => restarted.Error.Contains("Standing by"));
        cluster.Run("cluster", "join", cluster.Seeds.Split(',')[1], "--api", $"{cluster.Apis[0]}").Succeeded();
        ClusterMember[] members = await cluster.UntilMembersAsync(all => all.Length == 3);
        Assert.Equal("coordinator-1", members.Single(member => member.Active).Name);
        Assert.DoesNotContain("Founding", restarted.Error);
    }
}
