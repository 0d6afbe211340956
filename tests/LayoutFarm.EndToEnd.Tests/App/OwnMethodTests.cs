using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Formats.Results;

namespace LayoutFarm.EndToEnd.Tests.App;

/// <summary>The examples of a method of one's own. The manual's tests run the one in Python.</summary>
public sealed class OwnMethodTests : IDisposable
{
    private static readonly string MyFarm =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "my-farm.exe" : "my-farm");

    private readonly TestCluster _cluster = new() { CheckpointEvery = "400ms" };

    public void Dispose() => _cluster.Dispose();

    [Theory]
    [InlineData("own-program/bays.py")]
    [InlineData("own-method/Program.cs")]
    public void An_example_has_under_100_lines(string file) =>
        Assert.InRange(File.ReadLines(Repository.File($"examples/{file}")).Count(), 1, 99);

    [Fact, Long]
    public void The_example_in_CSharp_leads_to_a_report_that_ranks_it_against_auto()
    {
        _cluster.Run("init", ".", "--example", "csharp").Succeeded();
        _cluster.Executable = MyFarm;

        string summary = _cluster.Run("run", "study.yaml").Succeeded().Output;

        Assert.Matches(@"(?s)\n1 +auto +10 .*\n2 +bay-ga +10 ", summary);
        Assert.DoesNotMatch("infeasible|failed", File.ReadAllText(_cluster.Folder["results/runs.csv"]));
    }

    [Fact]
    public void The_example_in_CSharp_passes_the_check_and_is_in_its_own_schema()
    {
        _cluster.Executable = MyFarm;

        ToolResult check =
            _cluster.Run("check", Repository.File("examples/pump-factory/plant.json"), "--method", "bay-ga", "--json");

        Assert.Equal([null, null, null], check.Succeeded().Json["checks"].AsArray().Select(one => one["fault"]));
        Assert.Contains("\"bay-ga\"", _cluster.Run("schema", "study").Succeeded().Output);
    }

    [Fact, Long]
    public async Task Its_islands_span_nodes_and_survive_the_loss_of_one_and_a_node_without_it_is_refused()
    {
        string study = new Sample("method: bay-ga\nreplicates: 1\nsettings: {topology: complete}\nbudget: {evaluations: 6e5}", 20)
            .WriteTo(_cluster.Folder);
        Tool stranger = _cluster.Worker("stranger");
        _cluster.Executable = MyFarm;
        _cluster.Coordinator();
        Tool[] workers = [_cluster.Worker("one"), _cluster.Worker("two")];
        Assert.Contains("with the same methods of your own", stranger.Wait().Error);
        await _cluster.UntilAsync(farm => farm.Workers.Count == 2);

        _cluster.Executable = Tool.Executable;
        _cluster.Run("submit", study).Succeeded();
        FarmStatus spread = await _cluster.UntilAsync(farm => farm.Counters.Checkpoints > 0);
        workers[1].Kill();
        FarmStatus ended = await _cluster.UntilAsync(farm => farm.Studies[0].State == StudyState.Finished);
        ResultFiles.Save((await _cluster.Farm.ResultsAsync(ended.Studies[0].Id, Patience.Token)).Files, _cluster.Folder["farm"]);
        _cluster.Executable = MyFarm;
        _cluster.Run("run", study, "--threads", "1").Succeeded();

        Assert.Equal([1, 1], spread.Workers.Select(worker => worker.Busy));
        Assert.True(ended.Counters.RunsResumed > 0);
        Assert.All(["runs.csv", "traces.csv"], file => Assert.Equal(
            File.ReadAllText(_cluster.Folder[$"results/{file}"]), File.ReadAllText(_cluster.Folder[$"farm/{file}"])));
    }
}
