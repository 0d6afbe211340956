using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Covers shapes with rectangles. A slanted or curved side becomes steps, which take a little of the floor.</summary>
/// <param name="Depth">In metres: how far a step may reach out from its side.</param>
internal sealed record Steps(double Depth)
{
    // In metres. Finer steps lose less floor, and each is one more obstacle for the search.
    private const double Coarsest = 0.5;
    private const double Finest = 0.05;

    // The share of the floor that steps may take.
    private const double Loss = 0.0075;

    // In metres: what is left of rounding.
    private const double Noise = 1e-6;

    // Of one straight side, so that a drawing in the wrong unit is not cut into millions.
    private const int Most = 500;

    public static Steps For(FreeFloor floor)
    {
        double slanted = Regions.Lines(floor.Area).Concat(floor.Partitions).Concat(floor.Partitions).SelectMany(Stroke.Of)
            .Where(side => side.Box.ShortSide > Noise).Sum(side => side.Length);
        return new(Math.Clamp(2 * Loss * floor.Area.Area / slanted, Finest, Coarsest));
    }

    /// <summary>Rectangles that cover what an odd number of the rings enclose.</summary>
    /// <param name="rings">Of any shape.</param>
    /// <param name="overlapping">Whether each must reach as far as it can, and not only where that needs fewer.</param>
    public List<Rectangle> Cover(IReadOnlyList<Point[]> rings, bool overlapping = false)
    {
        Stroke[][] sides = [.. Polygons.Squared(rings, Noise).Select(ring => Along([.. ring, ring[0]]))];
        Point[][] stairs = [.. sides.Where(ring => ring is not [])
            .Select(ring => ring.SelectMany(side => (Point[])[side.From, new(side.To.X, side.From.Y)]).ToArray())];
        Point[][] steps = [.. sides.SelectMany(ring => ring).Where(side => side.Box.Area > 0)
            .Select(Point[] (side) => [side.From, new(side.To.X, side.From.Y), side.To, new(side.From.X, side.To.Y)])];
        if (steps is not [])
        {
            // The stairs differ from the shape only inside the steps.
            Point[][] boxes = Polygons.Squared([.. Polygons.Rectangles(stairs).Select(box => box.Corners), .. steps], Noise);
            stairs = [.. Regions.Union(boxes.Select(ring => Regions.Area(ring))).Pieces().SelectMany(Regions.Rings)];
        }

        List<Rectangle> reaching = Polygons.Rectangles(stairs, overlapping: true);
        List<Rectangle> apart = overlapping ? reaching : Polygons.Rectangles(stairs);
        return reaching.Count < apart.Count ? reaching : apart;
    }

    /// <summary>Rectangles that cover a line, a hair thick on each side of it.</summary>
    public IEnumerable<Rectangle> Cover(Point[] line) => Along(Polygons.Squared([line], Noise)[0]).Select(side => side.Box)
        .Select(box => box.Width < 2 * Sizes.Hair ? box with { X = box.Centre.X - Sizes.Hair, Width = 2 * Sizes.Hair } : box)
        .Select(box => box.Height < 2 * Sizes.Hair ? box with { Y = box.Centre.Y - Sizes.Hair, Height = 2 * Sizes.Hair } : box);

    private static double DepthOf(Stroke side) => side.Box.Area / side.Length;

    private static (int, int) Heading(Stroke side) => (Math.Sign(side.To.X - side.From.X), Math.Sign(side.To.Y - side.From.Y));

    // The line in pieces, each of which lies in the box round its two ends. Long slants are split, and short ones joined.
    private Stroke[] Along(Point[] line)
    {
        List<Stroke> pieces = [];
        foreach (Stroke piece in Stroke.Of(line).SelectMany(Split))
        {
            if (pieces is [.., var last] && Heading(last) == Heading(piece) && DepthOf(new(last.From, piece.To)) <= Depth)
            {
                pieces[^1] = new(last.From, piece.To);
            }
            else
            {
                pieces.Add(piece);
            }
        }

        return [.. pieces];
    }

    private IEnumerable<Stroke> Split(Stroke side)
    {
        int count = (int)Math.Clamp(Math.Ceiling(DepthOf(side) / Depth), 1, Most);
        return Stroke.Of([side.From, .. Enumerable.Range(1, count - 1).Select(i => side.At(side.Length * i / count)), side.To]);
    }
}
