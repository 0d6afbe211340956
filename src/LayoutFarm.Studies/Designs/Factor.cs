namespace LayoutFarm.Studies.Designs;

/// <summary>
/// What a study varies: the problem, the method, a layout, the site, the budget or a setting. Levels are as written.
/// </summary>
internal sealed record Factor(string Name, IReadOnlyList<string> Levels)
{
    public const string Problem = "problem";
    public const string Method = "method";
    public const string Layout = "layout";
    public const string Site = "site";
    public const string Budget = "budget";

    /// <summary>Whether its levels are drawn from a range. Such factors vary together instead of being crossed.</summary>
    public bool Sampled { get; init; }

    /// <summary>Its name does not say, since a user's method may have a setting of that name.</summary>
    public bool IsBudget { get; init; }
}
