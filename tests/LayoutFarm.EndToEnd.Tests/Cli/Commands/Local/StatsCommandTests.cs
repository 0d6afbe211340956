using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Cli.Commands.Local;

public sealed class StatsCommandTests : IDisposable
{
    private static readonly string[] Command =
        ["stats", "runs.csv", "--response", "yield", "--factor", "solver", "hall", "--block", "seed"];

    private readonly ScratchFolder _folder = new();

    public StatsCommandTests() => _folder.Write("runs.csv", "solver,hall,seed,yield\n" + string.Concat(Enumerable.Range(0, 40)
        .Select(i => $"{(i % 2 == 0 ? "old" : "new")},{(i / 2 % 2 == 0 ? "east" : "west")},{i / 4},{Yield(i)}\n")));

    [Fact]
    public void It_prints_the_evidence_and_ends_with_the_conclusion()
    {
        string output = Tool.Run(_folder.Root, Command).Succeeded().Output;

        Assert.Contains("solver × hall", output);
        Assert.StartsWith("(old, east) is best", output.TrimEnd().Split('\n')[^1]);
    }

    [Fact]
    public void With_json_and_out_it_prints_one_document_and_writes_the_report()
    {
        ToolResult result =
            Tool.Run(_folder.Root, [.. Command, "--goal", "max", "--alpha", "0.01", "--json", "--out", "report"]).Succeeded();

        Assert.Equal(("new, west", 0.01), ((string)result.Json["best"], (double)result.Json["alpha"]));
        Assert.All(
            ["report.html", "figures/interaction-1-2.svg", "tables/anova.tex"],
            file => Assert.True(File.Exists(_folder[$"report/{file}"])));
    }

    [Theory]
    [InlineData("--factor", "solvr", "Did you mean \"solver\"?")]
    [InlineData("--factor", "seed", "is named twice")]
    [InlineData("--alpha", "5%", "--alpha: alpha must be")]
    public void Bad_flags_are_refused(string flag, string value, string message) =>
        Tool.Run(_folder.Root, [.. Command, flag, value]).Refused(message);

    public void Dispose() => _folder.Dispose();

    private static int Yield(int run) => 100 + 30 * (run % 4) + run * run % 7;
}
