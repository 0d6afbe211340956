using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>An upright piece of floor.</summary>
/// <param name="X">The left edge.</param>
/// <param name="Y">The lower edge.</param>
/// <param name="Width">The extent along x.</param>
/// <param name="Height">The extent along y.</param>
public readonly record struct Rectangle(double X, double Y, double Width, double Height)
{
    internal double Right => X + Width;

    internal double Top => Y + Height;

    internal double Area => Width * Height;

    internal double LongSide => Math.Max(Width, Height);

    internal double ShortSide => Math.Min(Width, Height);

    internal Point Centre => new(X + Width / 2, Y + Height / 2);

    /// <summary>For example: <c>4 x 3 at (10, 0)</c>.</summary>
    internal string InWords => $"{Figure.Size(Width, Height)} at ({Figure.Of(X)}, {Figure.Of(Y)})";

    /// <summary>The part that both cover, if it is wider and higher than <paramref name="slack"/>.</summary>
    internal Rectangle? Overlap(Rectangle other, double slack = 0)
    {
        double x = Math.Max(X, other.X), y = Math.Max(Y, other.Y);
        double width = Math.Min(Right, other.Right) - x, height = Math.Min(Top, other.Top) - y;
        return width > slack && height > slack ? new Rectangle(x, y, width, height) : null;
    }

    /// <summary>The Euclidean distance between the two, taken as points (x, y, width, height).</summary>
    internal double Difference(Rectangle other)
    {
        double dx = X - other.X, dy = Y - other.Y, dw = Width - other.Width, dh = Height - other.Height;
        return Math.Sqrt(dx * dx + dy * dy + dw * dw + dh * dh);
    }
}
