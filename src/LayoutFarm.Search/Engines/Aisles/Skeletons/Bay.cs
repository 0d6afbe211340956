using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>A rectangle of floor at one side of an aisle, in which departments stand in a row.</summary>
/// <param name="aisle">The position of its aisle in the skeleton.</param>
/// <param name="line">That aisle's centre line.</param>
/// <param name="side">−1 below the aisle, and 1 above it.</param>
/// <param name="front">Its edge towards the aisle.</param>
/// <param name="depth">From there to its back.</param>
internal sealed class Bay(int aisle, Segment line, int side, Segment front, double depth)
{
    public int Aisle { get; } = aisle;

    public Segment Line { get; } = line;

    public int Side { get; } = side;

    public Segment Front { get; } = front;

    public double Depth { get; } = depth;

    public Rectangle Box { get; } = front.Align(new(front.From, side > 0 ? front.At : front.At - depth, front.Length, depth));

    /// <summary>
    /// The gaps to the nearest wall, obstacle or standing department. Wider ones than any margin may be left infinite.
    /// </summary>
    public Margins ToSolids { get; set; } = Margins.All(double.PositiveInfinity);

    /// <summary>The gaps to the nearest other bay, likewise.</summary>
    public Margins ToBays { get; set; } = Margins.All(double.PositiveInfinity);

    /// <summary>The other aisles that touch it.</summary>
    public List<int> Neighbours { get; } = [];

    /// <summary>The columns in or near it, with x along the aisle and y from its front outwards.</summary>
    public List<Rectangle> Columns { get; } = [];

    /// <summary>A rectangle with x along an aisle, and y from an edge of it outwards.</summary>
    public static Rectangle Local(in Rectangle box, in Segment front, int side)
    {
        Rectangle aligned = front.Align(box);
        return aligned with { Y = side > 0 ? aligned.Y - front.At : front.At - aligned.Top };
    }

    public Rectangle Local(in Rectangle box) => Local(box, Front, Side);

    /// <summary>The rectangle on the site of something that stands in it.</summary>
    public Rectangle Place(double start, double width, double setback, double depth) =>
        Front.Align(new Rectangle(start, Side > 0 ? Front.At + setback : Front.At - setback - depth, width, depth));
}
