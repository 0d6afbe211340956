using LayoutFarm.Search.Annealing;

namespace LayoutFarm.Search.Engines.Slicing.Chains;

/// <summary>How freely a chain moves.</summary>
/// <param name="Temperature">In units of <see cref="SlicingLandscape.Step"/>.</param>
/// <param name="Tolerated">How many departments may break their shape limits at a time, on average.</param>
internal readonly record struct Heat(double Temperature, double Tolerated)
{
    /// <summary>Where a layout has no lasting order.</summary>
    public static Heat Molten { get; } = new(1.2, 16);

    /// <summary>Where a layout has all but stopped changing.</summary>
    public static Heat Frozen { get; } = new(0.05, 2);

    /// <summary>The heat at some point of a cooling from this one to another.</summary>
    public Heat Towards(Heat end, Cooling cooling) =>
        new(cooling.Between(Temperature, end.Temperature), cooling.Between(Tolerated, end.Tolerated));
}
