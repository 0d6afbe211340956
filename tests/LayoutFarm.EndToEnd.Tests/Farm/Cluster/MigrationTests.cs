using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Scheduling;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

[Long]
public sealed class MigrationTests(RunningCluster running) : IClassFixture<RunningCluster>
{
    [Theory]
    [InlineData("topology: none")]
    [InlineData("topology: ring")]
    [InlineData("topology: two-way-ring, emigrants: random")]
    [InlineData("topology: torus, replace: random")]
    [InlineData("topology: complete, migrants: 3")]
    [InlineData("topology: random")]
    public async Task Every_topology_gives_the_runs_and_traces_of_one_thread_on_three_workers_and_after_one_is_killed(
        string migration)
    {
        var sample = new Sample($$"""
            replicates: 1
            method: island-ga
            settings: {islands: 6, generations: 1e9, stallGenerations: 1e9, migrationInterval: 10, {{migration}}}
            budget: {evaluations: 6e5}
            """, departments: 30);
        TestCluster cluster = running.Cluster;
        Tool[] workers = await running.WorkersAsync(3);

        string whole = await cluster.SubmitAsync(sample, workers: 3);
        FarmCounters before = (await cluster.AssertEndsAsLocalAsync(sample, whole)).Counters;
        string broken = await cluster.SubmitAsync(sample, workers: 3);
        await cluster.UntilAsync(farm => farm.Counters.Checkpoints > before.Checkpoints);
        workers[1].Kill();
        FarmCounters after = (await cluster.AssertEndsAsLocalAsync(sample, broken)).Counters;

        Assert.Matches(@"(worker-\d+\+){2}worker-\d+", File.ReadAllText(cluster.Folder[$"{whole}/timings.csv"]));
        Assert.True(after.RunsResumed > before.RunsResumed, $"{after}");
        Assert.True(File.ReadLines(cluster.Folder[$"{broken}/traces.csv"]).Count() > 6 * 20);
    }
}
