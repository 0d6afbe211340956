using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>What one island ends with.</summary>
/// <param name="Index">Its position in the ring.</param>
/// <param name="Objective">Its <see cref="IIsland.BestObjective"/>.</param>
/// <param name="Layout">Its best layout, not yet checked by the evaluator.</param>
/// <param name="Responses">The method's own figures for that layout.</param>
/// <param name="Evaluations">What it spent.</param>
/// <param name="Trace">How its objective fell, in a bounded number of points.</param>
internal sealed record IslandOutcome(
    int Index,
    double Objective,
    Layout Layout,
    IReadOnlyList<Response> Responses,
    long Evaluations,
    IReadOnlyList<TracePoint> Trace)
{
    /// <inheritdoc cref="IIsland.Finds"/>
    public IReadOnlyList<Layout> Finds { get; init; } = [];
}
