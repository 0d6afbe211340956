namespace LayoutFarm.EndToEnd.Tests;

public sealed class HybridLoopTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_loop_killed_in_mid_round_ends_with_the_same_bytes()
    {
        File.Copy(Repository.File("examples/rival-products/plant.yaml"), _folder["plant.yaml"]);
        _folder.Write("loop.yaml", "problem: plant.yaml\nreplicates: 3\nbudget: {evaluations: 1000000}\nhybrid: {k: [0, 1, 2, 3], rounds: 4}");
        Tool.Run(_folder.Root, "run", "loop.yaml", "--out", "calm", "--threads", "2").Succeeded();

        using (Tool doomed = Tool.Start(_folder.Root, "run", "loop.yaml", "--out", "killed", "--threads", "1"))
        {
            doomed.WaitUntil(() => doomed.Error.Contains(" replaces "));
            doomed.Kill();
        }

        Assert.False(File.Exists(_folder["killed/report.html"]));
        Assert.Contains("already stored", Tool.Run(_folder.Root, "run", "loop.yaml", "--out", "killed").Succeeded().Error);

        string[] outputs = ["runs.csv", "analysis.json", "tables/hybridRounds.csv", "tables/hybridWinner.csv",
            .. Directory.GetFiles(_folder["calm/layouts"]).Select(path => $"layouts/{Path.GetFileName(path)}")];
        Assert.All(outputs, file => Assert.Equal(File.ReadAllBytes(_folder[$"calm/{file}"]), File.ReadAllBytes(_folder[$"killed/{file}"])));
        Assert.Contains("Hybrid loop", File.ReadAllText(_folder["killed/report.html"]));
    }
}
