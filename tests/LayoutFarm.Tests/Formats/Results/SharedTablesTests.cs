using System.Text.Json.Nodes;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Tests.Formats.Results;

/// <summary>The tables of runs that a release got wrong.</summary>
public class SharedTablesTests
{
    private static readonly RunTable Costs = new(new(), ["method"]) { Block = "seed" };
    private static readonly RunTable Wide = new(new() { Response = "value" }, []) { Wide = [] };

    [Fact]
    public void A_column_of_times_does_not_win() =>
        Assert.Equal("SA", (string)Analysed.Json(Case("studies/wide-time-column/w1.csv"), Wide)["best"]);

    [Fact]
    public void Time_outs_without_a_value_have_failed() => Assert.Equal(
        Enumerable.Repeat("fragile", 50),
        (Costs with { Factors = ["method", "instance"] }).Read(Case("studies/unsolved-left-out/f2.csv")).Runs
            .Where(run => run.Status == RunStatus.Failed).Select(run => run.Levels[0]));

    [Fact]
    public void Percentages_are_compared_as_they_are()
    {
        RunTable named = Costs with { Spec = new() { Response = "rpd" }, Factors = ["method", "instance"] };

        JsonNode analysis = Analysed.Json(Case("studies/gaps-of-gaps/rpd.csv"), named);

        Assert.Equal("B", (string)analysis["best"]);
    }

    [Fact]
    public void Datasets_are_not_averaged()
    {
        string table = Case("studies/dataset-column/n1.csv");

        Assert.Contains("--problem dataset", Costs.Question(table));
        Assert.Equal("A", (string)Analysed.Json(table, Costs with { Problem = ["dataset"] })["best"]);
    }

    [Fact]
    public void The_higher_hypervolume_wins() => Assert.Equal("nsga2", (string)Analysed.Json(
        Case("studies/hypervolume-minimised/hv.csv"), Costs with { Spec = new() { Response = "hypervolume" } })["best"]);

    [Theory]
    [InlineData("winner-reversed/runs", "cost", "method", "seed")]
    [InlineData("status-infeasible-ignored/runs", "cost", "method", "seed")]
    [InlineData("status-infeasible-ignored/blank", "cost", "method", "seed")]
    [InlineData("infeasible-wipes-level/runs", "cost", "method problem", "seed")]
    [InlineData("row-order/sorted", "cost", "method problem", null)]
    [InlineData("problems-headline/runs", "cost", "method problem", "seed")]
    [InlineData("cannot-reach-alpha/ties", "cost", "method", "seed")]
    [InlineData("interaction-unsaid/runs", "cost", "method site", "seed")]
    [InlineData("anova-table-inflated/runs", "cost", "method", "dataset")]
    [InlineData("big-offset/runs", "y", "g", null)]
    [InlineData("accent-forms/runs", "cost", "method", "replicate")]
    [InlineData("wide-table/results", "value", "", "instance")]
    public void A_table_that_was_read_rightly_needs_no_answer(string file, string response, string factors, string? block)
    {
        RunTable named = factors is "" ? Wide : new(new() { Response = response }, factors.Split(' '));

        Assert.False((named with { Block = block }).Read(Case($"stats/{file}.csv")).Spec.Maximise);
    }

    private static string Case(string path) => File.ReadAllText(Repository.Shared($"cases/{path}"));
}
