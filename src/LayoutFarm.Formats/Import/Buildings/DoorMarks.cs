using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using NetTopologySuite.Geometries.Prepared;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Finds the gates that a layer of doors marks by a line, a box or any other symbol along a wall.</summary>
internal static class DoorMarks
{
    // In metres: lines that come this near each other draw one symbol.
    private const double Touch = 0.15;

    /// <param name="doors">What is on the layers of doors.</param>
    /// <param name="walls">The bodies of the walls.</param>
    /// <param name="known">The gaps and swings. A symbol beside one of them is its frame, its leaf or its tag.</param>
    /// <returns>The further openings, and the symbols that lie at no wall.</returns>
    public static (List<Opening> Gates, List<CadPath> Strays) Find(
        IReadOnlyList<CadPath> doors, Region walls, List<Opening> known)
    {
        IPreparedGeometry nearWall = PreparedGeometryFactory.Prepare(walls.Grown(Sizes.DoorOffset));
        Region[] drawn = [.. doors.Select(path => Regions.Line(path.Lines.First()))];
        List<Opening> gates = [];
        List<(Region Symbol, CadPath Path)> strays = [];
        foreach (Region symbol in Regions.Union(drawn.Select(line => line.Buffer(Touch / 2, 1))).Pieces())
        {
            int[] own = [.. Enumerable.Range(0, doors.Count).Where(i => symbol.Holds(doors[i].Points[0]))];
            Point[] points = [.. own.SelectMany(i => doors[i].Points)];
            if (own is [] || Rectangle.Around(points).LongSide < Sizes.Crack || known.Exists(one => Touches(symbol, one)))
            {
                continue;
            }

            Opening? gate = Stroke.Of(Regions.Points(Regions.Hull(points))).OrderByDescending(side => side.Length)
                .Where(side => side.Length >= Sizes.Crack)
                .Select(side => new Opening(new(side.At(points.Min(side.Along)), side.At(points.Max(side.Along)))))
                .FirstOrDefault(one => new[] { one.Line.From, one.Line.To }.Select(Regions.Dot).All(nearWall.Intersects));
            gates.AddRange(gate is null ? [] : [gate]);
            strays.AddRange(gate is null ? [(symbol, doors[own[0]])] : []);
        }

        return (gates, [.. strays.Where(stray => !known.Concat(gates).Any(one => IsWithin(stray.Symbol, one, Sizes.ThickestWall)))
            .Select(stray => stray.Path)]);
    }

    private static bool Touches(Region symbol, Opening opening) => IsWithin(symbol, opening, Sizes.DoorOffset);

    private static bool IsWithin(Region symbol, Opening opening, double distance) =>
        symbol.IsWithinDistance(Regions.Line(opening.Line.From, opening.Line.To), distance);
}
