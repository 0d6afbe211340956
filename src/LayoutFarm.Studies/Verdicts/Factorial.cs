using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>
/// The analysis of variance of all the factors, and a ranking of each on its own. A ranked factor's row takes its test from that
/// ranking, so an effect has one error term wherever it is shown.
/// </summary>
internal sealed class Factorial
{
    private readonly Experiment _experiment;
    private readonly int[] _varied;
    private readonly Dictionary<int, Ranking> _rankings;

    /// <param name="experiment">Runs of which some have a value.</param>
    /// <param name="ranking">That of all its compared factors together.</param>
    public Factorial(Experiment experiment, Ranking ranking)
    {
        _experiment = experiment;
        _varied = [.. experiment.Varied()];
        Observation[] runs = CellMeans(experiment);
        Partition[] factors = [.. _varied.Select(factor => Partition.Of(runs.Select(run => run.Levels[factor])))];
        Partition? blocks = experiment.Paired ? Partition.Of(runs.Select(run => run.Block)) : null;
        Anova = Anova.Of([.. runs.Select(run => run.Value!.Value)], factors, blocks);

        // Seeds often suit one method on every problem, so across problems the residual never stands in.
        double cells = factors.Aggregate(1.0, (product, factor) => product * factor.Count);
        bool balanced = cells * blocks?.Count == runs.Length;
        ErrorTerm? residual = balanced && !experiment.UsesGaps ? ErrorTerm.Of(Anova) : null;
        int[] ranked = [.. _varied.Intersect(experiment.Compared)];
        Margins = ranked.Length < 2 ? [] : [.. ranked.Select(factor =>
            new Ranker(experiment, [factor]) { Within = [.. Partners(factor)], Residual = residual }.Rank(experiment.Scaled))];
        _rankings = ranked is [var only] ? new() { [only] = ranking } : Margins.ToDictionary(margin => margin.Factors[0]);
    }

    public Anova Anova { get; }

    /// <summary>A ranking of each compared factor, where there are several.</summary>
    public IReadOnlyList<Ranking> Margins { get; }

    /// <summary>Whether the highest interactions are left in the residual.</summary>
    public bool IsTruncated => Anova.Order < _varied.Length;

    public IReadOnlyList<Effect> Effects => field ??= [.. Anova.Terms.Select(EffectOf)];

    /// <summary>Those that are significant, or beyond doubt because nothing else varies.</summary>
    public IEnumerable<Effect> Interactions => Anova.Terms
        .Where(term => term.Factors.Count > 1)
        .Where(term => term.Test is { } test ? test.P < _experiment.Spec.Alpha : term.Squares > 0 && Anova.Fit.ErrorDf > 0)
        .Select(EffectOf);

    // Runs that share their levels and their block are repeated measurements, not replicates.
    private static Observation[] CellMeans(Experiment experiment)
    {
        IEnumerable<Observation> valued = experiment.Scaled.Where(run => run.Value is not null);
        double origin = valued.Select(run => run.Value!.Value).MinBy(Math.Abs);
        Observation[] runs = [.. valued.Select(run => run with { Value = RoundingNoise.Excess(run.Value!.Value, origin) })];
        int[] all = experiment.FactorsBut([]);
        return !experiment.HasRepeats ? runs : [.. runs.GroupBy(run => (run.Key(all), run.Block))
            .Select(same => same.First() with { Value = new Summary(same.Select(run => run.Value!.Value)).Mean })];
    }

    private IEnumerable<int> Partners(int factor) => Interactions
        .Where(effect => effect.Factors.Count == 2 && effect.Factors.Contains(factor))
        .Select(effect => effect.Factors.Single(other => other != factor));

    private Effect EffectOf(AnovaTerm term)
    {
        int[] factors = [.. term.Factors.Select(i => _varied[i])];
        if (factors is not [var only] || _rankings.GetValueOrDefault(only)?.Evidence is not { Response: { } tests } evidence)
        {
            return new(factors, term, term.Test, null);
        }

        bool own = tests.AnovaTest is { } test && (test.ErrorDf != Anova.Fit.ErrorDf || term.Test is null);
        return new(factors, term, tests.AnovaTest, own && evidence.Units.Kind != UnitKind.Runs ? evidence.Units.Noun : null);
    }
}

/// <summary>A row of the table of a <see cref="Factorial"/>.</summary>
/// <param name="Factors">Their positions in the experiment; none for the blocks.</param>
/// <param name="Term">Its sum of squares.</param>
/// <param name="Test">Null when there is no variation to test it against.</param>
/// <param name="Across">The units whose interaction with it is its error term; null if that is the residual.</param>
internal sealed record Effect(IReadOnlyList<int> Factors, AnovaTerm Term, TestResult? Test, string? Across);
