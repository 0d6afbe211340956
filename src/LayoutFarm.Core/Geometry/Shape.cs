namespace LayoutFarm;

/// <summary>The two sides of a rigid department, which may turn by a right angle.</summary>
/// <param name="Width">The extent along x when it is not turned.</param>
/// <param name="Height">The extent along y when it is not turned.</param>
public readonly record struct Shape(double Width, double Height)
{
    internal double LongSide => Math.Max(Width, Height);

    internal double ShortSide => Math.Min(Width, Height);
}
