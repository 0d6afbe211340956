namespace LayoutFarm;

/// <summary>A layout that gives each department one upright rectangle.</summary>
/// <param name="departments">One placement for each department, in any order.</param>
public sealed class RectangleLayout(IEnumerable<Placement> departments) : Layout
{
    /// <summary>The departments and their rectangles.</summary>
    public IReadOnlyList<Placement> Departments { get; } = [.. departments];
}
