using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Farm;

[Long]
public sealed class HybridLoopTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_loop_killed_in_mid_round_ends_with_the_same_bytes()
    {
        File.Copy(Repository.File("examples/rival-products/plant.yaml"), _folder["plant.yaml"]);
        _folder.Write("loop.yaml", """
            problem: plant.yaml
            method: anneal
            replicates: 2
            budget: {evaluations: 300000}
            hybrid: {k: [0, 2, 4], rounds: 4}
            """);
        Tool.Run(_folder.Root, "run", "loop.yaml", "--out", "calm", "--threads", "2").Succeeded();

        using (Tool doomed = Tool.Start(_folder.Root, "run", "loop.yaml", "--out", "killed", "--threads", "1"))
        {
            doomed.WaitUntil(() => doomed.Error.Contains(" replaces "));
            doomed.Kill();
        }

        Assert.False(File.Exists(_folder["killed/report.html"]));
        Assert.Contains("already stored", Tool.Run(_folder.Root, "run", "loop.yaml", "--out", "killed").Succeeded().Error);

        Assert.Contains("Hybrid loop", File.ReadAllText(_folder["killed/report.html"]));
        Assert.Equal(Contents("calm"), Contents("killed"));
    }

    private string Contents(string folder) => Repeatable.Text(Directory
        .GetFiles(_folder[folder], "*", SearchOption.AllDirectories)
        .Where(path => !Path.GetFileName(path).StartsWith("journal", StringComparison.Ordinal))
        .Select(path => (Path.GetRelativePath(_folder[folder], path), File.ReadAllBytes(path))));
}
