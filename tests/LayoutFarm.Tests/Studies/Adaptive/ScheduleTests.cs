using LayoutFarm.Formats.Studies;
using LayoutFarm.Numerics;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Adaptive;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Tests.Statistics.Support;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Adaptive;

public class ScheduleTests
{
    private const string Start = "problem: plant.json\nmethod: island-ga\n";

    private static readonly string TwentyLevels = $"{Start}factors: {{islands: [{string.Join(',', Enumerable.Range(1, 20))}]}}\n";

    [Fact]
    public void A_fixed_study_is_one_round_that_goes_replicate_by_replicate()
    {
        Round round = Assert.Single(Run(Start + "replicates: 2\nfactors: {islands: [1, 2]}", gap: 0).Rounds);

        Assert.Equal([(0, 1), (1, 1), (0, 2), (1, 2)], round.Runs().Select(run => (run.Cell.Index, run.Replicate)));
    }

    [Theory]
    [InlineData(1, 200)]
    [InlineData(0, 1_000)]
    public void Two_looks_go_on_from_200_to_1000_replicates_only_without_a_significant_result(double gap, int replicates)
    {
        StudyResults results = Run(Start + "factors: {islands: [1, 2]}\nadaptive: {rule: two-looks}", gap);

        Assert.Equal(2 * replicates, results.Runs.Count);
        Assert.Equal(0.025, Findings.Of(results).Ranking.Comparison.Alpha);
    }

    [Theory, Long]
    [InlineData("two-looks", "1, 2", 2_000)]
    [InlineData("racing", "1, 2, 3", 500)]
    public void With_no_true_difference_false_positives_stay_within_alpha_over_all_looks(string rule, string levels, int trials)
    {
        Study study = LocalStudy.Read(
            $"{Start}replicates: 20\nfactors: {{islands: [{levels}]}}\nadaptive: {{rule: {rule}, maxReplicates: 100}}");

        int found = Enumerable.Range(0, trials).Count(seed =>
            Ranking.Of(StudyExperiment.Of(Run(study with { Seed = seed }, gap: 0))).Leaders.Count < study.Cells.Count);

        Numbers.AtMost(0.05, found, trials);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Racing_finds_the_winner_of_20_levels_in_under_40_percent_of_the_runs(int seed)
    {
        StudyResults all = Run($"{TwentyLevels}seed: {seed}\nreplicates: 160", gap: 0.4);
        StudyResults raced =
            Run($"{TwentyLevels}seed: {seed}\nreplicates: 10\nadaptive: {{rule: racing, maxReplicates: 160}}", gap: 0.4);

        Ranking ranking = Findings.Of(raced).Ranking;
        Assert.Equal(Winner(all), ranking.Levels[0].Name);
        Assert.InRange(raced.Runs.Count, 200, 0.4 * all.Runs.Count);
        Assert.Equal(20 - raced.Rounds[^1].Ranges.Count, ranking.Levels.Count(entry => entry.Verdict == Verdict.Dropped));
    }

    [Fact, Long]
    public void The_example_race_finds_the_winner_of_the_full_study_in_under_40_percent_of_its_runs()
    {
        Study race = StudyFile.Read(StudyFile.Load(Repository.File("examples/pump-factory/race.yaml")));
        Study full = race with { Replicates = ((RacingSchedule)race.Schedule).MostReplicates, Schedule = new FixedSchedule() };

        StudyResults all = LocalStudy.Run(full);
        var costs = all.Runs.ToDictionary(run => (run.Cell.Index, run.Replicate), run => run.Result["cost"].Value);
        StudyResults raced = LocalStudy.Run(race, (cell, run) => costs[(cell.Index, run.Replicate)]);

        Assert.Equal(20, race.Cells.Count);
        Assert.Equal(Winner(all), Winner(raced));
        Assert.Contains(Findings.Of(raced).Notes, note => note.Contains("only the replicates that every level ran"));
        Assert.InRange(raced.Runs.Count, 200, 0.4 * all.Runs.Count);
    }

    [Fact]
    public void A_race_over_problems_drops_a_level_on_all_of_them_at_once()
    {
        Study study = LocalStudy.Read(
            "method: island-ga\nfactors: {problem: [plant.json, other.json], islands: [1, 2, 3]}\nadaptive: {rule: racing}");

        StudyResults results = LocalStudy.Run(study, (cell, run) =>
            (cell.Index < 3 ? 100 : 9_000) * (cell.Index % 3 == 2 ? 2 : 1) + Noise(cell, run));

        Assert.Equal([0, 1, 3, 4], results.Rounds[1].Ranges.Select(range => range.Cell.Index));
    }

    private static string Winner(StudyResults results) => Ranking.Of(StudyExperiment.Of(results)).Levels[0].Name;

    private static StudyResults Run(string yaml, double gap) => Run(LocalStudy.Read(yaml), gap);

    private static StudyResults Run(Study study, double gap) =>
        LocalStudy.Run(study, (cell, run) => 100 + gap * cell.Index + Noise(cell, run));

    // The luck of the seed, which all cells share, and the cell's own.
    private static double Noise(Cell cell, RunSpec run) =>
        Rng.For(run.Seed, "shared").Normal() + Rng.For(run.Seed, "own", cell.Index).Normal();
}
