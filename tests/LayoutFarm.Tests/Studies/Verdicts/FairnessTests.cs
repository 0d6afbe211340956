using System.Text.Json.Nodes;
using LayoutFarm.Formats.Results;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Tests.Formats.Results;
using LayoutFarm.Tests.Statistics.Support;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Verdicts;

public class FairnessTests
{
    private const string Start = "problem: plant.json\nreplicates: 8\n";
    private const string Program = "programs: {mine: {command: [x]}}\nfactors: {method: [anneal, mine]}\n";
    private const string Budget = "budget: {evaluations: 1000}\n";

    private const string Rooms = """
        {"site": {"width": 3, "height": 2},
         "departments": [{"id": "a", "area": 1}, {"id": "b", "area": 1}, {"id": "c", "area": 1},
                         {"id": "d", "area": 1}, {"id": "e", "area": 1}, {"id": "f", "area": 1}],
         "flows": [{"from": "a", "to": "b", "amount": 9}, {"from": "b", "to": "c", "amount": 5},
                   {"from": "c", "to": "f", "amount": 7}, {"from": "d", "to": "e", "amount": 2},
                   {"from": "e", "to": "a", "amount": 4}, {"from": "f", "to": "a", "amount": 3}]}
        """;

    private static readonly string Squares = Rooms.Replace("\"area\": 1", "\"area\": 1, \"maxAspectRatio\": 1");
    private static readonly string Rated = Rooms.Replace("]}", """], "closeness": [{"a": "a", "b": "b", "rating": "X"}]}""");

    private static readonly string Uncertain =
        Rooms.Replace("\"amount\": 9", "\"amount\": {\"distribution\": \"uniform\", \"min\": 0, \"max\": 18}");

    [Theory]
    [InlineData("island-ga", "population: 2, islands: 1")]
    [InlineData("band-ga", "population: 2")]
    [InlineData("spiral", "")]
    [InlineData("mcraft", "")]
    [InlineData("multiple", "")]
    [InlineData("exchange", "")]
    public void A_method_with_a_stopping_rule_spends_a_stated_budget(string method, string settings)
    {
        string study = $"problem: plant.json\nreplicates: 1\nmethod: {method}\nsettings: {{{settings}}}\n";
        long own = Spent(study);

        Assert.Equal(3 * own, Spent($"{study}budget: {{evaluations: {3 * own}}}"));

        static long Spent(string study) => LocalStudy.Run(LocalStudy.Read(study, Rooms)).Runs[0].Result.Evaluations;
    }

    [Theory]
    [InlineData("spiral", "restarts: 1", "")]
    [InlineData("exchange", "maxRestarts: 3", "maxRestarts=3")]
    [InlineData("island-ga", "generations: 1000", "stallGenerations=unlimited")]
    [InlineData("island-ga", "", "generations=unlimited stallGenerations=unlimited")]
    public void A_stopping_rule_that_the_user_sets_is_kept_even_at_its_default(string method, string settings, string changed)
    {
        Recipe recipe = LocalStudy.Read($"{Start}{Budget}method: {method}\nsettings: {{{settings}}}", Rooms).Cells[0].Recipe;

        Assert.Equal(changed, string.Join(' ', recipe.Settings.Changed.Select(setting => $"{setting.Key}={setting.Value}")));
    }

    [Fact]
    public void Levels_that_spent_unequally_are_ranked_only_against_those_that_spent_alike()
    {
        Findings findings = Made(
            $"{Start}{Budget}factors: {{islands: [1, 2, 3]}}", (cell, _) => cell.Index == 0 ? 900 : 1000 - 10 * cell.Index);

        Assert.Equal("islands=2 firstingroup, islands=3 worse, islands=1 unranked", findings.Ranking.Verdicts());
        Assert.Contains("islands=2 had 990 evaluations, and one of islands=1 900.", findings.Conclusion);
        AssertNoWinner(findings);
        Assert.Equal([1, 1, 2], Analysed.Json(findings)["ranking"].AsArray().Select(row => (int)row["group"]));
    }

    [Fact]
    public void Effort_is_compared_on_each_problem_and_not_on_average() => AssertNoWinner(Made(
        $"{Budget}factors: {{problem: [plant.json, other.json], islands: [1, 2]}}",
        (cell, _) => cell.Index % 3 == 0 ? 500 : 1000));

    [Fact]
    public void Without_a_budget_the_conclusion_gives_each_effort_and_the_report_the_seconds()
    {
        Findings findings = Made($"{Start}factors: {{islands: [1, 2]}}", (cell, _) => 2000 - 1500 * cell.Index);

        Assert.Equal("islands=1 best, islands=2 worse", findings.Ranking.Verdicts());
        Assert.EndsWith(
            "spent 500 evaluations for islands=2 and 2,000 evaluations for islands=1. Lower cost is taken as better.",
            findings.Conclusion);
        Assert.Equal(
            "cell,evaluations,processorSeconds\nislands=1,2000,0.5\nislands=2,500,0.5\n"u8.ToArray(),
            ResultFiles.Render(findings, []).Single(file => file.Path == "tables/effort.csv").Content);
        Assert.Null(Analysed.Json(findings)["effort"]);
    }

    [Theory]
    [InlineData(0.5, 2)]
    [InlineData(0.2, 1)]
    public void Under_a_time_budget_levels_need_equal_time_and_threads(double seconds, int threads)
    {
        StudyResults even = Results($"{Start}budget: {{time: 500ms}}\nfactors: {{islands: [1, 2]}}", (cell, _) => 1 + cell.Index);
        IEnumerable<RunRow> uneven =
            even.Runs.Select(run => run.Cell.Index == 0 ? run with { Timing = new("", default, seconds, threads) } : run);

        Assert.Equal("islands=1 best, islands=2 worse", Findings.Of(even).Ranking.Verdicts());
        AssertNoWinner(Findings.Of(even with { Runs = [.. uneven] }));
    }

    [Fact]
    public void A_program_that_counts_no_evaluations_is_not_ranked_under_a_budget_of_them()
    {
        Findings findings = Made(Start + Budget + Program, (cell, _) => cell.Index == 0 ? 1000 : 0);

        AssertNoWinner(findings);
        Assert.Contains("unknown in mine", findings.Conclusion);
    }

    [Fact]
    public void A_program_that_is_cut_off_early_is_still_beaten()
    {
        StudyResults results = Results(Start + Budget + Program, (cell, _) => cell.Index == 0 ? 1000 : 10);
        IEnumerable<RunRow> cut =
            results.Runs.Select(run => run.Cell.Index == 0 ? run : run with { Result = run.Result with { Cause = "too slow." } });

        var findings = Findings.Of(results with { Runs = [.. cut] });

        Assert.Equal("anneal best, mine worse", findings.Ranking.Verdicts());
        Assert.Contains("Replicate 1 of mine was cut off: too slow.", findings.Notes);
    }

    [Fact]
    public void A_race_drops_no_level_for_losing_to_one_that_spent_more()
    {
        StudyResults results = Results(
            $"{Start}{Budget}factors: {{islands: [1, 2, 3]}}\nadaptive: {{rule: racing}}",
            (cell, _) => cell.Index == 2 ? 9 : 1000);
        Ranking ranking = Findings.Of(results).Ranking;

        Assert.Equal(["islands=1", "islands=3"], ranking.Leaders.Select(entry => entry.Name));
        Assert.Single(results.Rounds);
    }

    [Theory]
    [InlineData("method: exchange\nfactors: {restarts: [1, 9]}", true, "fls")]
    [InlineData("method: exchange\nsettings: {weights: [1, 0]}", true, "cost")]
    [InlineData("method: band-ga", false, "tlc")]
    [InlineData("method: band-ga\nsettings: {objective: mffc}", false, "cost")]
    [InlineData("method: anneal\nsettings: {cvarWeight: 1}", false, "cvar95")]
    [InlineData("method: anneal\nsettings: {lambda: 2}", false, "risk")]
    [InlineData("method: anneal\nsettings: {lambda: 2}\nanalysis: {response: p95}", false, "p95")]
    public void The_default_response_is_what_the_cells_minimise(string keys, bool rated, string response) =>
        Assert.Equal(response, LocalStudy.Read(Start + keys, rated ? Rated : Uncertain).Analysis.Response);

    [Fact]
    public void A_search_for_risk_is_ranked_by_its_own_weights()
    {
        StudyResults results = LocalStudy.Run(LocalStudy.Read(
            $"{Start}{Budget}method: anneal\nsettings: {{lambda: 2, cvarWeight: 0.5}}\nsimulate: {{samples: 500}}", Uncertain));

        Assert.All(results.Runs.Zip(StudyExperiment.Of(results).Runs), run => Assert.Equal(
            (run.First.Result["mean"] / 2 + 2 * run.First.Result["sd"] + run.First.Result["cvar95"] / 2).Value,
            run.Second.Value.Value, 9));
    }

    [Theory]
    [InlineData("method: band-ga\nsettings: {population: 9}\nfactors: {objective: [tlc, mffc]}", "tlc for tlc; cost for mffc")]
    [InlineData("method: anneal\nfactors: {k: [0, 2]}", "cost for k=0; the cost at k = 2 for k=2")]
    [InlineData("method: anneal\nsettings: {k: 1}\nfactors: {islands: [1, 2]}", "which none of their figures measures")]
    [InlineData("factors: {method: [tabu, anneal]}", "equal locations for tabu; rectangles for anneal")]
    [InlineData("factors: {method: [anneal, spiral]}", "rectangles for anneal; any shape on a grid for spiral")]
    public void Different_objectives_or_shapes_give_no_winner_unless_the_study_names_its_response(string keys, string cause)
    {
        string study = $"{Start}{Budget}simulate: {{samples: 0}}\n{keys}\n";
        Findings unasked = Real(study, Uncertain), asked = Real(study + "analysis: {response: cost}", Uncertain);

        AssertNoWinner(unasked);
        Assert.Contains(cause, unasked.Conclusion);
        Assert.NotNull(Analysed.Json(asked)["best"]);
        Assert.Equal(keys.Contains("method: ["), asked.Conclusion.Contains("As the study asks, cost is compared across shapes"));
    }

    [Fact]
    public void Where_every_department_is_a_square_locations_and_rectangles_are_the_same_shapes() =>
        Assert.All(["tabu", "auto"], method =>
            Assert.Empty(Real($"{Start}{Budget}factors: {{method: [{method}, anneal]}}", Squares).Ranking.Leagues));

    [Fact]
    public void On_an_assignment_auto_and_tabu_count_different_evaluations_and_so_need_a_budget_in_time()
    {
        Findings findings = Real($"{Start}{Budget}factors: {{method: [tabu, auto]}}", Squares);

        AssertNoWinner(findings);
        Assert.Contains("one exchange for tabu; hundreds for auto. Give a budget in time.", findings.Conclusion);
    }

    [Fact]
    public void Different_objectives_are_shown_as_a_trade_off()
    {
        JsonNode analysis = Analysed.Json(
            Real($"{Start}{Budget}settings: {{population: 9}}\nfactors: {{method: [band-ga, mcraft]}}", Rooms));

        Assert.All(["band-ga", "mcraft"], method => Assert.InRange(
            (double)analysis.Row("tradeOff", method)["cost"], 1, (double)analysis.Row("tradeOff", method)["tlc"] + 1e-9));
    }

    [Theory]
    [InlineData("factors: {site: [3x2, 6x1]}", "on different scales")]
    [InlineData("factors: {weights: [[1, 1], [1, 3]], restarts: [2]}", "report different things")]
    public void Scores_on_different_scales_are_not_ranked_even_if_they_are_named(string factors, string cause) =>
        Assert.Contains(cause, Real($"{Start}method: exchange\n{factors}\nanalysis: {{response: fls}}", Rated).Conclusion);

    [Fact]
    public void A_method_does_not_lose_for_lacking_the_response() => Assert.Contains(
        "Not all have values of tlc: none for anneal; some for spiral.",
        Real($"{Start}{Budget}factors: {{method: [anneal, spiral]}}\nanalysis: {{response: tlc}}", Rooms).Conclusion);

    [Fact]
    public void A_program_that_gives_grids_is_not_ranked_against_rectangles()
    {
        StudyResults results = LocalStudy.Play(LocalStudy.Read(Start + Program), (cell, _) =>
            new(new(RunStatus.Feasible, 1, [new(Response.Cost, 1), new(cell.Index > 0 ? "tlc" : "sd", 1)], [], null), null));

        Assert.Contains("rectangles for anneal; any shape on a grid for mine", Findings.Of(results).Conclusion);
    }

    // The smaller rule stops short of the budget, about at it, and beyond it.
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(12)]
    public void A_method_against_itself_with_a_smaller_stopping_rule_wins_no_more_often_than_alpha_allows(int restarts)
    {
        const int Trials = 100;
        const string Keys = "method: exchange\npairing: none\nbudget: {evaluations: 200}\n";
        Study study = LocalStudy.Read($"{Start}{Keys}factors: {{restarts: [{restarts}, unlimited]}}", Rated);

        int won = Enumerable.Range(0, Trials).Select(seed => StudyExperiment.Of(LocalStudy.Run(study with { Seed = seed })))
            .Count(experiment => Ranking.Of(experiment).Levels.Any(entry => entry.Verdict == Verdict.Worse));

        Numbers.AtMost(0.05, won, Trials);
    }

    private static void AssertNoWinner(Findings findings)
    {
        Assert.StartsWith("No winner is named", findings.Conclusion);
        Assert.Null(Analysed.Json(findings)["best"]);
        Assert.DoesNotContain(findings.Ranking.Levels, entry => entry.Verdict == Verdict.Best);
    }

    private static Findings Real(string study, string plant) => Findings.Of(LocalStudy.Run(LocalStudy.Read(study, plant)));

    private static Findings Made(string study, Func<Cell, RunSpec, long> spent) => Findings.Of(Results(study, spent));

    // Each cell is clearly dearer than the one before.
    private static StudyResults Results(string study, Func<Cell, RunSpec, long> spent) =>
        LocalStudy.Play(LocalStudy.Read(study), (cell, run) =>
        {
            Response cost = new(Response.Cost, 100 + 20 * cell.Index + Rng.For(run.Seed, "", cell.Index).Normal());
            return new(new(RunStatus.Feasible, spent(cell, run), [cost], [], null), null);
        });
}
