using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Studies.Analysis;

/// <summary>Runs as the analysis sees them, whether a study made them or another solver did.</summary>
/// <param name="Factors">The names of what was varied.</param>
/// <param name="Runs">One observation for each run.</param>
/// <param name="Spec">The response, and how strictly it is compared.</param>
/// <param name="Paired">Whether runs of one block share their luck, as those of one seed do.</param>
internal sealed record Experiment(IReadOnlyList<string> Factors, IReadOnlyList<Observation> Runs, AnalysisSpec Spec, bool Paired)
{
    public string BlockName { get; init; } = "replicate";

    /// <summary>What the runs are of, where no factor names their problem.</summary>
    public string ProblemName { get; init; } = "all runs";

    /// <summary>That of the first cell, if one is stated. The others are of its kind.</summary>
    public Budget? Budget { get; init; }

    /// <summary>The position of a factor of budgets, at each of which the other factors' levels are ranked.</summary>
    public int? BudgetFactor { get; init; }

    /// <summary>The position of the factor across whose levels raw responses are never compared.</summary>
    public int? ProblemFactor { get; init; }

    /// <summary>The runs of levels that a race has dropped. They are listed, but take no part in the last look.</summary>
    public Func<Observation, bool> IsDropped { get; init; } = _ => false;

    /// <summary>The positions of the factors whose combinations are ranked.</summary>
    public IReadOnlyList<int> Compared => [.. Enumerable.Range(0, Factors.Count).Where(factor => factor != ProblemFactor)];

    /// <summary>What is compared, as it reads after "mean".</summary>
    public string Measure => UsesGaps ? $"{Spec.Response} gap" : Spec.Response;

    public string AxisLabel => UsesGaps ? $"{Measure} (%)" : Measure;

    public bool UsesGaps => ProblemFactor is not null && Factors.Count > 1;

    public bool Maximise => Spec.Maximise && !UsesGaps;

    /// <summary>The size of the numbers that the compared values were worked out from, where it exceeds their own.</summary>
    public double HiddenOffset => UsesGaps ? 100 : 0;

    /// <summary>The runs with the values that are compared: responses, or across problems their gaps in percent.</summary>
    public IReadOnlyList<Observation> Scaled => field ??= Scale();

    /// <summary>Whether some runs share both their levels and their block.</summary>
    public bool HasRepeats => Paired
        && Level.Of(this, Runs, FactorsBut([])).Any(cell => cell.Runs.DistinctBy(run => run.Block).Count() < cell.Runs.Count);

    /// <summary>The positions of the factors that have more than one level.</summary>
    public IEnumerable<int> Varied() =>
        Enumerable.Range(0, Factors.Count).Where(factor => Runs.Any(run => run.Levels[factor] != Runs[0].Levels[factor]));

    public int[] FactorsBut(IEnumerable<int> factors) => [.. Enumerable.Range(0, Factors.Count).Except(factors)];

    /// <summary>The experiment before a race dropped any level. Later runs are of levels picked for their luck.</summary>
    public Experiment BeforeDrops()
    {
        IReadOnlyList<int> compared = Compared;
        return Runs.Where(IsDropped).GroupBy(run => run.Key(compared)).Min(level => (int?)level.Max(run => run.Block)) is { } last
            ? new(Factors, [.. Runs.Where(run => run.Block <= last)], Spec, Paired)
            {
                ProblemFactor = ProblemFactor,
                ProblemName = ProblemName,
            }
            : this;
    }

    /// <summary>Some of the runs as an experiment of their own, in which no factor is the problem.</summary>
    public Experiment Part(IReadOnlyList<Observation> runs, double alpha) =>
        new(Factors, runs, Spec with { Alpha = alpha }, Paired) { BlockName = BlockName, Budget = Budget };

    public string Name(IReadOnlyList<string> levels, IEnumerable<int> factors) =>
        string.Join(", ", factors.Select(factor => Level.Label(Factors[factor], levels[factor])));

    private Observation[] Scale()
    {
        double[] values = RoundingNoise.Remove([.. Runs.Select(run => run.Value ?? double.NaN)]);
        Observation[] runs = [.. Runs.Select((run, i) => run.Value is null ? run : run with { Value = values[i] })];
        if (ProblemFactor is not { } problem || !UsesGaps)
        {
            return runs;
        }

        var gaps = runs.Where(run => run.Value is not null)
            .GroupBy(run => run.Levels[problem], run => run.Value!.Value)
            .ToDictionary(found => found.Key, Gap);
        return [.. runs.Select(run => run.Value is { } value ? run with { Value = gaps[run.Levels[problem]](value) } : run)];
    }

    private Func<double, double> Gap(IGrouping<string, double> found)
    {
        // Nothing is a percentage of zero, so where the best is zero the worst sets the scale.
        double best = Spec.BestKnown?.Of(found.Key) ?? (Spec.Maximise ? found.Max() : found.Min());
        double scale = best != 0 ? Math.Abs(best) : found.Max(Math.Abs);
        return value => value == best ? 0 : 100 * (Spec.Maximise ? best - value : value - best) / scale;
    }
}
