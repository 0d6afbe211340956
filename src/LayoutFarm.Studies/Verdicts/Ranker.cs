using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>Ranks the levels of some factors, so that no level stands above one that a test found better.</summary>
/// <param name="Experiment">The design.</param>
/// <param name="Factors">The factors to rank.</param>
internal sealed record Ranker(Experiment Experiment, IReadOnlyList<int> Factors)
{
    public double Alpha { get; init; } = Experiment.Spec.Alpha;

    /// <summary>Other factors, within each level of which the levels are ranked too.</summary>
    public IReadOnlyList<int> Within { get; init; } = [];

    /// <summary>Whether a pair that each win on some problems goes to the test over the problems.</summary>
    public bool SettlesOverProblems { get; init; }

    /// <summary>That of a balanced factorial in blocks.</summary>
    public ErrorTerm? Residual { get; init; }

    private bool OverStrata { get; init; }

    /// <param name="runs">Some or all of the experiment's scaled runs.</param>
    public Ranking Rank(IReadOnlyList<Observation> runs)
    {
        Level[] levels = Level.Of(Experiment, runs, Factors);
        Level[] racing = [.. levels.Where(level => !Experiment.IsDropped(level.Runs[0]))];
        var units = new ExperimentalUnits(Experiment, racing, Factors, OverStrata);
        Evidence? evidence = Experiment.Compared is [] ? null : new(Experiment, units, Alpha, Residual);
        if (evidence?.Response is null)
        {
            return new(Factors, [.. levels.Select(level => new RankedLevel(level, Verdict.Unranked, level.Results?.Mean))], null);
        }

        var tested = new Ranking(Factors, [], evidence)
        {
            Conditions = Conditions(runs),
            AcrossProblems = Experiment.UsesGaps && units.Strata > 1,
            OverProblems = SettlesOverProblems && units.Kind != UnitKind.Strata
                ? (new Ranker(Experiment, Factors) { OverStrata = true }).Rank(runs)
                : null,
        };
        Level[] order = Order(tested, evidence);
        IEnumerable<Level> rest = levels.Except(order)
            .OrderBy(level => units.Mean(level) is null)
            .ThenByDescending(level => level.Runs.Count)
            .ThenBy(level => Experiment.Maximise ? -units.Mean(level) : units.Mean(level))
            .ThenBy(level => level.Name, StringComparer.Ordinal);
        double? bestMean = units.Mean(order[0]);
        return tested with { Levels = [.. order.Concat(rest).Select(level => Judge(tested, order[0], bestMean, level))] };
    }

    // Where the leader loses on some problem, a mean over the problems says little, and the ranks over them give the order.
    private static Level[] Order(Ranking tested, Evidence evidence)
    {
        Level[] order = Unbeaten(tested, [.. evidence.Order]);
        if (tested.OverProblems is not { } over || !order.Skip(1).Any(other => tested.Between(order[0], other)!.IsReversed))
        {
            return order;
        }

        var places = over.Levels.Index().ToDictionary(entry => entry.Item.Level.Key, entry => entry.Index);
        return Unbeaten(tested, [.. order.OrderBy(level => places[level.Key])]);
    }

    // Among many levels only the first place is checked, as only its pairs are tested.
    private static Level[] Unbeaten(Ranking tested, List<Level> left)
    {
        List<Level> placed = [];
        int places = left.Count > PairFamily.MostForAllPairs ? 1 : left.Count;
        while (placed.Count < places)
        {
            // Tests of pairs can go round in a circle. The walk then ends where it meets itself.
            HashSet<Level> seen = [];
            Level next = left[0];
            while (seen.Add(next) && left.Find(other => other != next && tested.Between(next, other)!.SecondLeads) is { } winner)
            {
                next = winner;
            }

            placed.Add(next);
            left.Remove(next);
        }

        return [.. placed, .. left];
    }

    private static RankedLevel Judge(Ranking tested, Level best, double? bestMean, Level level)
    {
        ExperimentalUnits units = tested.Evidence!.Units;
        double? mean = units.Mean(level);
        Matchup? matchup = level == best ? null : tested.Between(best, level);
        Verdict verdict = level == best ? Verdict.Best
            : matchup is { FirstWins: true } ? Verdict.Worse
            : mean is null ? Verdict.Unranked
            : matchup?.Verdict ?? Verdict.Dropped;
        bool elsewhere = matchup is not null && !units.RanAlike(best, level);
        return new(level, verdict, mean)
        {
            Matchup = matchup,
            RanElsewhere = elsewhere,
            Margin = elsewhere ? units.Margin(best, level) : mean - bestMean,
        };
    }

    private Condition[] Conditions(IReadOnlyList<Observation> runs)
    {
        (int Factor, Level Level)[] conditions =
            [.. Within.SelectMany(factor => Level.Of(Experiment, runs, [factor]).Select(level => (factor, level)))];
        var ranker = new Ranker(Experiment, Factors) { Alpha = Alpha / conditions.Length };
        return [.. conditions.Select(one => new Condition(one.Factor, one.Level.Name, ranker.Rank(one.Level.Runs)))];
    }
}
