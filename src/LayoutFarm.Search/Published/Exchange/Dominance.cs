using LayoutFarm.Numerics;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.Exchange;

/// <summary>How a score compares with all layouts, taken to be normal (Chen and Sha, equations 16 and 17).</summary>
internal sealed class Dominance
{
    private readonly double _sd;

    public Dominance(WeightedObjective objective, double confidence)
    {
        // A criterion that is the same for every layout adds nothing to the score, and so nothing to its variance.
        _sd = Math.Sqrt(objective.Weights.Where((_, m) => objective.Moments[m].Sd > 0).Sum(weight => weight * weight));
        Index = _sd > 0 ? NormalDistribution.Quantile(1 - confidence) * _sd : 0;
    }

    /// <summary>The dominant index: a layout that scores below it beats a random one with the given confidence.</summary>
    public double Index { get; }

    /// <summary>The dominant probability: that a layout with this score beats a random one.</summary>
    public double Probability(double score) => _sd > 0 ? NormalDistribution.Below(-score / _sd) : 0.5;
}
