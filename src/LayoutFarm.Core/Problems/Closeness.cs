namespace LayoutFarm;

/// <summary>How much two departments should be near each other, flows aside. The pair counts in both directions.</summary>
/// <param name="A">The id of one department.</param>
/// <param name="B">The id of the other.</param>
/// <param name="Rating">A letter of Muther's chart, or a number.</param>
public sealed record Closeness(string A, string B, Rating Rating)
{
    /// <summary>The chart it belongs to, such as noise. Each chart is an objective of its own.</summary>
    public string? Chart { get; init; }
}
