using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Analysis;

/// <summary>A level, or a combination of levels, with its runs on the scale that is compared.</summary>
internal sealed record RankedLevel(string Name, IReadOnlyList<Observation> Runs)
{
    /// <summary>One value for each block; null when none of them is a solution.</summary>
    public Sample? Sample { get; init; }

    public Verdict Verdict { get; init; }

    /// <summary>The corrected p-value of its being worse than the best.</summary>
    public double? P { get; init; }

    public double? MeanRank { get; init; }

    /// <summary>Whether it is the best, or not shown to be worse.</summary>
    public bool Leads => Verdict is Verdict.Best or Verdict.Tied or Verdict.Untested;

    public double? BestRun(bool maximise) => maximise ? Runs.Max(run => run.Value) : Runs.Min(run => run.Value);

    public int Count(RunStatus status) => Runs.Count(run => run.Status == status);
}

internal enum Verdict
{
    /// <summary>It has no values to compare, or nothing to be compared with.</summary>
    Unranked,
    Best,
    Tied,
    Worse,
    Untested,
    Dropped,
}
