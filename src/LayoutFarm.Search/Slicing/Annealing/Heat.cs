using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Slicing.Annealing;

/// <summary>How freely a chain moves.</summary>
/// <param name="Temperature">In units of <see cref="SlicingLandscape.Step"/>.</param>
/// <param name="Tolerated">How many departments may break their shape limits at a time, on average.</param>
internal readonly record struct Heat(double Temperature, double Tolerated)
{
    /// <summary>Where a layout has no lasting order.</summary>
    public static Heat Molten { get; } = new(1.2, 16);

    /// <summary>Where a layout has all but stopped changing.</summary>
    public static Heat Frozen { get; } = new(0.05, 2);

    /// <summary>The heat at a fraction of the way through a geometric cooling.</summary>
    public Heat Towards(Heat end, double fraction) => new(
        Temperature * PortableMath.Pow(end.Temperature / Temperature, fraction),
        Tolerated * PortableMath.Pow(end.Tolerated / Tolerated, fraction));
}
