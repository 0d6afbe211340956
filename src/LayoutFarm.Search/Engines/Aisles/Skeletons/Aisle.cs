using LayoutFarm.Binary;
using LayoutFarm.Geometry;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>
/// A straight aisle with a row on each side. It runs as far as it is meant to, or until something is in the way.
/// </summary>
/// <param name="Id">What departments remember it by when aisles change.</param>
/// <param name="Line">Its centre line.</param>
/// <param name="From">Where it is meant to begin, which may be minus infinity.</param>
/// <param name="To">Where it is meant to end.</param>
/// <param name="LowDepth">The depth that the row on its lower side takes where there is room.</param>
/// <param name="HighDepth">Likewise on its upper side.</param>
internal readonly record struct Aisle(int Id, Segment Line, double From, double To, double LowDepth, double HighDepth)
{
    /// <summary>An aisle that ends where the line does.</summary>
    public static Aisle Along(Segment line, double depth) => new(0, line, line.From, line.To, depth, depth);

    /// <summary>An aisle that carries the line on as far as it can.</summary>
    public static Aisle Through(Segment line, double depth) =>
        new(0, line, double.NegativeInfinity, double.PositiveInfinity, depth, depth);

    /// <summary>The depth on side −1 or 1.</summary>
    public double Depth(int side) => side < 0 ? LowDepth : HighDepth;

    public Aisle WithDepth(int side, double depth) => side < 0 ? this with { LowDepth = depth } : this with { HighDepth = depth };

    public Aisle KeptIn(Archive archive) => new(
        archive.Kept(Id),
        new Segment(archive.Kept(Line.Vertical), archive.Kept(Line.At), archive.Kept(Line.From), archive.Kept(Line.To)),
        archive.Kept(From), archive.Kept(To), archive.Kept(LowDepth), archive.Kept(HighDepth));
}
