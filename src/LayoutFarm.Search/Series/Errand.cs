using LayoutFarm.Binary;
using LayoutFarm.Layouts;

namespace LayoutFarm.Search.Series;

/// <summary>One search of a series.</summary>
/// <param name="Weights">What it minimises, in the terms of its campaign.</param>
/// <param name="Share">Of the island's budget.</param>
internal sealed record Errand(double[] Weights, double Share)
{
    /// <summary>A budget for moves that is tighter than the problem's; infinite for none.</summary>
    public double MoveBudget { get; init; } = double.PositiveInfinity;

    /// <summary>The layout to improve; null for a search afresh.</summary>
    public Layout? Start { get; init; }

    public Errand KeptIn(Archive archive) => new(archive.Kept(Weights), archive.Kept(Share))
    {
        MoveBudget = archive.Kept(MoveBudget),
        Start = archive.Kept(Start),
    };
}
