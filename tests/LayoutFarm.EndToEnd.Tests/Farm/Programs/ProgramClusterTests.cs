using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Programs;

public sealed class ProgramClusterTests
{
    private const string Allow = "--allow-programs";

    [Fact, Long]
    public async Task The_example_waits_for_workers_that_allow_it_and_gives_the_local_bytes_though_one_is_killed()
    {
        Python.Require();
        string study = File.ReadAllText(Repository.File("examples/own-program/study.yaml"));
        var example = new Sample(study.Replace("problem: ../pump-factory/plant.json", "").Replace("20000", "3000"))
        {
            Plant = File.ReadAllText(Repository.File("examples/pump-factory/plant.json")),
            Files =
            {
                ["bays.py"] = File.ReadAllText(Repository.File("examples/own-program/bays.py")),
                ["layoutfarm.py"] = File.ReadAllText(Repository.File("examples/own-program/layoutfarm.py")),
            },
        };
        using var cluster = new TestCluster(token: "the-token-of-this-test");
        cluster.Coordinator(more: Allow);
        cluster.Worker("careful");

        string id = await cluster.SubmitAsync(example, workers: 1);
        await cluster.UntilAsync(farm => farm.Studies[0].Waiting?.Contains(Allow) == true);
        Assert.Contains($"no worker was started with {Allow}", cluster.Run("status", id).Succeeded().Output);
        await cluster.Farm.SteerAsync(id, StudyAction.Pause, Patience.Token);
        Tool[] workers = [cluster.Worker("one", 1, Allow), cluster.Worker("two", 1, Allow)];
        await cluster.UntilAsync(farm => farm.Workers.Count == 3);
        await cluster.Farm.SteerAsync(id, StudyAction.Resume, Patience.Token);
        await cluster.UntilAsync(farm => farm.Studies[0].Runs.Done >= 3 && farm.Workers.Sum(worker => worker.Busy) == 2);
        workers[1].Signal("KILL");

        FarmStatus ended = await cluster.AssertEndsAsLocalAsync(example, id);
        Assert.Equal((20, 0), (ended.Studies[0].Runs.Done, ended.Studies[0].Runs.Failed));
        Assert.DoesNotContain("careful", File.ReadAllText(cluster.Folder[$"{id}/timings.csv"]));
    }

    [Fact, Long]
    public async Task A_coordinator_takes_programs_only_with_the_flag_and_a_token()
    {
        using var cluster = new TestCluster();
        cluster.Coordinator(more: [Allow, "--insecure"]).Wait().Refused("allow-programs", "needs a token");
        cluster.Coordinator();
        await cluster.UntilAsync(_ => true);

        ToolResult submitted = cluster.Run("submit", Python.Study("print(strips())").WriteTo(cluster.Folder));

        Assert.NotEqual(0, submitted.ExitCode);
        Assert.Contains($"started with {Allow}", submitted.Error);
        Assert.Empty((await cluster.UntilAsync(_ => true)).Studies);
    }
}
