using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>The areas that a hatch fills, in its own plane.</summary>
internal static class DxfHatch
{
    private const int Polyline = 2;
    private const int TextBox = 8;

    /// <summary>Each outer loop with its islands. The gap that a hatch leaves round a text is none.</summary>
    public static IEnumerable<(Point[] Ring, Point[][] Islands)> Areas(DxfRecord hatch)
    {
        Point[][] loops = [.. hatch.Split(92, until: 75).Where(loop => !loop.HasFlag(92, TextBox)).Select(Boundary)
            .Where(ring => ring.Length > 2).OrderByDescending(Polygons.Area)];
        DxfLimits.Require(loops.Length, DxfLimits.Shapes, "loops in one hatch", hatch.Place);
        Rectangle[] boxes = [.. loops.Select(Rectangle.Around)];
        int[] parents = new int[loops.Length];
        int[] depths = new int[loops.Length];
        foreach (int i in Enumerable.Range(0, loops.Length))
        {
            parents[i] = Enumerable.Range(0, i).LastOrDefault(
                outer => Polygons.Holds(boxes[outer], boxes[i]) && Polygons.Holds(loops[outer], Regions.Inside(loops[i])), -1);
            depths[i] = parents[i] < 0 ? 0 : depths[parents[i]] + 1;
        }

        // The style says whether it fills by turns, only up to the first islands, or right through them.
        double style = hatch.Number(75);
        ILookup<int, Point[]> islands =
            Enumerable.Range(0, style == 2 ? 0 : loops.Length).ToLookup(i => parents[i], i => loops[i]);
        return Enumerable.Range(0, loops.Length).Where(i => style == 0 ? depths[i] % 2 == 0 : depths[i] == 0)
            .Select(i => (loops[i], islands[i].ToArray()));
    }

    private static Point[] Boundary(DxfRecord loop) => loop.HasFlag(92, Polyline)
        ? new DxfPolyline(loop.Split(10, until: 97), isClosed: true).Points
        : [.. loop.Split(72).SelectMany(Edge)];

    private static Point[] Edge(DxfRecord edge)
    {
        double sense = edge.Number(73, 1) == 0 ? -1 : 1;
        double radius = edge.Number(40);
        Point major = edge.At(11);
        return edge.Number(72) switch
        {
            1 => [edge.At(10), edge.At(11)],
            2 => Arc(new(radius, 0), 1, Angle(50), Angle(51)),
            3 => Arc(major, radius, Parameter(Angle(50)), Parameter(Angle(51))),
            _ => Curves.Spline([.. edge.Split(10).Select(point => point.At(10))], edge.Numbers(40), edge.Numbers(42)),
        };

        double Angle(int code) => double.DegreesToRadians(edge.Number(code));

        // An elliptic edge has true angles, where an ellipse has those of the circle that it is squeezed from.
        double Parameter(double angle) => Math.Atan2(Math.Sin(angle), radius * Math.Cos(angle));

        Point[] Arc(Point axis, double ratio, double start, double end) =>
            Curves.Arc(new(edge.At(10), axis, new(-axis.Y * ratio * sense, axis.X * ratio * sense)), start, end);
    }
}
