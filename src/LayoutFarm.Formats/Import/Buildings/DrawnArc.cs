using LayoutFarm.Formats.Cad;
using NetTopologySuite.Geometries;
using Point = LayoutFarm.Geometry.Point;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>A part of a circle, known by its points, so that it may be an arc, a bulge, an ellipse or many short lines.</summary>
internal sealed record DrawnArc(Point Centre, Stroke[] Chords)
{
    // In radians: the least and the most that one chord turns from the last.
    private const double Straight = 0.002;
    private const double Corner = 0.45;

    // The share of the radius by which a point may miss the circle.
    private const double Roundness = 0.03;

    // Of a door, in metres and in radians.
    private const double LongestLeaf = 6;
    private const double LeastSweep = 0.15;
    private const double MostSweep = 2.4;

    public Stroke First => new(Centre, Chords[0].From);

    public Stroke Last => new(Centre, Chords[^1].To);

    public double Radius => First.Length;

    /// <summary>In radians.</summary>
    public double Sweep => Chords.Sum(chord => chord.Length) / Radius;

    /// <summary>Whether it has the size and the sweep of a door, if it is in metres.</summary>
    public bool MayBeSwing => Radius is >= Sizes.ShortestLeaf and <= LongestLeaf && Sweep is >= LeastSweep and <= MostSweep;

    public static IEnumerable<DrawnArc> In(Point[] line)
    {
        Stroke[] chords = [.. Stroke.Of(line)];
        for (int start = 0, end = 1; start < chords.Length; start = end++)
        {
            while (end < chords.Length && Math.Abs(chords[end - 1].TurnTo(chords[end])) is > Straight and < Corner)
            {
                end++;
            }

            if (end - start > 2 && Fitted(chords[start..end]) is { } arc)
            {
                yield return arc;
            }
        }
    }

    private static DrawnArc? Fitted(Stroke[] chords)
    {
        Coordinate centre = Triangle.Circumcentre(At(chords[0].From), At(chords[chords.Length / 2].From), At(chords[^1].To));
        var arc = new DrawnArc(new(centre.X, centre.Y), chords);
        return chords.All(chord => Math.Abs(chord.To.DistanceTo(arc.Centre, Distance.Euclidean) / arc.Radius - 1) < Roundness)
            ? arc
            : null;

        static Coordinate At(Point point) => new(point.X, point.Y);
    }
}
