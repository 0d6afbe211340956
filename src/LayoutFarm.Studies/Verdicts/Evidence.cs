using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>Tests some levels on two things: their results, and how often they have one.</summary>
internal sealed class Evidence
{
    // How far behind an unsolved run is put, as multiples of the widest gap among the others. More would take longer.
    private static readonly double[] Setbacks = [1, 0.25, 0.5, 2];

    private readonly Level[] _solved;
    private readonly Lazy<Evidence>[] _filled;
    private readonly Dictionary<string, Level> _levels;
    private readonly Dictionary<Level, int> _inResponse;
    private readonly Dictionary<Level, int> _inFeasibility = [];
    private readonly Dictionary<IReadOnlyList<PairTest>, Dictionary<(int, int), PairTest>> _families = [];

    /// <param name="experiment">The design.</param>
    /// <param name="units">Those of the levels that are compared.</param>
    /// <param name="alpha">The chance of any false claim.</param>
    /// <param name="residual">That of the whole factorial, which may stand in for the levels' own error term.</param>
    public Evidence(Experiment experiment, ExperimentalUnits units, double alpha, ErrorTerm? residual)
    {
        IReadOnlyList<Level> levels = units.Levels;
        _filled = [.. Setbacks.Select(by => new Lazy<Evidence>(() => new(experiment, units.Filled(by), Alpha, residual: null)))];
        Maximise = experiment.Maximise;
        _levels = levels.ToDictionary(level => level.Key);
        Units = units;
        if (levels.Any(level => level.Unsolved > 0) && Present(levels, units.Feasibility()) is { Length: > 1 } rates)
        {
            _inFeasibility = rates.Index().ToDictionary(rate => rate.Item.Level, rate => rate.Index);
            Feasibility = new([.. rates.Select(rate => rate.Sample)]);
        }

        // A few unsolved runs cannot show a difference in rates, so they take nothing from alpha (Tarone, 1990).
        SharesAlpha = Feasibility?.CanTell(alpha / 2) ?? false;
        Alpha = SharesAlpha ? alpha / 2 : alpha;

        (Level Level, Sample Sample)[] solved = Present(levels, units.Responses());
        _solved = [.. solved.Select(entry => entry.Level)];
        _inResponse = _solved.Index().ToDictionary(level => level.Item, level => level.Index);
        bool overProblems = units.Kind == UnitKind.Strata && experiment.UsesGaps;
        Response = solved is [] ? null : new(
            [.. solved.Select(entry => entry.Sample)], Alpha, Maximise, experiment.Spec.Lead, overProblems,
            residual is null ? null : residual with { Squares = residual.Squares / units.Strata });
    }

    public ExperimentalUnits Units { get; }

    public bool Maximise { get; }

    /// <summary>Of the levels that have a solution; null if none has.</summary>
    public Comparison? Response { get; }

    /// <summary>Null unless some runs are unsolved.</summary>
    public RateTests? Feasibility { get; }

    /// <summary>Whether feasibility could differ significantly, so that each of the two questions has half of alpha.</summary>
    public bool SharesAlpha { get; }

    /// <summary>What each corrected p-value is held against.</summary>
    public double Alpha { get; }

    /// <summary>
    /// The levels that have a solution, by mean rank or by mean. Those with more unsolved runs come later, since an order that no
    /// test bears out must not reward them.
    /// </summary>
    public IEnumerable<Level> Order =>
        (Response?.Order ?? []).Select(i => _solved[i]).OrderByDescending(level => level.SolvedRate);

    /// <summary>Its own level with the same key as one from another ranking.</summary>
    public Level? Find(Level level) => _levels.GetValueOrDefault(level.Key);

    /// <summary>A level's position among the samples of <see cref="Response"/>.</summary>
    public int? Position(Level level) => _inResponse.TryGetValue(level, out int position) ? position : null;

    public Sample? SampleOf(Level level) => Position(level) is { } position ? Response!.Samples[position] : null;

    public double? MeanRank(Level level) => Position(level) is { } position ? Response!.MeanRanks[position] : null;

    public IReadOnlyList<PairTest> FeasibilityTests(Level level) =>
        _inFeasibility.TryGetValue(level, out int position) ? Feasibility!.With(position) : [];

    public PairEvidence Between(Level first, Level second)
    {
        PairEvidence results = Checked(OnResults(first, second), first, second);
        if (!SharesAlpha || OnFeasibility(first, second) is not { } feasibility)
        {
            return results;
        }

        // A mean of the few runs that were feasible is nothing to set against a lost test of feasibility.
        IEnumerable<Claim> standing = results.Claims
            .Where(claim => !claim.RestsOnSurvivors || MeanRank(claim.Better) < MeanRank(claim.Worse));
        return results with { Claims = [feasibility, .. standing] };
    }

    private static (Level Level, Sample Sample)[] Present(IReadOnlyList<Level> levels, Sample?[] samples) =>
        [.. levels.Zip(samples).Where(entry => entry.Second is not null).Select(entry => (entry.First, entry.Second!))];

    private static TestKind KindOf(Comparison tests) => (tests.Basis, tests.Paired) switch
    {
        (VerdictBasis.Ranks, true) => TestKind.Wilcoxon,
        (VerdictBasis.Ranks, false) => TestKind.MannWhitney,
        (VerdictBasis.Anova, _) when tests.Samples.Count > 2 => TestKind.Tukey,
        (VerdictBasis.Anova, _) when tests.Stratified || tests.IsPooled => TestKind.Anova,
        (VerdictBasis.Anova, false) => TestKind.StudentT,
        (_, true) => TestKind.PairedT,
        (_, false) => TestKind.WelchT,
    };

    /// <summary>
    /// Unsolved runs change the choice of tests, and that must not help their level. So where one level has more of them, the
    /// pair is also tested as complete data would be. That level loses if it does so with those runs at their worst, and wins
    /// only if it does so wherever they are put.
    /// </summary>
    private PairEvidence Checked(PairEvidence results, Level first, Level second)
    {
        (Level steady, Level shaky) = first.SolvedRate > second.SolvedRate ? (first, second) : (second, first);
        if (shaky.Solved == 0 || shaky.SolvedRate == steady.SolvedRate || results.Claims.Any(claim => claim.Better == steady))
        {
            return results;
        }

        // Among so few runs that ranks can show nothing, a value that we made up counts for much, and so must show more.
        double alpha = Response!.Basis == VerdictBasis.Ranks ? Alpha : Alpha / 3;
        if (Filled(_filled[0]) is { Claims: [var claim], Response: { } test } && claim.Better.Key == steady.Key
            && Claim.Of(steady, shaky, direction: 1, higherIsBetter: true, test, alpha) is { } lost)
        {
            return results with { Response = test, Claims = [lost] };
        }

        return results.Claims is [{ RestsOnSurvivors: false }]
            && _filled.Select(Filled).FirstOrDefault(check => check.Claims.All(won => won.Better.Key != shaky.Key)) is { } doubt
            ? results with { Response = doubt.Response, Claims = [] }
            : results;

        PairEvidence Filled(Lazy<Evidence> filled)
        {
            PairEvidence check = filled.Value.OnResults(filled.Value.Find(steady)!, filled.Value.Find(shaky)!);
            return check with { Response = check.Response is { } outcome ? outcome with { AtWorst = true } : null };
        }
    }

    private PairEvidence OnResults(Level first, Level second)
    {
        if (Response is not { } tests || Position(first) is not { } a || Position(second) is not { } b)
        {
            return new(null, []);
        }

        if (tests.Basis == VerdictBasis.Constant)
        {
            var plain = new TestOutcome(TestKind.None, tests.Samples[a].Values.Length, Units.Noun, null);
            return tests.PlainOrder(a, b) is { } order
                ? With(plain, Claim.Of(first, second, order, higherIsBetter: false, plain, Alpha))
                : new(null, []);
        }

        if (Pair(tests.DecidingWith(a), a, b) is not { } pair)
        {
            return new(null, []);
        }

        TestOutcome outcome = Outcome(KindOf(tests), pair, tests.Gate?.P ?? 0);
        Claim? claim = Claim.Of(_solved[pair.A], _solved[pair.B], pair.Test.Direction, Maximise, outcome, Alpha);
        return With(outcome, claim) with { Difference = new(() => Difference(tests, a, b)) };

        static PairEvidence With(TestOutcome test, Claim? claim) => new(test, claim is null ? [] : [claim]);
    }

    private Claim? OnFeasibility(Level first, Level second)
    {
        if (!_inFeasibility.TryGetValue(first, out int a) || !_inFeasibility.TryGetValue(second, out int b)
            || Pair(Feasibility!.With(a), a, b) is not { } pair)
        {
            return null;
        }

        TestKind kind = !Feasibility.Paired ? TestKind.Fisher
            : Feasibility.Samples[a].Values.Length < first.Runs.Count ? TestKind.Sign
            : TestKind.McNemar;
        int direction = pair.A == a ? pair.Test.Direction : -pair.Test.Direction;
        return Claim.Of(first, second, direction, true, Outcome(kind, pair, overallP: 0), Alpha);
    }

    private TestOutcome Outcome(TestKind kind, PairTest pair, double overallP) =>
        new(kind, pair.Count, Units.Noun, Math.Max(pair.P, overallP))
        {
            PIsLeast = pair.LeastP > 0 && Math.Max(pair.P, overallP) <= pair.LeastP,
            CouldTell = pair.LeastP < Alpha || pair is { Test.LeastP: 1, Count: > 1 },
        };

    // Rank tests give no interval for a mean, so the t-tests' stands beside them.
    private Interval? Difference(Comparison tests, int a, int b)
    {
        PairTest? pair = Pair(tests.Basis == VerdictBasis.Anova ? tests.PairsWith(a).Tukey : tests.PairsWith(a).TTests, a, b);
        return pair?.Interval?.Value is not { } interval ? null : pair.A == b ? interval : new(-interval.High, -interval.Low);
    }

    private PairTest? Pair(IReadOnlyList<PairTest> family, int a, int b)
    {
        if (!_families.TryGetValue(family, out Dictionary<(int, int), PairTest>? pairs))
        {
            _families[family] = pairs = family.ToDictionary(pair => (pair.A, pair.B));
        }

        return pairs.GetValueOrDefault((a, b)) ?? pairs.GetValueOrDefault((b, a));
    }
}
