using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Tests.Statistics.Support;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Verdicts;

/// <summary>Over random designs with ties, skew, outliers, infeasible and failed runs, and unbalanced cells.</summary>
public class VerdictPropertyTests
{
    private const int Designs = 600;

    // Each design is analysed once, and the tests compare its variants with that.
    private static readonly Lazy<Analysed[]> Analyses =
        new(() => [.. Enumerable.Range(0, Designs).Select(seed => new Analysed(Random(Rng.For(seed, "design"))))]);

    [Fact, Long]
    public void Shuffling_the_rows_changes_no_verdict_and_no_word_of_the_conclusion() => Assert.All(Analyses.Value, (one, seed) =>
    {
        var rng = Rng.For(seed, "shuffle");
        Analysed shuffled = With(one.Experiment, one.Experiment.Runs.OrderBy(_ => rng.Unit()));

        Assert.Equal(one.Verdicts(), shuffled.Verdicts());
        Assert.Equal(one.Conclusion, shuffled.Conclusion);
    });

    [Fact, Long]
    public void Renaming_the_levels_changes_no_verdict() => Assert.All(Analyses.Value, one =>
    {
        // The new names sort the other way round. Levels with the very same results can be told apart by name alone.
        Analysed renamed = With(one.Experiment, one.Experiment.Runs.Reverse().Select(run =>
            run with { Levels = [.. run.Levels.Select(Mirror)] }));

        Assert.Equal(one.Verdicts(byName: false), renamed.Verdicts(byName: false));

        static string Mirror(string name) => $"{(char)('z' - name[^1] % 32)}{name}";
    });

    [Fact, Long]
    public void Negating_the_response_and_the_goal_changes_no_verdict() => Assert.All(Analyses.Value, one =>
    {
        IEnumerable<Observation> negated = one.Experiment.Runs.Select(run => run with { Value = -run.Value });

        Assert.Equal(one.Verdicts(), With(one.Experiment, negated, Goal.Max).Verdicts());
    });

    [Fact, Long]
    public void Every_better_agrees_with_the_direction_of_its_test_worked_out_from_the_runs()
    {
        HashSet<TestKind> seen = [];
        foreach ((Experiment experiment, Ranking ranking) in Analyses.Value.Select(one => (one.Experiment, one.Ranking)))
        {
            foreach (RankedLevel entry in ranking.Levels.Where(entry => entry.Verdict == Verdict.Worse))
            {
                Claim claim = entry.Matchup.Deciding;
                Assert.Equal((ranking.Levels[0].Name, entry.Name), (claim.Better.Name, claim.Worse.Name));
                Assert.False(claim.Test.P >= experiment.Spec.Alpha);
            }

            // Within one stratum, a test's statistic can be had from the runs alone.
            IEnumerable<Ranking> simple = ranking.Conditions is [] ? [ranking] : ranking.Conditions.Select(one => one.Ranking);
            foreach (Claim claim in simple.SelectMany(one => one.Matchups).SelectMany(matchup => matchup.Overall.Claims))
            {
                seen.Add(claim.Test.Kind);
                Assert.True(Advantage(claim, experiment.Paired) > 0, $"{claim.Better.Name} is not ahead in {claim.Test.Kind}.");
            }
        }

        Assert.Superset(
            new HashSet<TestKind>(Enum.GetValues<TestKind>().Except([TestKind.None, TestKind.Anova, TestKind.Sign])), seen);
    }

    [Fact, Long]
    public void A_level_that_is_ahead_on_every_problem_is_never_called_worse_on_its_results() => Assert.All(Analyses.Value, one =>
    {
        IEnumerable<Claim> claims = one.Ranking.Matchups.SelectMany(matchup => matchup.Claims);

        Assert.DoesNotContain(claims, claim => claim.Test.Aspect == Aspect.Response && claim.Worse.Unsolved == 0
            && claim.Worse.Runs.GroupBy(run => one.Experiment.UsesGaps ? run.Levels[1] : "").All(own => own.Max(run => run.Value)
                <= claim.Better.Runs.Where(run => own.Key is "" || run.Levels[1] == own.Key).Min(run => run.Value)));
    });

    [Fact, Long]
    public void Every_design_gives_findings_whose_figures_are_numbers() => Assert.All(Analyses.Value.Take(200), one =>
    {
        var findings = Findings.Of("runs", one.Experiment, seed: 1);

        Assert.DoesNotMatch("NaN|∞|Infinity", string.Join(' ', findings.Notes.Append(findings.Conclusion)));
        Assert.DoesNotContain(
            findings.Sections.SelectMany(section => section.Tables).SelectMany(table => table.Rows).SelectMany(row => row),
            value => value is double.NaN);
    });

    // How far the better level is ahead by the test's own measure.
    private static double Advantage(Claim claim, bool paired)
    {
        Dictionary<int, double> better = Costs(claim.Better), worse = Costs(claim.Worse);
        double[] gains = [.. better.Keys.Intersect(worse.Keys).Where(block => better[block] != worse[block])
            .Select(block => Math.Round(worse[block] - better[block], 9))];
        return claim.Test.Kind switch
        {
            _ when claim.Test.AtWorst => claim.Better.SolvedRate - claim.Worse.SolvedRate,
            TestKind.McNemar => gains.Where(double.IsInfinity).Sum(Math.Sign),
            TestKind.Fisher => claim.Better.SolvedRate - claim.Worse.SolvedRate,
            TestKind.Wilcoxon => gains.Sum(gain => Math.Sign(gain)
                * gains.Sum(other => 1 + Math.Abs(gain).CompareTo(Math.Abs(other)))) + gains.Sum(Math.Sign),
            TestKind.MannWhitney => better.Values.Sum(own => worse.Values.Sum(other => other.CompareTo(own))),
            _ when paired => gains.Where(double.IsFinite).Sum(),
            _ => claim.Worse.Values.Average() - claim.Better.Values.Average(),
        };

        static Dictionary<int, double> Costs(Level level) =>
            level.Runs.ToDictionary(run => run.Block, run => run.Value ?? Design.Infeasible);
    }

    private static Experiment Random(Rng rng)
    {
        int[] replicates = [1, 2, 3, 5, 8, 12, 25];
        var design = new Design(2 + rng.Below(4), replicates[rng.Below(7)], rng.Below(2) == 0, rng.Below(2) * rng.Below(8) + 1)
        {
            Stratum = rng.Below(3) == 0 ? "site" : "problem",
            Spec = new() { Lead = rng.Below(4) == 0 ? (Lead)rng.Below(3) : Lead.Auto },
        };
        int shape = rng.Below(4);
        double lost = rng.Below(3) == 0 ? 0.15 : 0;
        double lack = design.Methods % 2 == 0 ? Design.Failed : Design.Absent;
        double crossing = 3 * rng.Below(2);
        double[] effects = Numbers.Of(design.Methods, _ => rng.Below(3) * 2);
        double[] infeasible = Numbers.Of(design.Methods, _ => rng.Below(6) == 0 ? rng.Unit() : 0);
        double[] cells = Numbers.Of(design.Methods * design.Strata, _ => Math.Round(crossing * rng.Normal()));
        return design.Of((method, stratum, _) => rng.Unit() < lost ? lack
            : rng.Unit() < infeasible[method] ? Design.Infeasible
            : 100 * (1 + stratum) + effects[method] + cells[method * design.Strata + stratum] + shape switch
            {
                0 => rng.Normal(),
                1 => Math.Exp(1.5 * rng.Normal()),
                2 => 0.1 * rng.Below(4),
                _ => rng.Normal() + (rng.Below(12) == 0 ? 60 : 0),
            });
    }

    private static Analysed With(Experiment experiment, IEnumerable<Observation> runs, Goal goal = Goal.Min) =>
        new(new(experiment.Factors, [.. runs], experiment.Spec with { Goal = goal }, experiment.Paired)
        {
            ProblemFactor = experiment.ProblemFactor,
        });

    private sealed class Analysed(Experiment experiment)
    {
        public Experiment Experiment => experiment;

        public Ranking Ranking => field ??= Ranking.Of(experiment);

        public string Conclusion => LayoutFarm.Studies.Wording.Conclusion.Of(experiment, Ranking);

        private Ranking[] Margins => field ??= Ranking.Evidence is null ? [] : [.. new Factorial(experiment, Ranking).Margins];

        // Every ranking of the analysis: that of all factors, of each alone, and within each problem.
        public string[] Verdicts(bool byName = true)
        {
            Ranking[] all = [Ranking, .. Margins, .. Ranking.Conditions.Select(condition => condition.Ranking)];
            return [.. all.Select(one => string.Join("; ", one.Levels.Select(Line).Order())).Order()];

            string Line(RankedLevel entry) => $"{(byName ? entry.Name : string.Join(' ', entry.Level.Values.Order()))} "
                + $"{entry.Verdict} {entry.Matchup?.Test?.Kind} {Math.Round(Math.Log(entry.Matchup?.Test?.P ?? 1), 4) + 0.0}";
        }
    }
}
