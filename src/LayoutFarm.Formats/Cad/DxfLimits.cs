using LayoutFarm.Geometry;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Cad;

/// <summary>The largest drawings accepted. A few blocks that insert each other can stand for billions of lines.</summary>
internal static class DxfLimits
{
    /// <summary>Entities and their vertices, with each block counted as often as it is inserted.</summary>
    public const int Elements = 5_000_000;

    public const int Nesting = 16;

    /// <summary>Straight lines and chords of walls, or loose ones of another kind. They are crossed with each other.</summary>
    public const int LooseLines = 50_000;

    /// <summary>The places where those lines meet.</summary>
    public const int Crossings = 100_000;

    /// <summary>Shapes on one layer, and the corners of one shape.</summary>
    public const int Shapes = 5_000;

    public static Point[] InRange(Point[] points, DxfRecord entity) =>
        points.All(point => Math.Abs(point.X) + Math.Abs(point.Y) <= Limits.Magnitude)
            ? points
            : throw new InputException(entity.Place, $"this {entity.Type} lies out of range.");

    public static void Require(long count, int limit, string what, string place)
    {
        if (count > limit)
        {
            throw new InputException(place, $"it has more than the limit of {Figure.Whole(limit)} {what}. "
                + "Copy what the layout needs to a new drawing.");
        }
    }
}
