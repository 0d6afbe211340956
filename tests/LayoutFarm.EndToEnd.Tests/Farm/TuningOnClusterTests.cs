using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;

namespace LayoutFarm.EndToEnd.Tests.Farm;

public class TuningOnClusterTests
{
    [Fact, Long]
    public async Task A_tuning_whose_coordinator_and_worker_are_killed_twice_ends_with_the_bytes_of_a_local_one()
    {
        var sample = new Sample("""
            budget: {evaluations: 12000}
            simulate: {samples: 0}
            replicates: 6
            factors:
              method: [island-ga, anneal]
              islands: {min: 1, max: 4}
              population: {min: 8, max: 100, scale: log}
            tune: {runs: 240, test: [other.json]}
            """, departments: 16)
        {
            Files = { ["other.json"] = new Sample("", departments: 17).Plant },
        };
        using var cluster = new TestCluster();
        (Tool coordinator, Tool worker) = (cluster.Coordinator(), cluster.Worker("worker-0"));
        string id = await cluster.SubmitAsync(sample, workers: 1);

        foreach (int done in (int[])[40, 120])
        {
            FarmStatus before = await cluster.UntilAsync(farm => farm.Studies is [var study] && study.Runs.Done >= done);
            Assert.InRange(before.Studies[0].Runs.Done, done, 239);
            worker.Signal("KILL");
            coordinator.Signal("KILL");
            coordinator.Wait();
            (coordinator, worker) = (cluster.Coordinator(), cluster.Worker($"worker-{done}"));
        }

        await cluster.AssertEndsAsLocalAsync(sample, id);
        Assert.Contains("anneal-tuned", File.ReadAllText(cluster.Folder[$"{id}/tuned.yaml"]));
    }
}
