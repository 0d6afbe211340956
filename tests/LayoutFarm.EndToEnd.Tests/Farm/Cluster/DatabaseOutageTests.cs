using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

[Long]
public sealed class DatabaseOutageTests
{
    [Fact]
    public async Task A_study_waits_out_a_crash_of_the_database_and_status_says_why()
    {
        using var database = new Postgres();
        using var cluster = new TestCluster(database.Url);
        Tool coordinator = cluster.Coordinator();
        cluster.Worker("patient");
        string id = await cluster.BeginAsync(Sample.Many, workers: 1);

        database.Crash();
        coordinator.WaitUntil(() => coordinator.Error.Contains("Studies wait"));
        ToolResult status = cluster.Run("status", id).Exited(1);
        database.Start();

        Assert.Contains($"The journal in postgresql://127.0.0.1:{database.Port}/postgres cannot be used", status.Error);
        Assert.InRange((await cluster.AssertEndsAsLocalAsync(Sample.Many, id)).Studies[0].Runs.Reused, 3, 119);
        Assert.DoesNotContain(
            Postgres.Password, coordinator.Error + cluster.Run("log", "peek", "--level", "debug", "--lines", "2000").Output);
    }
}
