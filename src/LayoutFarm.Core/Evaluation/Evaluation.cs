namespace LayoutFarm;

/// <summary>What a layout costs and which constraints it breaks.</summary>
public sealed class Evaluation
{
    internal Evaluation(double cost, IReadOnlyList<Violation> violations, IReadOnlyList<(string Name, double Value)> figures) =>
        (Cost, Violations, Figures) = (cost, violations, figures);

    /// <summary>The material handling cost at mean flows.</summary>
    public double Cost { get; }

    /// <summary>Every broken constraint.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>Whether the layout breaks no constraint.</summary>
    public bool Feasible => Violations.Count == 0;

    /// <summary>The other figures that follow from the problem and the layout alone, under their keys in a layout file.</summary>
    internal IReadOnlyList<(string Name, double Value)> Figures { get; }
}
