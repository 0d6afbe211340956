using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Scheduling;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

[Long]
public sealed class WorkerTests(RunningCluster running) : IClassFixture<RunningCluster>
{
    private TestCluster Cluster => running.Cluster;

    [Fact]
    public async Task Killing_one_worker_of_two_changes_no_result_and_none_fetches_the_problem_twice()
    {
        Tool[] workers = await running.WorkersAsync(2);
        FarmCounters before = await CountersAsync();
        string id = await Cluster.BeginAsync(Sample.Many, workers: 2);

        workers[1].Kill();

        FarmCounters after = (await Cluster.AssertEndsAsLocalAsync(Sample.Many, id)).Counters;
        Assert.True(after.RunsRequeued > before.RunsRequeued, $"{after}");
        Assert.InRange(after.ProblemsSent - before.ProblemsSent, 0, 2);
    }

    [Fact]
    public async Task Killing_every_worker_leaves_the_coordinator_waiting_for_new_ones()
    {
        Tool[] workers = await running.WorkersAsync(2);
        string id = await Cluster.BeginAsync(Sample.Many, workers: 2);

        foreach (Tool worker in workers)
        {
            worker.Kill();
        }

        await Cluster.UntilAsync(farm =>
            farm.Studies[^1].Waiting?.StartsWith("no worker is left", StringComparison.Ordinal) == true);
        await Cluster.UntilMembersAsync(members => members.Length == 1);
        await running.WorkersAsync(1);

        await Cluster.AssertEndsAsLocalAsync(Sample.Many, id);
        Assert.DoesNotContain("starts afresh", running.Coordinator.Error);
    }

    [Fact]
    public async Task A_worker_that_is_frozen_and_downed_rejoins_when_woken()
    {
        Tool[] workers = await running.WorkersAsync(1);
        FarmCounters before = await CountersAsync();
        string id = await Cluster.BeginAsync(Sample.Many, workers.Length);

        foreach (Tool worker in workers)
        {
            worker.Signal("STOP");
        }

        await Cluster.UntilAsync(farm => farm.Counters.RunsRequeued > before.RunsRequeued);
        await Cluster.UntilMembersAsync(members => members.Length == 1);
        foreach (Tool worker in workers)
        {
            worker.Signal("CONT");
        }

        await Cluster.AssertEndsAsLocalAsync(Sample.Many, id);
        Assert.All(workers, worker => worker.WaitUntil(() => worker.Error.Contains("starts afresh")));
    }

    [Fact]
    public async Task A_ring_that_loses_one_of_its_nodes_goes_on_from_its_checkpoint()
    {
        Tool[] workers = await running.WorkersAsync(2);
        FarmCounters before = await CountersAsync();
        string id = await Cluster.SubmitAsync(Sample.Ring, workers: 2);
        FarmStatus spread = await Cluster.UntilAsync(farm => farm.Counters.Checkpoints > before.Checkpoints);

        workers[1].Kill();

        Assert.Equal([1, 1], spread.Workers.Select(worker => worker.Busy));
        FarmCounters after = (await Cluster.AssertEndsAsLocalAsync(Sample.Ring, id)).Counters;
        Assert.True(after.RunsRequeued > before.RunsRequeued && after.RunsResumed > before.RunsResumed, $"{after}");
    }

    [Fact]
    public async Task Five_hundred_departments_with_dense_flows_run_as_a_ring_across_two_workers()
    {
        // Each island's population is far beyond what one message of Akka.Remote can carry.
        var large = new Sample("""
            replicates: 1
            method: island-ga
            settings: {population: 200}
            budget: {evaluations: 2400}
            simulate: {samples: 0}
            """, departments: 500);
        await running.WorkersAsync(2);
        FarmCounters before = await CountersAsync();

        string id = await Cluster.SubmitAsync(large, workers: 2);
        FarmStatus ended = await Cluster.AssertEndsAsLocalAsync(large, id);

        Assert.Matches(@"worker-\d+\+worker-\d+", File.ReadAllText(Cluster.Folder[$"{id}/timings.csv"]));
        Assert.Equal(2, ended.Counters.ProblemsSent - before.ProblemsSent);
    }

    private async Task<FarmCounters> CountersAsync() => (await Cluster.UntilAsync(_ => true)).Counters;
}
