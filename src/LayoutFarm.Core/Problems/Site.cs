namespace LayoutFarm;

/// <summary>A rectangular floor with its origin at the lower left.</summary>
/// <param name="Width">The extent along x.</param>
/// <param name="Height">The extent along y.</param>
public sealed record Site(double Width, double Height)
{
    internal double Area => Width * Height;

    internal double LongSide => Math.Max(Width, Height);

    internal double ShortSide => Math.Min(Width, Height);
}
