using LayoutFarm.Geometry;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.Polygonize;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>What open lines enclose together, as found by NetTopologySuite.</summary>
internal static class LooseLines
{
    /// <summary>The lines joined end to end, wherever just two of them meet.</summary>
    public static Point[][] Joined(IEnumerable<Point[]> lines)
    {
        var merger = new LineMerger();
        merger.Add(Segments(lines));
        return [.. merger.GetMergedLineStrings().Select(Regions.Points)];
    }

    /// <summary>Each piece of floor that the lines cut off, wherever they meet or cross.</summary>
    public static Polygon[] Faces(IEnumerable<Point[]> lines)
    {
        var polygonizer = new Polygonizer();
        polygonizer.Add(Regions.Union(Segments(lines)));
        return [.. polygonizer.GetPolygons().Cast<Polygon>()];
    }

    /// <summary>Stops if there are too many to cross with each other.</summary>
    public static void RequireFew(IReadOnlyList<Point[]> lines, CadItem first)
    {
        DxfLimits.Require(lines.Sum(line => line.Length - 1L), DxfLimits.LooseLines, $"lines on \"{first.Layer}\"", first.Place);
        var index = new StrokeIndex(lines.SelectMany(Stroke.Of));
        long meetings = 0;
        foreach (Stroke stroke in index.All)
        {
            meetings += index.Near(stroke.Box).Count() - 1;
            DxfLimits.Require(meetings / 2, DxfLimits.Crossings, "places where lines meet", first.Place);
        }
    }

    // A line that was drawn twice counts once.
    private static Region[] Segments(IEnumerable<Point[]> lines) => [.. lines.SelectMany(Stroke.Of)
        .DistinctBy(one => (one.From.X, one.From.Y).CompareTo((one.To.X, one.To.Y)) < 0 ? one : new(one.To, one.From))
        .Select(one => Regions.Line(one.From, one.To))];
}
