using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>A level at its place in a ranking.</summary>
/// <param name="Level">It, with its runs on the scale that is compared.</param>
/// <param name="Verdict">How it stands.</param>
/// <param name="Mean">Null when it has no solution.</param>
internal sealed record RankedLevel(Level Level, Verdict Verdict, double? Mean)
{
    /// <summary>The leading level against this one; null for the leader itself, and for a level that was not compared.</summary>
    public Matchup? Matchup { get; init; }

    /// <summary>Whether it ran on other blocks or strata than the leader, so that the two means do not compare.</summary>
    public bool RanElsewhere { get; init; }

    /// <summary>Its mean less the leader's, where both ran; null if they have no results there.</summary>
    public double? Margin { get; init; }

    public string Name => Level.Name;

    /// <summary>Whether it is the best, or not shown to be worse.</summary>
    public bool Leads => Verdict is Verdict.Best or Verdict.Tied or Verdict.Untested or Verdict.Mixed;
}
