using LayoutFarm.LifeCycle;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Studies.Runs;

/// <summary>The responses that a study may analyse, so that a misspelt one is refused before any run.</summary>
internal static class ResponseNames
{
    public const string Evaluations = "evaluations";
    public const string Seconds = "seconds";
    public const string Hypervolume = "hypervolume", Epsilon = "epsilon", Members = "members";

    /// <summary>Those of a study with objectives. In any other, a program may have its own of these names.</summary>
    public static IReadOnlyList<string> OfFronts { get; } = [Hypervolume, Epsilon, Members, Evaluations, Seconds];

    public static IReadOnlyList<string> All { get; } =
    [
        Response.Cost, Evaluations, Seconds, .. SimulationResponses.Names,
        LifeCycleCost.MoveCostKey, LifeCycleCost.TotalCostKey, LifeCycleCost.MovesKey,
        RelayoutSavings.Saving, RelayoutSavings.NetSaving, RelayoutSavings.Payback,
        "tlc", "srf", "auf", "areaError", "siteWidth", "siteHeight",
        "fls", "closeness", "di", "dominantProbability", "descents",
        "costMean", "costVariance", "closenessMean", "closenessVariance",
    ];

    /// <summary>Whether a program may report a figure of its own under this name. It must not pass for one of ours.</summary>
    public static bool IsFree(string name) => DeclaredSetting.NameFault(name) is null && Find(name) is null;

    /// <summary>A name may be qualified, as <c>closeness.noise</c> is by its chart.</summary>
    public static string? Find(string name) =>
        All.FirstOrDefault(known => known.Equals(name.Split('.')[0], StringComparison.OrdinalIgnoreCase)) is { } found
            ? found + name[found.Length..]
            : null;
}
