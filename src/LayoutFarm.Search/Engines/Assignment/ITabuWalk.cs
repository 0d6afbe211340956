using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>The parameters of a walk. Tenures are iterations for each location, and aspiration for the square of them.</summary>
internal readonly record struct TabuRules(double MinTenure, double MaxTenure, double Aspiration);

/// <summary>A <see cref="TabuWalk{T}"/>, whichever numbers it counts in.</summary>
internal interface ITabuWalk
{
    int Iteration { get; }

    ScoredAssignment Best { get; }

    static ITabuWalk For(QuadraticCost cost, TabuRules rules, Rng rng) => cost.FitsInt32
        ? new TabuWalk<int>(new CostTerms<int>(cost), rules, rng)
        : new TabuWalk<double>(new CostTerms<double>(cost), rules, rng);

    /// <summary>Improves a start by an <see cref="ExchangeCooling"/>.</summary>
    void Cool(Span<int> places, WorkMeter work);

    void Start(ReadOnlySpan<int> places);

    void Step();

    void KeepIn(Archive archive);
}
