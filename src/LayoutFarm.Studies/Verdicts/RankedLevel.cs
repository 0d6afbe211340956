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

    public string Name => Level.Name;

    /// <summary>Whether it is the best, or not shown to be worse.</summary>
    public bool Leads => Verdict is Verdict.Best or Verdict.Tied or Verdict.Untested or Verdict.Mixed;
}
