namespace LayoutFarm;

/// <summary>A part of the plant that needs a piece of floor.</summary>
/// <param name="Id">What flows and layouts call it.</param>
/// <param name="Area">The least floor area it needs.</param>
public sealed record Department(string Id, double Area)
{
    /// <summary>What drawings call it, when that differs from the id.</summary>
    public string? Name { get; init; }

    /// <summary>The most that its long side may be, as a multiple of its short side.</summary>
    public double? MaxAspectRatio { get; init; }

    /// <summary>The least that its short side may be.</summary>
    public double? MinSide { get; init; }

    internal string Label => Name ?? Id;

    /// <summary>Both shape limits as one: the shortest side allowed to a rectangle of exactly this area.</summary>
    internal double NarrowestSide => Math.Max(MinSide ?? 0, MaxAspectRatio is { } ratio ? Math.Sqrt(Area / ratio) : 0);
}
