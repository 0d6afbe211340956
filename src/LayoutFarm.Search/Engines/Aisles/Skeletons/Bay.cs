using System.Runtime.CompilerServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>
/// A rectangle of floor at one side of an aisle, in which departments stand in a row. Its skeleton uses it again when the aisles
/// change.
/// </summary>
internal sealed class Bay
{
    /// <summary>The position of its aisle in the skeleton.</summary>
    public int Aisle { get; private set; }

    /// <summary>That aisle's centre line.</summary>
    public Segment Line { get; private set; }

    /// <summary>−1 below the aisle, and 1 above it.</summary>
    public int Side { get; private set; }

    /// <summary>Its edge towards the aisle.</summary>
    public Segment Front { get; private set; }

    /// <summary>From there to its back.</summary>
    public double Depth { get; private set; }

    /// <summary>The place across of its back wall.</summary>
    public double Back => Front.At + Side * Depth;

    public Rectangle Box { get; private set; }

    /// <summary>
    /// The gaps to the nearest wall, obstacle or standing department. Wider ones than any margin may be left infinite.
    /// </summary>
    public Margins ToSolids { get; set; }

    /// <summary>The gaps to the nearest other bay, likewise.</summary>
    public Margins ToBays { get; set; }

    /// <summary>The other aisles at its ends and its back.</summary>
    public List<Neighbour> Neighbours { get; } = [];

    /// <summary>The columns in or near it, with x along the aisle and y from its front outwards.</summary>
    public List<Rectangle> Columns { get; } = [];

    /// <summary>A rectangle with x along an aisle, and y from an edge of it outwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rectangle Local(in Rectangle box, in Segment front, int side)
    {
        Rectangle aligned = front.Align(box);
        return aligned with { Y = side > 0 ? aligned.Y - front.At : front.At - aligned.Top };
    }

    public void Reset(int aisle, in Segment line, int side, in Segment front, double depth)
    {
        (Aisle, Line, Side, Front, Depth) = (aisle, line, side, front, depth);
        Box = Place(front.From, front.Length, 0, depth);
        ToSolids = ToBays = Margins.All(double.PositiveInfinity);
        Neighbours.Clear();
        Columns.Clear();
    }

    /// <summary>How far a place along the aisle lies past its nearer end; negative within it.</summary>
    public double Beyond(double along) => double.MaxNative(Front.From - along, along - Front.To);

    public Rectangle Local(in Rectangle box) => Local(box, Front, Side);

    /// <summary>The rectangle on the site of something that stands in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rectangle Place(double start, double width, double setback, double depth) =>
        Front.Align(new Rectangle(start, Side > 0 ? Front.At + setback : Front.At - setback - depth, width, depth));
}

/// <summary>Another aisle that touches a bay.</summary>
/// <param name="Aisle">Its position in the skeleton.</param>
/// <param name="Crosses">Whether it is at right angles to the bay's own.</param>
/// <param name="Line">Its centre line, as the bay's <see cref="Bay.Local(in Rectangle)"/> gives it.</param>
internal readonly record struct Neighbour(int Aisle, bool Crosses, Rectangle Line);
