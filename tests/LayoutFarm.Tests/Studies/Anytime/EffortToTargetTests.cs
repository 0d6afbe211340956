using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Anytime;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Anytime;

public class EffortToTargetTests
{
    private const int Islands = 2, Budget = 600;

    private static readonly double[] Targets = [-1, 0, 2, 10];

    private static readonly StudyResults Results = LocalStudy.Run(LocalStudy.Read($$"""
        replicates: 12
        budget: {evaluations: {{Budget}}}
        settings: {islands: {{Islands}}, population: 10}
        traces: {points: 1000}
        factors: {problem: [plant.json, other.json], method: [island-ga, anneal]}
        analysis: {targets: [-1, 0, 2, 10]}
        """));

    private static readonly Findings Found = Findings.Of(Results);

    [Fact]
    public void The_expected_effort_is_that_of_walking_through_every_evaluation()
    {
        Dictionary<string, object?>[] rows = Rows("targets");

        Assert.Equal(2 * 2 * Targets.Length, rows.Length);
        foreach (Dictionary<string, object?> row in rows)
        {
            int[] hits = [.. Results.Runs.Where(run => run.Cell.Levels.SequenceEqual([row["problem"], row["level"]]))
                .Select(run => Enumerable.Range(1, Budget).FirstOrDefault(spent => Has(run, (double)row["target"], spent)))];
            int reached = hits.Count(hit => hit > 0);
            double? expected = reached == 0 ? null : hits.Sum(hit => hit > 0 ? hit : Budget) / (double)reached;
            Assert.Equal([reached, reached / 12.0, expected], new[] { row["reached"], row["share"], row["evaluations"] });
            Assert.Equal(expected * 0.5 / Budget ?? 0, (double?)row["seconds"] ?? 0, 1e-9);
        }

        Assert.Contains(rows, row => row["reached"] is 0);
        Assert.Contains(rows, row => row["reached"] is > 0 and < 12);
    }

    [Fact]
    public void The_ECDF_is_the_share_of_runs_and_targets_that_are_reached()
    {
        Dictionary<string, object?>[] rows = Rows("anytime");

        Assert.InRange(rows.Select(row => row["share"]).Distinct().Count(), 10, 1000);
        Assert.All(rows, row => Assert.Equal(
            Results.Runs.Where(run => run.Cell.Levels[1] == (string)row["level"])
                .SelectMany(_ => Targets, (run, target) => Has(run, target, (double)row["evaluations"]) ? 1 : 0).Average(),
            (double)row["share"], 1e-12));
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(3)]
    public void The_interval_covers_the_true_effort_about_as_often_as_it_says(double budget)
    {
        // With a steady rate of success, the expected effort is 1 wherever the runs are cut off.
        var random = new Random(1);
        double t = TailProbability.CriticalT(0.05, 29);
        int covered = Enumerable.Range(0, 2000).Count(_ =>
        {
            Course[] runs = [.. Enumerable.Range(1, 30).Select(_ => -Math.Log(random.NextDouble()))
                .Select((hit, replicate) => new Course(replicate, hit < budget ? [(hit, 0)] : [], budget))];
            var effort = EffortToTarget.Of(runs, target: 0, alpha: 0.05, _ => t);
            return effort.Low <= 1 && !(effort.High < 1);
        });

        Assert.InRange(covered / 2000.0, 0.93, 0.98);
    }

    // Newcombe (1998), table II.
    [Theory]
    [InlineData(81, 263, 0.2553, 0.3662)]
    [InlineData(0, 20, 0, 0.1611)]
    public void The_share_has_Wilsons_interval(int reached, int runs, double low, double high)
    {
        var (from, to) = new EffortToTarget(runs, reached, null, null, null).Share(0.05);

        Assert.Equal((low, high), (Math.Round(from, 4), Math.Round(to, 4)));
    }

    private static bool Has(RunRow run, double target, double spent)
    {
        double? best = Results.Runs.Where(other => other.Cell.Levels[0] == run.Cell.Levels[0]).Min(other => other.Result["cost"]);
        return run.Result.Traces.SelectMany(island => island)
            .Any(point => point.Evaluations * Islands <= spent && point.Objective <= best * (1 + target / 100 + 1e-6));
    }

    private static Dictionary<string, object?>[] Rows(string key)
    {
        FindingsTable table = Found.Sections.SelectMany(section => section.Tables).Single(one => one.Key == key);
        return [.. table.Rows.Select(row => table.Columns.Zip(row).ToDictionary(cell => cell.First.Key, cell => cell.Second))];
    }
}
