using LayoutFarm.Geometry;

namespace LayoutFarm;

/// <summary>A department's rectangle.</summary>
/// <param name="Id">The department's id.</param>
/// <param name="X">The left edge.</param>
/// <param name="Y">The lower edge.</param>
/// <param name="Width">The extent along x.</param>
/// <param name="Height">The extent along y.</param>
public readonly record struct Placement(string Id, double X, double Y, double Width, double Height)
{
    internal Placement(string id, Rectangle box)
        : this(id, box.X, box.Y, box.Width, box.Height)
    {
    }

    internal Rectangle Box => new(X, Y, Width, Height);

    internal double Right => X + Width;

    internal double Top => Y + Height;

    internal Point Centre => Box.Centre;
}
