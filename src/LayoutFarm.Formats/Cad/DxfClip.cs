using LayoutFarm.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>The window that XCLIP leaves of an inserted block.</summary>
internal sealed class DxfClip(Region window)
{
    // A filter ends in two matrices of three rows and four columns.
    private const int Matrix = 12;

    /// <summary>Null unless the insertion is clipped.</summary>
    /// <param name="insert">The insertion.</param>
    /// <param name="frame">Takes the coordinates of its block to the drawing's.</param>
    /// <param name="tables">Where its filter is found.</param>
    public static DxfClip? Of(DxfRecord insert, Affine frame, DxfTables tables)
    {
        if (tables.Attached(insert, "ACAD_FILTER", "SPATIAL") is not { } filter || filter.Number(71, 1) == 0)
        {
            return null;
        }

        // The first matrix undoes the insertion as it was when it was clipped. The second leads into the boundary's own plane.
        double[] numbers = filter.Numbers(40);
        Affine toDrawing = numbers.Length < 2 * Matrix ? frame
            : frame.Around(Flat(numbers[^(2 * Matrix)..])).Around(Flat(numbers[^Matrix..]).Inverse());
        Point[] corners = [.. filter.Split(10).Select(corner => corner.At(10))];
        Point[] ring = [.. (corners.Length == 2 ? Rectangle.Around(corners).Corners : corners).Select(at => toDrawing.Map(at))];
        return new(Regions.Area(DxfLimits.InRange(ring, filter)));

        static Affine Flat(double[] rows) => new(new(rows[3], rows[7]), new(rows[0], rows[4]), new(rows[1], rows[5]));
    }

    /// <summary>What shows of an item.</summary>
    public IEnumerable<CadItem> Apply(CadItem item) => item switch
    {
        CadBlock block => [block with { Items = [.. block.Items.SelectMany(Apply)] }],
        CadText { At: var at } when !window.Intersects(Regions.Dot(at)) => [],
        CadPoint { At: var at } when !window.Intersects(Regions.Dot(at)) => [],
        CadPath path when !window.Covers(Regions.Line([.. path.Box.Corners, path.Box.Corners[0]])) => Parts(path),
        _ => [item],
    };

    private IEnumerable<CadPath> Parts(CadPath path)
    {
        if (path.Band is not [])
        {
            return Areas(path with { Band = [], IsClosed = true, IsFilled = true }, Regions.Covered(path));
        }

        return path.IsClosed && Regions.Area(path.Points, path.Islands) is { IsEmpty: false } area ? Areas(path, area)
            : Regions.Lines(Regions.Line(path.Lines.First()).CutTo(window))
                .Select(line => path with { Points = line, IsClosed = false });
    }

    private IEnumerable<CadPath> Areas(CadPath path, Region area) => area.CutTo(window).Pieces()
        .Select(Regions.Rings).Select(rings => path with { Points = rings[0], Islands = rings[1..] });
}
