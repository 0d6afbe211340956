using System.Text.Json.Nodes;
using LayoutFarm.Formats.Results;
using LayoutFarm.Numerics;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Tests.Formats.Results;
using LayoutFarm.Tests.Statistics.Support;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies;

public class FindingsTests
{
    private const string Ending = " An average run of each level spent about 1 evaluation. Lower cost is taken as better.";
    private const string Sites = "problem: plant.json\nmethod: island-ga\nfactors: {site: [6x5, 7x4, 9x3]}\n";

    [Fact]
    public void The_conclusion_names_the_best_level_and_those_that_cannot_be_told_from_it()
    {
        Findings findings = Of(Sites, (cell, run) =>
            new[] { 120, 100, 100.1 }[cell.Index] + Math.Sin(run.Replicate * (cell.Index + 1) * Math.PI / 5));

        Assert.StartsWith(
            "7x4 leads with a mean cost of 100, against 100.1 (+0.1%) for 9x3. 7x4 cannot be told from 9x3 (",
            findings.Conclusion);
        Assert.Contains("7x4 is significantly better than 6x5 (", findings.Conclusion);
    }

    [Fact]
    public void A_sole_winner_comes_with_the_margin_of_the_ranked_table()
    {
        Findings findings =
            Of(Sites, (cell, run) => 90 + 10 * cell.Index + Math.Sin(run.Replicate * (cell.Index + 1) * Math.PI / 5));

        Assert.StartsWith(
            "6x5 is best, with a mean cost of 90, against 100 (+11.1%) for 7x4. 6x5 is significantly better than 7x4 and 9x3 (",
            findings.Conclusion);
        Assert.Equal(100 / 9.0, (double)Analysed.Json(findings).Row("ranking", "2", "7x4")["percentFromBest"], 9);
    }

    [Fact]
    public void The_simulated_figures_of_each_cell_are_in_the_report()
    {
        StudyResults results = LocalStudy.Run(LocalStudy.Read(
            Sites + "replicates: 3\nbudget: {evaluations: 300}",
            LocalStudy.Plant.Replace("\"amount\": 9", "\"amount\": {\"distribution\": \"uniform\", \"min\": 5, \"max\": 13}")));

        JsonNode row = Analysed.Json(Findings.Of(results)).Row("simulation", "7x4");

        Assert.All(SimulationResponses.Names, name =>
            Assert.Equal(results.Runs.Skip(3).Take(3).Average(run => run.Result[name].Value), (double)row[name], 9));
    }

    [Theory]
    [InlineData("problem: plant.json\nfactors: {islands: [1, 2]}", "{plant: 80}", "plant.json", 25)]
    [InlineData("factors: {problem: [plant.json, other.json]}", "{other.json: 125}", "other.json", -20)]
    [InlineData("factors: {problem: [plant.json, other.json], islands: [1, 2]}", "best.csv", "other.json", 100)]
    public void A_study_measures_gaps_from_best_known_values(string design, string known, string problem, double gap)
    {
        Findings findings = Of($"method: island-ga\n{design}\nanalysis: {{bestKnown: {known}}}", (_, _) => 100);

        Assert.Equal(gap, (double)Analysed.Json(findings).Row("bestKnown", problem)["meanGap"]);
    }

    [Fact]
    public void Runs_that_differ_only_by_rounding_all_reach_the_same_optimum() => Assert.Equal(
        "All 30 runs reach the same cost, 131.69, so no level is better than another." + Ending,
        Of(Sites, (cell, run) => 131.69 + 3e-14 * (3 * cell.Index + run.Replicate % 2)).Conclusion);

    [Fact]
    public void Levels_that_make_no_difference_get_a_plain_statement() => Assert.Equal(
        "The levels all have a mean cost of 5.5 and agree in every replicate, so none is better than another." + Ending,
        Of(Sites, (_, run) => run.Replicate).Conclusion);

    [Theory]
    [InlineData(1, 5, "6x5 has the lowest cost, 5, but there are too few runs for a test. "
        + "That takes 2 replicates, or 3 where the results never vary.")]
    [InlineData(4, 5, "No level's runs vary, so no test is needed: 6x5 has the lowest cost, 5, and shares it with 7x4.")]
    [InlineData(4, double.PositiveInfinity, "No run of 12 found a feasible layout, so there is nothing to compare.")]
    [InlineData(4, double.NaN, "No run of 12 found a feasible layout, so there is nothing to compare.")]
    public void Results_that_no_test_can_take_get_a_plain_statement(int replicates, double cost, string conclusion) =>
        Assert.StartsWith(conclusion, Of($"{Sites}replicates: {replicates}", (cell, _) => cost + cell.Index / 2).Conclusion);

    [Fact]
    public void Infeasible_and_failed_runs_are_counted_named_and_kept_out_of_the_mean()
    {
        JsonNode analysis = Analysed.Json(Of(Sites, (cell, run) => (cell.Index, run.Replicate) switch
        {
            (0, > 7) => double.PositiveInfinity,
            (1, 2) => double.NaN,
            _ => 20 * cell.Index + run.Replicate,
        }));

        string notes = string.Join(' ', analysis["notes"]["ranking"].AsArray());
        Assert.Equal(4, (double)analysis.Row("summaries", "6x5")["mean"]);
        Assert.Contains("3 of 30 runs found no feasible layout: 3 of 6x5.", notes);
        Assert.All(["1 of 30 runs failed: 1 of 7x4.", "The disk is full.", "rank tests lead"], part =>
            Assert.Contains(part, notes));
    }

    [Fact]
    public void Across_problems_gaps_are_compared_so_the_largest_problem_does_not_decide()
    {
        // Two islands are 1% better on the large problem and 10% worse on the small one.
        const string Yaml = "method: island-ga\nfactors: {problem: [plant.json, other.json], islands: [1, 2]}\n";
        double[] costs = [100, 110, 101_000, 100_000];

        Findings gaps = Of(Yaml, Cost), raw = Of(Yaml + "analysis: {gaps: false}", Cost);

        Assert.StartsWith(
            "Which is better depends on the problem. islands=1 ranks first, with a mean cost gap of 0.5", gaps.Conclusion);
        Assert.Equal("islands=2", (string)Analysed.Json(gaps).Row("problemWinners", "other.json")["best"]);
        Assert.Equal(1.5, (double)Analysed.Json(gaps).Row("problemRanks", "islands=1")["meanRank"]);
        Assert.Equal("islands=2", (string)Analysed.Json(raw).Row("factor2", "1")["level"]);

        double Cost(Cell cell, RunSpec run) => costs[cell.Index] * (1 + 1e-4 * Rng.For(run.Seed, "", cell.Index).Unit());
    }

    [Fact]
    public void A_goal_of_max_turns_the_ranking_and_the_best_layout_around()
    {
        StudyResults results =
            LocalStudy.Run(LocalStudy.Read(Sites + "budget: {evaluations: 300}\nanalysis: {goal: max, test: anova}"));

        double[] means = [.. Findings.Of(results).Ranking.Levels.Select(entry => entry.Mean.Value)];
        Assert.Equal(means.OrderDescending(), means);
        Assert.Equal(results.Runs.Take(10).Max(run => run.Result["cost"]), results.Best[0].Run.Result["cost"]);
    }

    [Fact]
    public void Every_response_of_every_method_can_be_analysed()
    {
        Problem rated = ProblemFile.Parse("rated.json", """
            {"site": {"width": 2, "height": 2},
             "departments": [{"id": "a", "area": 1}, {"id": "b", "area": 1}, {"id": "c", "area": 1}, {"id": "d", "area": 1}],
             "flows": [{"from": "a", "to": "b", "amount": 3}], "closeness": [{"a": "a", "b": "c", "rating": "A"}]}
            """u8.ToArray());

        MethodSettings usual = MethodSettings.Defaults;
        string[] names = [.. MethodCatalog.All.Where(method => method.Objection(rated, usual) is null).SelectMany(method =>
        {
            var run = new RunSpec(new(ProblemFile.Pack(rated), method, usual, Budget.Evaluations(200), samples: 10), 1, 1);
            var output = RunOutput.Of(run, LocalRing.Run(run.Recipe.Task(1), 1, null, CancellationToken.None));
            return output.Result.Responses.Select(response => response.Name);
        })];

        Assert.Contains("tlc", names);
        Assert.All(names, name => Assert.Equal(name, ResponseNames.Find(name)));
    }

    [Fact, Long]
    public void The_report_of_100000_runs_stays_small()
    {
        Study study = LocalStudy.Read("problem: plant.json\nmethod: island-ga\nreplicates: 5000\n"
            + "factors: {islands: [1, 2, 3, 4, 5], site: [6x5, 7x4, 9x3, 8x8]}");

        IReadOnlyList<ResultFile> files =
            ResultFiles.Render(LocalStudy.Run(study, (cell, run) => cell.Index + Rng.For(run.Seed, "", cell.Index).Normal()));

        Assert.InRange(files.Single(file => file.Path == "report.html").Content.Length, 50_000, 2_000_000);
        Assert.Equal(100_001, files.Single(file => file.Path == "runs.csv").Content.Count(letter => letter == '\n'));
    }

    private static Findings Of(string yaml, Func<Cell, RunSpec, double> cost) =>
        Findings.Of(LocalStudy.Run(LocalStudy.Read(yaml), cost));
}
