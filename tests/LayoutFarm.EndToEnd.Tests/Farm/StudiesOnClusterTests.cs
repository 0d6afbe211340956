using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Farm;

public class StudiesOnClusterTests
{
    [Fact, Long]
    public async Task Fronts_whose_worker_is_killed_end_with_the_bytes_of_local_ones()
    {
        var sample = new Sample("""
            objectives: [cost, sd]
            replicates: 3
            layouts: all
            methods: {small: {method: nsga-ii, settings: {population: 20}}}
            budget: {evaluations: 300000}
            factors:
              method: [auto, sweep, small]
            """, departments: 9);
        using var cluster = new TestCluster();
        cluster.Coordinator();
        Tool worker = cluster.Worker("worker-0");
        cluster.Worker("worker-1");
        string id = await cluster.SubmitAsync(sample, workers: 2);

        await cluster.UntilAsync(farm => farm.Studies is [{ Runs.Done: >= 1 }]);
        worker.Signal("KILL");

        await cluster.AssertEndsAsLocalAsync(sample, id);
        Assert.StartsWith("method,replicate,member,cost,sd", File.ReadAllText(cluster.Folder[$"{id}/fronts.csv"]));
        Assert.Contains("\"front\"", File.ReadAllText(cluster.Folder[$"{id}/runs/sweep.3.json"]));
    }

    [Fact, Long]
    public async Task Simulated_waits_of_given_layouts_have_the_same_bytes_on_other_nodes()
    {
        var sample = new Sample("""
            replicates: 150
            simulate: {hours: 100}
            factors:
              problem: [works.yaml]
              layout: [today, proposal.yaml]
              count.forklift: [2, 4]
            analysis: {maxWait: 60}
            """)
        {
            Files =
            {
                ["works.yaml"] = File.ReadAllText(Repository.File("examples/forklifts/plant.yaml")),
                ["proposal.yaml"] = File.ReadAllText(Repository.File("examples/forklifts/proposal.yaml")),
            },
        };
        using var cluster = new TestCluster();
        cluster.Coordinator();
        cluster.Worker("worker-0");
        cluster.Worker("worker-1");

        string id = await cluster.SubmitAsync(sample, workers: 2);

        await cluster.AssertEndsAsLocalAsync(sample, id);
        Assert.Contains("the least fleet that keeps", File.ReadAllText(cluster.Folder[$"{id}/summary.txt"]));
    }
}
