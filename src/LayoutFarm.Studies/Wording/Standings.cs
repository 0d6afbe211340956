using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Wording;

/// <summary>How the other levels of a ranking stand against its leader: a sentence for each group that stands alike.</summary>
internal sealed class Standings(Experiment experiment, Ranking ranking)
{
    private const int MostDetailed = 2;

    private readonly RankedLevel _best = ranking.Levels[0];
    private readonly Evidence _evidence = ranking.Evidence!;
    private readonly (string Solved, string Unsolved) _words = Phrases.Outcomes(ranking);

    private string Best => Phrases.Name(_best.Level);

    public IEnumerable<string?> Sentences() =>
    [
        .. TradeOffs(),
        .. Reversals().Take(MostDetailed).Select(entry => Reversal(entry.Matchup!)),
        Reversals().Skip(MostDetailed).ToArray() is [_, ..] more
            ? $"The results against {Phrases.List(more)} are mixed too."
            : null,
        Tied(With(Verdict.Tied)),
        .. With(Verdict.Untested).GroupBy(entry => (entry.Matchup!.Test is null, NeverMet(entry)))
            .Select(same => Untested([.. same])),
        .. With(Verdict.Worse).GroupBy(entry => (entry.Matchup!.Test!.Kind, entry.Matchup.Test.Unit))
            .Select(same => Worse([.. same])),
        Exception(),
        With(Verdict.Dropped) is [_, ..] dropped ? $"The race dropped {Phrases.List(dropped)} earlier." : null,
        .. With(Verdict.Unranked).GroupBy(entry => entry.Level.Infeasible > 0).Select(same => same.Key
            ? $"{Phrases.List(same)} found no feasible layout, but the runs are too few to show that this is not bad luck."
            : $"There is no result of {Phrases.List(same)} to compare."),
    ];

    private static TestOutcome[] Tests(IEnumerable<RankedLevel> group) => [.. group.Select(entry => entry.Matchup!.Test!)];

    private static bool NeverMet(RankedLevel entry) => entry is { RanElsewhere: true, Margin: null, Matchup.Test: null };

    private RankedLevel[] With(Verdict verdict) => [.. ranking.Levels.Where(entry => entry.Verdict == verdict)];

    private IEnumerable<RankedLevel> Reversals() => With(Verdict.Mixed).Where(entry => !entry.Matchup!.IsTradeOff);

    private string Names(RankedLevel[] group, string all) => group.Length > 2 && group.Length == ranking.Levels.Count - 1
        ? $"{all} of the other {Figure.Whole(group.Length)}"
        : Phrases.List(group, all == "any" ? "or" : "and");

    private string Worse(RankedLevel[] group)
    {
        TestOutcome[] tests = Tests(group);
        if (tests[0].Aspect == Aspect.Feasibility)
        {
            Level closest = group.Select(entry => entry.Level).MaxBy(level => level.SolvedRate)!;
            return $"{Best} is {_words.Solved} significantly more often than {Names(group, "each")}: "
                + $"in {Phrases.Solved(_best.Level)}, against {(group.Length > 1 ? "at most " : "")}"
                + $"{Phrases.Solved(closest)} ({Phrases.Significant(tests)}).";
        }

        bool byRanks = tests[0].IsByRanks;
        bool lastPlaces = tests.Any(test => test.AtWorst)
            || (byRanks && group.Append(_best).Any(entry => entry.Level.Unsolved > 0));
        RankedLevel[] betterMeans = [.. group.Where(entry => experiment.Maximise ? entry.Margin > 0 : entry.Margin < 0)];
        return $"{Best} is {(tests[0].Kind == TestKind.None ? "" : "significantly ")}better than {Names(group, "each")}"
            + $"{(lastPlaces ? $", with {_words.Unsolved} runs ranked last" : "")} ({Phrases.Significant(tests)})."
            + (byRanks && betterMeans is [_, ..]
                ? $" The test goes by ranks, and by the mean alone {Phrases.List(betterMeans)} would be ahead."
                : "");
    }

    private string? Tied(RankedLevel[] group)
    {
        if (group is [])
        {
            return null;
        }

        return Tests(group) is var tests && tests[0].Kind == TestKind.None
            ? $"{Best} shares that value with {Phrases.List(group)}, and their runs never vary."
            : $"{Best} cannot be told from {Names(group, "any")} ({Phrases.NotSignificant(tests)}).{Hidden(group)}";
    }

    // The widest of the intervals says how little the tie has shown.
    private string? Hidden(RankedLevel[] tied)
    {
        RankedLevel widest = tied.MaxBy(entry => Difference(entry) is { } one ? Math.Max(-one.Low, one.High) : -1)!;
        if (Difference(widest) is not { } interval)
        {
            return null;
        }

        // Both ends are shares of the mean, or neither is.
        double mean = Math.Max(-interval.Low, interval.High) < 10 * Math.Abs(_best.Mean!.Value) ? _best.Mean.Value : 0;
        string runs = widest.Level.Unsolved + _best.Level.Unsolved > 0 ? $"in {_words.Solved} runs, " : "";
        return $" That does not make them equal: {runs}the true mean {experiment.Measure} of {Phrases.Name(widest.Level)} "
            + $"may be anywhere from {Phrases.Offset(experiment, interval.Low, mean)} to "
            + $"{Phrases.Offset(experiment, interval.High, mean)} ({Phrases.Confidence(_evidence.Alpha)} interval).";

        static Interval? Difference(RankedLevel entry) => entry.Matchup!.Overall.Difference.Value;
    }

    private string? Untested(RankedLevel[] group)
    {
        Comparison tests = _evidence.Response!;
        string unit = _evidence.Units.Noun;
        PairwiseTests pairs = tests.PairsWith(_evidence.Position(_best.Level)!.Value);
        if (NeverMet(group[0]))
        {
            return $"{Best} shares no {(_evidence.Units.Strata > 1 ? _evidence.Units.StratumNoun : unit)} "
                + $"with {Phrases.List(group, "or")} on which both have a result, so they are not compared."
                + (_evidence.Units is { Kind: UnitKind.Blocks, Strata: 1 }
                    ? $" If the runs are independent, do not pair them by {unit}."
                    : "");
        }

        if (group[0].Matchup!.Test is not { } test)
        {
            return tests.Basis != VerdictBasis.None
                    ? $"{Best} has too few {unit}s in common with {Phrases.List(group)} for a test."
                : tests.HasUnsolved
                    ? $"There are too few results to test {Best} against {Phrases.List(group)}. "
                        + $"With {_words.Unsolved} runs, it takes at least {Figure.Count(pairs.FewestForRanks(), unit)}."
                : ranking.Matchups.Any(matchup => matchup.Claims.Any())
                    ? $"There are too few results to test {Best} against {Phrases.List(group)}."
                : null;
        }

        int fewest = tests.Basis == VerdictBasis.Ranks ? pairs.FewestForRanks() : pairs.FewestForUnvarying;
        string where = tests.Stratified ? $" on each {_evidence.Units.StratumNoun}" : "";
        string need = tests.Paired ? "in which they differ" : $"of each{where}, without ties";
        return $"No result could have told {Best} from {Names(group, "any")}: the {Phrases.Name(test.Kind).Replace("'s", "")} "
            + $"cannot reach p < {Figure.Of(_evidence.Alpha)} on these {Figure.Count(test.Count, unit)}. "
            + $"It takes at least {Figure.Count(fewest, unit)} {need}.";
    }

    private string Reversal(Matchup matchup) => matchup switch
    {
        { Partial: { } claim } => $"{Phrases.Name(claim.Better)} is significantly better than {Phrases.Name(claim.Worse)} where "
            + $"both ran ({Phrases.Significant([claim.Test])}), but lacks some of its problems, so neither is named the better.",
        { Deciding: { } claim } => $"No level is unbeaten: {Phrases.Name(claim.Better)} is significantly better than {Best} "
            + $"({Phrases.Significant([claim.Test])}), and is itself beaten by another.",
        _ => Phrases.Sentences($"{Places(matchup)}.", matchup.OverProblems?.Response is not { } test ? null
            : test.CouldTell ? $"Over the problems as a whole they cannot be told apart ({Phrases.NotSignificant([test])})."
            : $"{Figure.Count(test.Count, "problem")} are too few to tell them apart as a whole."),
    };

    private IEnumerable<string> TradeOffs() => With(Verdict.Mixed)
        .Where(entry => entry.Matchup!.IsTradeOff)
        .GroupBy(entry => (On(entry, Aspect.Response)!.Better == _best.Level, On(entry, Aspect.Feasibility) is null))
        .Select(same => TradeOff([.. same]));

    private static Claim? On(RankedLevel entry, Aspect aspect) =>
        entry.Matchup!.Overall.Claims.SingleOrDefault(claim => claim.Test.Aspect == aspect);

    private string TradeOff(RankedLevel[] group)
    {
        Claim[] results = [.. group.Select(entry => On(entry, Aspect.Response)!)];
        TestOutcome[] rates = [.. group.Select(entry => On(entry, Aspect.Feasibility)?.Test).OfType<TestOutcome>()];
        bool cheaper = results[0].Better == _best.Level;
        IEnumerable<Level> byRate = group.Select(entry => entry.Level).OrderBy(level => level.SolvedRate);
        string bound = byRate.DistinctBy(Phrases.Solved).Count() == 1 ? "" : cheaper ? "at least " : "at most ";
        return $"{Best} has significantly {(cheaper ? "better" : "worse")} results than {Phrases.List(group)}"
            + $"{(results[0].RestsOnSurvivors ? $" in the runs that are {_words.Solved}" : "")} "
            + $"({Phrases.Significant([.. results.Select(claim => claim.Test)])}). "
            + $"But it is {_words.Solved} {(cheaper ? "less" : "more")} often: in {Phrases.Solved(_best.Level)}, "
            + $"against {bound}{Phrases.Solved(cheaper ? byRate.First() : byRate.Last())}"
            + (rates is [] ? ", and the runs are too few to weigh one against the other." : $" ({Phrases.Significant(rates)}).");
    }

    private string Places(Matchup matchup)
    {
        IEnumerable<string> sides = new[] { matchup.First, matchup.Second }.Select(level =>
        {
            string[] where = [.. matchup.Local.Where(claim => claim.Better.Key == level.Key).Select(claim => claim.Where!)];
            return where is [] ? "on average" : $"on {Where(where)}";
        });
        return $"{Best} is significantly better than {Phrases.Name(matchup.Second)} {string.Join(", but worse ", sides)}";
    }

    private string Where(string[] places) => places.Length > 3 && ranking.OverProblems is not null
        ? $"{Figure.Whole(places.Length)} of {Figure.Count(ranking.Conditions.Count, "problem")}"
        : Phrases.List([.. places.Order(StringComparer.Ordinal)]);

    // A level that is beaten over the problems may still win on one of them.
    private string? Exception()
    {
        Claim[] lost = [.. With(Verdict.Worse).SelectMany(entry => entry.Matchup!.Local)
            .Where(claim => claim.Worse.Key == _best.Level.Key)];
        return lost is [] ? null
            : $"But on {Where([.. lost.Select(claim => claim.Where!).Distinct()])} it is significantly worse than "
                + $"{Figure.List([.. lost.Select(claim => Phrases.Name(claim.Better)).Distinct()], "or")}.";
    }
}
