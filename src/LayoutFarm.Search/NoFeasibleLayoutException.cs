namespace LayoutFarm;

/// <summary>A search spent its budget without finding a layout that meets every constraint.</summary>
public sealed class NoFeasibleLayoutException : Exception
{
    internal NoFeasibleLayoutException(string message, IReadOnlyList<Violation> violations)
        : base(message) => Violations = violations;

    /// <summary>The constraints that the closest attempt still broke.</summary>
    public IReadOnlyList<Violation> Violations { get; }
}
