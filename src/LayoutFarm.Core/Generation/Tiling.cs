namespace LayoutFarm.Generation;

/// <summary>Rooms and aisles that fill a rectangle at the origin, with every wall on a whole decimetre.</summary>
internal sealed record Tiling(Rectangle Bounds, Rectangle[] Rooms, Rectangle[] Aisles)
{
    /// <summary>No room exceeds it. One limit for all tells a search nothing about any room's shape.</summary>
    public const double MaxAspectRatio = 4;

    /// <summary>The side in metres of a square room of the mean area.</summary>
    public const double MeanSide = 8;

    public static double Snap(double length) => Math.Round(length, 1);

    /// <summary>Rooms that are given the same edge share it, because edges are rounded before sides are taken.</summary>
    public static Rectangle Between(double left, double right, double bottom, double top) =>
        new(Snap(left), Snap(bottom), Snap(Snap(right) - Snap(left)), Snap(Snap(top) - Snap(bottom)));
}
