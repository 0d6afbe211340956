namespace LayoutFarm;

/// <summary>What a layout costs and which constraints it breaks.</summary>
public sealed class Evaluation
{
    internal Evaluation(double cost, IReadOnlyList<Violation> violations) => (Cost, Violations) = (cost, violations);

    /// <summary>The material handling cost at mean flows.</summary>
    public double Cost { get; }

    /// <summary>Every broken constraint.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>Whether the layout breaks no constraint.</summary>
    public bool Feasible => Violations.Count == 0;
}
