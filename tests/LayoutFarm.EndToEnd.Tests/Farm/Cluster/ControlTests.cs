using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

[Collection(typeof(OneWorkerCluster))]
public sealed class ControlTests(RunningCluster running)
{
    private TestCluster Cluster => running.Cluster;

    [Fact, Long]
    public async Task A_study_is_paused_read_in_part_resumed_and_cancelled_while_another_gets_its_share()
    {
        string id = Cluster.Run("submit", Sample.Endless.WriteTo(Cluster.Folder)).Succeeded().Output.Trim();
        Assert.Matches("^endless-[0-9a-f]{8}$", id);
        await Cluster.UntilAsync(farm => farm.Studies.Single(study => study.Id == id) is { Runs.Done: >= 2, SecondsLeft: > 0 });
        Assert.Matches(
            $@"1 of 1 thread busy[\s\S]*{id} +running +\d+ of 100,000[\s\S]*worker-1 +1 +1",
            Cluster.Run("top").Succeeded().Output);

        await Cluster.Farm.SubmitAsync(Sample.Tiny.Bundle, "latecomer", Patience.Token);
        Assert.Equal("finished", (string)Cluster.Run("watch", "latecomer", "--json").Succeeded().Json["state"]);

        Assert.Equal($"{id} is paused.\n", Cluster.Run("pause", id).Succeeded().Output);
        await Cluster.UntilAsync(farm => farm.Workers.All(worker => worker.Busy == 0));
        ToolResult partial = Cluster.Run("results", id, "--out", "partial", "--json").Succeeded();
        Assert.False((bool)partial.Json["complete"]);
        Assert.Contains("partial", partial.Error);
        int rows = File.ReadAllLines(Cluster.Folder["partial/runs.csv"]).Length - 1;

        Cluster.Run("resume", id).Succeeded();
        await Cluster.UntilAsync(farm => farm.Studies.Single(study => study.Id == id).Runs.Done > rows);
        Cluster.Run("cancel", id).Succeeded();
        Assert.Equal(
            "cancelled",
            (string)Cluster.Run("status", "--json").Json.AsArray().Single(study => (string)study["id"] == id)["state"]);
        Assert.Contains("Cannot pause", Cluster.Run("pause", id).Exited(1).Error);
        Cluster.Run("status", "latecomr").Refused("Did you mean \"latecomer\"?");
    }

    [Fact]
    public async Task Top_shows_the_diversity_and_the_best_cost_of_each_island()
    {
        await Cluster.Farm.SubmitAsync(Sample.EndlessRing.Bundle, "days", Patience.Token);
        await Cluster.UntilAsync(farm => farm.Studies[^1].Rings.Count > 0);

        string top = Cluster.Run("top").Succeeded().Output;
        await Cluster.Farm.SteerAsync("days", StudyAction.Cancel, Patience.Token);

        Assert.Matches(@"days +island-ga +1 +[\d,]+ +0% +[01]\.\d\d +worker-1( +[\d,.]+){4}\n", top);
    }

    [Fact]
    public void Top_quits_on_q()
    {
        Repository.Require(OperatingSystem.IsLinux() && File.Exists("/usr/bin/script"), "util-linux's script");
        string typing = "until grep -qs busy screen; do sleep 0.1; done; while printf q; do sleep 0.1; done";
        string top = $"script -eqfc \"'{Tool.Executable}' top --api {Cluster.Apis[0]}\" screen";

        using Tool terminal = Tool.StartProgram("sh", Cluster.Folder.Root, [("TERM", "xterm")], "-c", $"({typing}) | {top}");

        Assert.Contains("\e[?1049l", terminal.Wait().Succeeded().Output);
    }

    [Fact, Long]
    public async Task A_downed_worker_rejoins_and_one_that_is_told_to_leave_ends()
    {
        Tool tail = Cluster.Start("cluster", "tail");
        Tool guest = Cluster.Worker("guest");
        await Cluster.UntilMembersAsync(members => members.Any(member => member is { Name: "guest", Status: "up" }));
        Assert.Matches(
            @"coordinator-0 +127.0.0.1:\d+ +coordinator +up[\s\S]*guest +127.0.0.1:\d+ +worker +up",
            Cluster.Run("cluster", "show").Output);
        Assert.Equal("No node is unreachable.\n", Cluster.Run("cluster", "down-unreachable").Succeeded().Output);

        string before = (string)Cluster.Run("cluster", "down", "guest", "--json").Succeeded().Json[0]["address"];
        await Cluster.UntilMembersAsync(members =>
            members.Where(member => member.Name == "guest").ToArray() is [{ Status: "up" } back] && back.Address != before);
        Cluster.Run("cluster", "leave", "guest").Succeeded();

        Assert.Contains("has left the cluster", guest.Wait().Succeeded().Error);
        tail.WaitUntil(() => tail.Output.Contains($"guest at {before} is down") && tail.Output.Contains("is leaving"));
        tail.Kill();
        await Cluster.UntilAsync(farm => farm.Workers.Count == 1);
    }

    [Fact]
    public void The_coordinator_shows_its_actors_and_its_log()
    {
        Assert.Matches(
            @"supervisor\n +coordinator\n +aggregator\n +checkpoints\n +scheduler",
            Cluster.Run("actor", "hierarchy").Succeeded().Output);
        JsonArray log = Cluster.Run("log", "peek", "--lines", "1000", "--json").Succeeded().Json.AsArray();
        Assert.Contains("Worker worker-1 offers 1 thread.", log.Select(entry => (string)entry["message"]));
    }

    [Fact]
    public async Task A_node_whose_methods_are_of_another_revision_is_refused()
    {
        var settings = new NodeSettings();
        settings.Set("role", "worker", "");
        settings.Set("join", Cluster.Seeds, "");

        FarmException refused = await Assert.ThrowsAsync<FarmException>(() => NodeHost.RunAsync(
            new(settings, TestUser.Secrets), new([], _ => { }), FaultyMethod.NextRelease, TimeProvider.System, Patience.Token));

        Assert.Contains("would compute other results", refused.Message);
        await Cluster.UntilMembersAsync(members => members.DistinctBy(member => member.Build).Count() == 1);
    }
}
