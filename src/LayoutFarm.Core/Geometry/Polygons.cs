namespace LayoutFarm.Geometry;

/// <summary>Closed rings of points, and the rectangles that make up those whose sides run along x and y.</summary>
internal static class Polygons
{
    // Coordinates that differ by less than this share of a shape are meant to be equal. More would swallow thin walls.
    private const double Slip = 2e-5;

    /// <summary>Measured from its first corner, so that a far origin costs no digits.</summary>
    public static double Area(Point[] ring)
    {
        Point[] near = [.. ring.Select(corner => new Point(corner.X - ring[0].X, corner.Y - ring[0].Y))];
        return Math.Abs(Edges(near).Sum(edge => edge.From.X * edge.To.Y - edge.To.X * edge.From.Y)) / 2;
    }

    /// <summary>Its centre of area.</summary>
    public static Point Centroid(Point[] ring)
    {
        (Point From, Point To, double Weight)[] fan =
            [.. Edges(ring).Select(edge => (edge.From, edge.To, edge.From.X * edge.To.Y - edge.To.X * edge.From.Y))];
        double whole = 3 * fan.Sum(part => part.Weight);
        return new(
            fan.Sum(part => (part.From.X + part.To.X) * part.Weight) / whole,
            fan.Sum(part => (part.From.Y + part.To.Y) * part.Weight) / whole);
    }

    public static IEnumerable<(Point From, Point To)> Edges(Point[] ring) => ring.Zip(ring.Skip(1).Append(ring[0]));

    /// <summary>The first side that runs neither along x nor along y.</summary>
    public static (Point From, Point To)? Slant(Point[] ring) =>
        Edges(ring).Where(edge => edge.From.X != edge.To.X && edge.From.Y != edge.To.Y).Cast<(Point, Point)?>().FirstOrDefault();

    public static bool IsRectangle(Point[] ring) => Slant(ring) is null && Area(ring) >= Rectangle.Around(ring).Area * (1 - Slip);

    public static bool Holds(Rectangle outer, Rectangle inner) => inner.Beyond(outer) <= Slip * outer.LongSide;

    /// <summary>A ray from a point inside crosses an odd number of sides.</summary>
    public static bool Holds(Point[] ring, Point point)
    {
        return Edges(ring).Count(edge => Crosses(edge.From, edge.To)) % 2 == 1;

        bool Crosses(Point from, Point to) =>
            (from.Y > point.Y) != (to.Y > point.Y) && point.X < from.X + (point.Y - from.Y) / (to.Y - from.Y) * (to.X - from.X);
    }

    /// <summary>The same lines with coordinates that nearly agree made equal, as whoever drew them meant.</summary>
    /// <param name="lines">Open or closed.</param>
    /// <param name="within">How nearly; by default a tiny share of their extent.</param>
    public static Point[][] Squared(IReadOnlyList<Point[]> lines, double? within = null)
    {
        Point[] all = [.. lines.SelectMany(line => line)];
        double slack = within ?? (all is [] ? 0 : Slip * Rectangle.Around(all).LongSide);
        Dictionary<double, double> xs = Snaps(all.Select(point => point.X), slack);
        Dictionary<double, double> ys = Snaps(all.Select(point => point.Y), slack);
        return [.. lines.Select(line => line.Select(point => new Point(xs[point.X], ys[point.Y])).ToArray())];
    }

    /// <summary>Rectangles that cover what an odd number of the rings enclose.</summary>
    /// <param name="rings">Their sides run along x and y.</param>
    /// <param name="overlapping">Whether each reaches as far as it can, through the others, as aisles that cross do.</param>
    public static List<Rectangle> Rectangles(IReadOnlyList<Point[]> rings, bool overlapping = false)
    {
        (Point From, Point To)[] level = [.. rings.SelectMany(Edges).Where(edge => edge.From.X != edge.To.X)];
        double[] xs = [.. rings.SelectMany(ring => ring).Select(point => point.X).Distinct().Order()];
        (double Low, double High)[][] strips = [.. xs.Zip(xs.Skip(1), (left, right) => Spans(level, left, right))];
        List<Rectangle> boxes = [];
        foreach ((int i, (double Low, double High)[] strip) in strips.Index())
        {
            foreach ((double low, double high) in strip.Where(span => i == 0 || !strips[i - 1].Contains(span)))
            {
                int first = i - Enumerable.Range(0, i).Reverse().TakeWhile(Reaches).Count();
                int end = i + Enumerable.Range(i, strips.Length - i).TakeWhile(Reaches).Count();
                boxes.Add(Rectangle.Between(xs[first], xs[end], low, high));

                bool Reaches(int other) =>
                    strips[other].Any(span => overlapping ? span.Low <= low && high <= span.High : span == (low, high));
            }
        }

        return [.. boxes.Distinct()];
    }

    // Two sides at one height cancel, whether they close a span of nothing or part two spans that touch.
    private static (double Low, double High)[] Spans((Point From, Point To)[] level, double left, double right) => [.. level
        .Where(edge => Math.Min(edge.From.X, edge.To.X) <= left && right <= Math.Max(edge.From.X, edge.To.X))
        .CountBy(edge => edge.From.Y).Where(height => height.Value % 2 == 1).Select(height => height.Key)
        .Order().Chunk(2).Where(pair => pair.Length == 2).Select(pair => (pair[0], pair[1]))];

    // Each run of near values goes to the commonest among them.
    private static Dictionary<double, double> Snaps(IEnumerable<double> values, double slack)
    {
        double start = double.NegativeInfinity;
        return values.CountBy(value => value).OrderBy(value => value.Key)
            .GroupBy(value => start = value.Key - start > slack ? value.Key : start)
            .SelectMany(run => run.Select(value => (value.Key, run.MaxBy(other => other.Value).Key)))
            .ToDictionary();
    }
}
