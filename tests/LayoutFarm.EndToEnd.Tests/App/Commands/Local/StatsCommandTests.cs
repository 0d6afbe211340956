using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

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
        Assert.StartsWith("(new, west) is best", output.TrimEnd().Split('\n')[^1]);
    }

    [Fact]
    public void With_json_and_out_it_prints_one_document_and_writes_the_report()
    {
        ToolResult result =
            Tool.Run(_folder.Root, [.. Command, "--goal", "min", "--alpha", "0.01", "--json", "--out", "report"]).Succeeded();

        Assert.Equal(("old, east", 0.01), ((string)result.Json["best"], (double)result.Json["alpha"]));
        Assert.All(
            ["report.html", "figures/interaction-1-2.svg", "tables/anova.tex"],
            file => Assert.True(File.Exists(_folder[$"report/{file}"])));
    }

    [Theory]
    [InlineData("--factor", "solvr", "Did you mean \"solver\"?")]
    [InlineData("--factor", "seed", "is named twice")]
    [InlineData("--columns", "yield", "it needs --wide")]
    [InlineData("--alpha", "5%", "--alpha: alpha must be")]
    public void Bad_flags_are_refused(string flag, string value, string message) =>
        Tool.Run(_folder.Root, [.. Command, flag, value]).Refused(message);

    // The tool loads no ICU, without which .NET's own normalisation does nothing. So only the real process can show this.
    [Fact]
    public void Two_Unicode_forms_of_a_name_are_one_level()
    {
        _folder.Write(
            "forms.csv", "m\u00e9thode,cost\nrecuit simule\u0301,1\nrecuit simul\u00e9,3\n\ud55c,7\n\u1112\u1161\u11ab,9\n");

        JsonNode analysis =
            Tool.Run(_folder.Root, "stats", "forms.csv", "--response", "cost", "--factor", "me\u0301thode", "--json")
            .Succeeded().Json;

        Assert.Equal(
            ["recuit simul\u00e9 2", "\ud55c 8"], analysis["ranking"].AsArray().Select(row => $"{row["level"]} {row["mean"]}"));
    }

    [Fact]
    public void A_wide_table_with_best_known_values_gives_gaps_and_a_critical_difference_diagram()
    {
        _folder.Write("wide.csv", "problem,ours,theirs\np1,110,120\np2,220,210\np3,330,390\n");
        _folder.Write("best.csv", "problem,best\np1.json,100\np2.json,200\np3.json,300\n");

        JsonNode analysis =
            Tool.Run(_folder.Root, "stats", "wide.csv", "--wide", "--best-known", "best.csv", "--json", "--out", "report")
            .Succeeded().Json;

        Assert.Equal(10, (double)analysis["ranking"][0]["mean"], 9);
        Assert.Contains("ours (1.33)", File.ReadAllText(_folder["report/figures/critical-difference.svg"]));
    }

    [Fact]
    public void The_file_may_follow_the_column_of_the_problems() => Assert.True((bool)Tool
        .Run(_folder.Root, "stats", "--factor", "solver", "--response", "yield", "--problem", "hall", "runs.csv", "--json")
        .Succeeded().Json["gaps"]);

    public void Dispose() => _folder.Dispose();

    private static int Yield(int run) => 100 + 30 * (run % 4) + run * run % 7;
}
