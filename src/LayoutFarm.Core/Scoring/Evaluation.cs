using LayoutFarm.LifeCycle;

namespace LayoutFarm;

/// <summary>What a layout costs and which constraints it breaks.</summary>
public sealed class Evaluation
{
    internal Evaluation(
        double cost, LifeCycleCost lifeCycle, IReadOnlyList<Violation> violations, IReadOnlyList<(string, double)> figures)
    {
        Cost = cost;
        LifeCycle = lifeCycle;
        Violations = violations;
        Figures = figures;
    }

    /// <summary>The material handling cost at mean flows.</summary>
    public double Cost { get; }

    /// <summary>The mean cost of moving departments from today's layout, and between the periods of a plan.</summary>
    public double MoveCost => LifeCycle.MoveCost;

    /// <summary>The move cost plus the handling cost of every period after the change, at mean values.</summary>
    public double TotalCost => LifeCycle.TotalCost;

    /// <summary>Every broken constraint.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>Whether the layout breaks no constraint.</summary>
    public bool Feasible => Violations.Count == 0;

    internal LifeCycleCost LifeCycle { get; }

    /// <summary>The other figures that follow from the problem and the layout alone, under their keys in a layout file.</summary>
    internal IReadOnlyList<(string Name, double Value)> Figures { get; }
}
