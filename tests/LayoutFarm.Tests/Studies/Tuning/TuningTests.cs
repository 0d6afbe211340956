using System.Globalization;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Tuning;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Tuning;

public class TuningTests
{
    private const string Head = """
        method: island-ga
        budget: {evaluations: 5000}
        tune: {runs: 300, test: [third.json]}
        factors:
          problem: [plant.json, other.json]

        """;

    private const string Space = Head + """
          seededShare: {min: 0, max: 1}
          twoPointShare: {min: 0, max: 1}
          islands: [1, 2, 4]
          migrationInterval: {min: 1, max: 10, when: {islands: [2, 4]}}
        """;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void It_finds_the_best_of_a_known_response_and_says_what_mattered(int seed)
    {
        StudyResults results = LocalStudy.Run(LocalStudy.Read($"seed: {seed}\n{Space}"), Bowl);
        var findings = Findings.Of(results);

        Assert.InRange(Number(findings.Tuning.Rivals[1].Recipe, "seededShare"), 0.2, 0.4);
        Assert.Equal(2, Number(findings.Tuning.Rivals[1].Recipe, "islands"));
        Assert.Equal(["islands", "seededShare"], findings.Sections[1].Tables[0].Rows.Take(2).Select(row => $"{row[0]}").Order());
        Assert.Contains("island-ga-tuned is significantly better", findings.Conclusion);
        Assert.Equal(300, results.Runs.Count(run => !TuningSchedule.IsTest(run.Cell)));
    }

    [Fact]
    public void The_test_has_its_own_problems_and_seeds_and_is_all_that_the_claim_rests_on()
    {
        // The bowl holds on the training problems only.
        StudyResults results = LocalStudy.Run(
            LocalStudy.Read(Space), (cell, run) => TuningSchedule.IsTest(cell) ? 100 + Noise(run) : Bowl(cell, run));
        ILookup<bool, RunRow> tested = results.Runs.ToLookup(run => TuningSchedule.IsTest(run.Cell));

        Assert.Empty(tested[true].Select(run => run.Seed).Intersect(tested[false].Select(run => run.Seed)));
        Assert.Equal(["third.json"], tested[true].Select(run => run.Cell.Levels[1]).Distinct());
        Assert.DoesNotContain(tested[false], run => run.Cell.Levels[1] == "third.json");
        Assert.Contains("cannot be told from", Findings.Of(results).Conclusion);
    }

    [Fact]
    public void A_setting_has_a_value_only_where_its_condition_holds()
    {
        Cell[] drawn = [.. LocalStudy.Run(LocalStudy.Read(Space), Bowl).Cells.Where(cell => TuningSchedule.NumberOf(cell) > 1)];

        Assert.Contains(drawn, cell => cell.Levels[^2] == "1");
        Assert.All(drawn, cell => Assert.Equal(cell.Levels[^2] != "1", cell.Recipe.Settings.IsGiven("migrationInterval")));
    }

    [Fact]
    public void Defaults_that_lie_outside_the_ranges_can_win()
    {
        StudyResults results = LocalStudy.Run(
            LocalStudy.Read(Head + "  population: {min: 5, max: 30}"),
            (cell, run) => 1000 - Number(cell.Recipe, "population") + Noise(run));

        Assert.Contains("found none better than the defaults", Findings.Of(results).Conclusion);
        Assert.Equal(20, results.Runs.Count(run => TuningSchedule.IsTest(run.Cell)));
    }

    [Fact]
    public void A_few_choices_are_each_tried_once_and_the_poor_ones_get_few_runs()
    {
        StudyResults results = LocalStudy.Run(
            LocalStudy.Read(Head + "  tournament: [1, 2, 3, 4, 5, 6, 7, 8]"),
            (cell, run) => 100 + Math.Abs(Number(cell.Recipe, "tournament") - 6) + Noise(run));
        TuningOutcome outcome = TuningOutcome.Of(results);

        Assert.Equal((8, "6"), (outcome.Candidates.Count, outcome.Winner.Values[0]));
        Assert.True(outcome.Winner.Runs.Count > 4 * outcome.Candidates[0].Runs.Count);
    }

    [Fact]
    public void The_method_may_be_a_choice_and_settings_that_fail_lose()
    {
        Study study = LocalStudy.Read(
            Head + "  method: [island-ga, anneal]\n  islands: {min: 1, max: 8}\n  population: [10, 20]");
        StudyResults results = LocalStudy.Run(study, (cell, run) => Number(cell.Recipe, "islands") is var islands && islands > 5
            ? double.NaN
            : (cell.Recipe.Method.Name == "anneal" ? 100 : 120) - 2 * islands + Noise(run));

        Assert.Equal(["anneal", "5", ""], TuningOutcome.Of(results).Winner.Values);
    }

    [Fact]
    public void Another_space_or_another_number_of_runs_is_another_study_but_a_longer_test_is_not()
    {
        Study study = LocalStudy.Read(Space);

        Assert.False(LocalStudy.Read(Space.Replace("max: 10", "max: 9")).Includes(study));
        Assert.False(LocalStudy.Read(Space.Replace("300", "400")).Includes(study));
        Assert.True(LocalStudy.Read($"replicates: 40\n{Space}").Includes(study));
    }

    [Theory]
    [InlineData("", "there is nothing to tune")]
    [InlineData("  site: [6x5, 5x6]", "only the method and its settings")]
    [InlineData("  generations: [10, 20]", "only ends a run before its budget")]
    [InlineData("  population: {min: 5, max: 30, samples: 4}", "Remove samples")]
    [InlineData("  topology: [ring, rign]", "not \"rign\"")]
    [InlineData("  migrants: {min: 1, max: 3, when: {islands: [2]}}\n  islands: [1, 2]", "listed before this one")]
    [InlineData("  migrants: {min: 1, max: 3}\nsettings: {islands: 1}", "nothing migrates on one island")]
    [InlineData("  islands: [1, 2]\nadaptive: {rule: racing}", "rounds of its own")]
    public void A_tuning_that_would_mislead_is_refused(string rest, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => LocalStudy.Read(Head + rest)).Message);

    [Theory]
    [InlineData("budget: {evaluations: 5000}", "", "give a budget")]
    [InlineData("third.json", "other.json", "listed twice")]
    public void So_is_one_without_a_budget_or_with_a_test_that_it_has_seen(string text, string instead, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => LocalStudy.Read(Space.Replace(text, instead))).Message);

    private static double Bowl(Cell cell, RunSpec run) => (cell.Levels[1] == "other.json" ? 50 : 1) * (100
        + 60 * Math.Pow(Number(cell.Recipe, "seededShare") - 0.3, 2)
        + (Number(cell.Recipe, "islands") == 2 ? 0 : 8)
        + 2 * Noise(run));

    private static double Noise(RunSpec run) => Numerics.Rng.For(run.Seed, run.Recipe.Key).Unit();

    private static double Number(Recipe recipe, string name) => double.Parse(
        recipe.Settings.Changed.GetValueOrDefault(name, recipe.Method.Settings.First(setting => setting.Name == name).Default),
        CultureInfo.InvariantCulture);
}
