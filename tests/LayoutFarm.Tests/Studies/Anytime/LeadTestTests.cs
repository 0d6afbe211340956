using LayoutFarm.Numerics;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Anytime;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Anytime;

public class LeadTestTests
{
    private const int Trials = 600;

    [Theory]
    [InlineData(8, 1)]
    [InlineData(9, 3)]
    [InlineData(20, 1)]
    public void Without_a_true_difference_anyone_is_said_to_lead_no_more_often_than_alpha(int replicates, int problems)
    {
        var random = new Random(replicates);
        List<Stretch>[] found = [.. Enumerable.Range(0, Trials).Select(trial =>
        {
            // A run's luck holds on every problem, so only whole replicates are independent.
            (Course, Course)[] pairs = [.. Enumerable.Range(1, replicates)
                .Select(replicate => (replicate, A: random.NextDouble(), B: random.NextDouble()))
                .SelectMany(one => Enumerable.Repeat(one, problems))
                .Select(one => (Walk(one.replicate, one.A), Walk(one.replicate, one.B)))];
            return LeadTest.Of(pairs, Course.Stops([.. pairs.Select(pair => pair.Item1)], 12), 0.05, new Rng((ulong)trial));
        })];

        // 43 of 600 would be too many for a rate of 0.05, at the 1% level. Under 10 would be a test that sees nothing.
        Assert.InRange(found.Count(stretches => stretches is not []), 10, 42);
        Assert.InRange(found.Count(stretches => stretches.DistinctBy(one => one.FirstLeads).Count() > 1), 0, 0.05 * Trials);

        Course Walk(int replicate, double luck)
        {
            double gap = 100 * (1 + luck);
            return new(replicate, [.. Enumerable.Range(0, 14).Select(i => (Math.Pow(2, i), gap *= random.NextDouble()))], 16384);
        }
    }

    [Fact]
    public void The_report_says_where_a_quick_starter_is_overtaken()
    {
        string[] notes = Notes((method, noise) => method == "anneal"
            ? [new(1, 130 + noise), new(10, 110 + noise)]
            : [new(1, 200 + noise), new(300, 100 + noise)]);

        Assert.Matches(@"changes hands: anneal is ahead of auto at 2\d\d evaluations, and behind it at 3\d\d\.$", notes[^1]);
    }

    [Fact]
    public void A_level_that_is_ahead_throughout_changes_no_lead() => Assert.StartsWith(
        "No two levels", Notes((method, noise) => [new(1, 200 + noise), new(300, (method == "auto" ? 100 : 120) + noise)])[^1]);

    private static string[] Notes(Func<string, double, TracePoint[]> trace)
    {
        var random = new Random(1);
        var results = LocalStudy.Play(
            LocalStudy.Read("problem: plant.json\nbudget: {evaluations: 1000}\nfactors: {method: [anneal, auto]}"),
            (cell, _) => trace(cell.Levels[0], random.NextDouble()) is var points
                ? new(new(RunStatus.Feasible, 1000, [new("cost", points[^1].Objective)], [points], null), null)
                : null);
        return [.. Findings.Of(results).Sections.Single(section => section.Key == "anytime").Paragraphs];
    }
}
