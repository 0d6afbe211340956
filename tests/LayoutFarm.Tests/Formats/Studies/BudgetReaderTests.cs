using System.Text.RegularExpressions;
using LayoutFarm.Search;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Studies;

public class BudgetReaderTests
{
    [Fact]
    public void A_level_of_the_budget_gives_the_runs_of_a_study_with_that_budget()
    {
        Study both = LocalStudy.Read("problem: plant.json\nmethod: island-ga\nfactors: {budget: [500, 2e3]}");
        Study one = LocalStudy.Read("problem: plant.json\nmethod: island-ga\nbudget: {evaluations: 2000}");

        Assert.Equal(one.Cells[0].Recipe.Key, both.Cells[1].Recipe.Key);
        Assert.Equal("2 s", $"{LocalStudy.Read("problem: plant.json\nfactors: {budget: [500ms, 2s]}").Cells[1].Recipe.Budget}");
    }

    [Theory]
    [InlineData("method: [anneal, island-ga], ", "Each budget is ranked on its own. Among ")]
    [InlineData("", "budget=2000 is significantly better than budget=500")]
    public void Methods_are_ranked_within_each_budget_and_budgets_alone_against_each_other(string methods, string said)
    {
        StudyResults results = LocalStudy.Play(
            LocalStudy.Read($"problem: plant.json\nfactors: {{{methods}budget: [500, 2000]}}"),
            (cell, run) => new(new(
                RunStatus.Feasible, cell.Recipe.Budget.EvaluationLimit.Value,
                [new("cost", 100 - 10 * cell.Index + run.Replicate * (cell.Index + 1) % 7 / 7.0)], [], null), null));

        Assert.Contains(said, Findings.Of(results).Conclusion);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("anneal")]
    [InlineData("island-ga")]
    public void A_run_stops_at_its_target_on_any_number_of_threads(string method)
    {
        string study = $"problem: plant.json\nmethod: {method}\nreplicates: 4\nbudget: {{evaluations: 30000";
        double target = 1.05 * LocalStudy.Run(LocalStudy.Read(study + "}")).Runs.Max(run => run.Result["cost"]).Value;
        Study aimed = LocalStudy.Read(FormattableString.Invariant($"{study}, target: {target}}}"));

        Assert.Equal("evaluations", aimed.Analysis.Response);
        Assert.All(LocalStudy.Run(aimed).Runs, row =>
        {
            RunSpec run = aimed.Run(row.Cell, row.Replicate);
            Assert.InRange(row.Result["cost"].Value, 0, target * (1 + 1e-6));
            Assert.InRange(row.Value(aimed.Analysis).Value, 1, 29_000);
            long first = row.Result.Traces.SelectMany(island => island).Where(point => point.Objective <= target)
                .Min(point => point.Evaluations);
            Assert.True(row.Result.Traces.Count > 1 || Math.Max(1, first) == row.Result.Evaluations);
            IslandOutcome[] onFour = LocalRing.Run(run.Task, threads: 4, null, TestContext.Current.CancellationToken);
            Assert.Equal(row.Result.Evaluations, RunOutput.Of(run, onFour).Result.Evaluations);
        });
    }

    [Fact]
    public void A_run_that_misses_its_target_is_the_run_without_one_and_ranks_last() => Assert.All(MethodCatalog.All, method =>
    {
        string text = $"problem: plant.json\nmethod: {method.Name}\nreplicates: 1\nbudget: {{evaluations: 900";
        string plant = Regex.Replace(LocalStudy.Plant, @"""area"": \d", @"""area"": 5");
        Study aimed = LocalStudy.Read(text + ", target: 1}", plant);
        RunRow missed = LocalStudy.Run(aimed).Runs[0], plain = LocalStudy.Run(LocalStudy.Read(text + "}", plant)).Runs[0];

        Assert.Equal((plain.Result.Evaluations, plain.Result["cost"]), (missed.Result.Evaluations, missed.Result["cost"]));
        Assert.Null(missed.Value(aimed.Analysis));
        Assert.All(missed.Result.Traces.SelectMany(island => island), point => Assert.True(point.Objective > 1));
    });

    [Fact]
    public void A_target_in_per_cent_lies_above_each_best_known_value()
    {
        Study study = LocalStudy.Read("""
            factors: {problem: [plant.json, other.json]}
            budget: {time: 1s, target: 10%}
            analysis: {bestKnown: best.csv}
            """);

        Assert.Equal([88, 55], study.Cells.Select(cell => cell.Recipe.Budget.Target));
        Assert.Equal(("seconds", null), (study.Analysis.Response, study.Analysis.BestKnown));
    }

    [Theory]
    [InlineData("factors: {budget: [1000, 2s]}", "must all be evaluations, or all be times")]
    [InlineData("factors: {budget: [1000, 2k]}", "expected evaluations such as 2000, or a time")]
    [InlineData("budget: {target: 100}", "Give a limit too")]
    [InlineData("budget: {evaluations: 10, target: 1%}", "Give them as analysis.bestKnown")]
    [InlineData("methods: {auto: {method: anneal}}", "there is a method called")]
    [InlineData("methods: {mine: {method: anneal, settings: {population: 3}}}", "not a key of the settings of anneal")]
    public void What_cannot_be_meant_is_refused(string keys, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => LocalStudy.Read($"problem: plant.json\n{keys}")).Message);
}
