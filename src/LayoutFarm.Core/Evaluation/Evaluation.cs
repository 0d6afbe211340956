namespace LayoutFarm;

/// <summary>What a layout costs and which constraints it breaks.</summary>
public sealed class Evaluation
{
    internal Evaluation(
        double cost, LifeCycleCost life, IReadOnlyList<Violation> violations, IReadOnlyList<(string, double)> figures)
    {
        Cost = cost;
        Life = life;
        Violations = violations;
        Figures = figures;
    }

    /// <summary>The material handling cost at mean flows.</summary>
    public double Cost { get; }

    /// <summary>The mean cost of moving departments from today's layout, and between the periods of a plan.</summary>
    public double MoveCost => Life.MoveCost;

    /// <summary>The move cost plus the handling cost of every period after the change, at mean values.</summary>
    public double TotalCost => Life.TotalCost;

    /// <summary>Every broken constraint.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>Whether the layout breaks no constraint.</summary>
    public bool Feasible => Violations.Count == 0;

    internal LifeCycleCost Life { get; }

    /// <summary>The other figures that follow from the problem and the layout alone, under their keys in a layout file.</summary>
    internal IReadOnlyList<(string Name, double Value)> Figures { get; }
}
