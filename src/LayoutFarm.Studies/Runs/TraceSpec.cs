using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Studies.Runs;

/// <summary>How much of their course a study's runs keep.</summary>
/// <param name="Replicates">The first so many are traced.</param>
/// <param name="Points">The most for each island.</param>
internal sealed record TraceSpec(int Replicates, int Points)
{
    /// <summary>Enough to plot, and bounded in a large study.</summary>
    public static TraceSpec Usual { get; } = new(30, SearchTask.UsualTracePoints);
}
