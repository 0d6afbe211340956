using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>The gaps that doors and gates leave in a wall: two loose ends that point at each other.</summary>
internal static class WallGaps
{
    // The widest gap, as a share of the building's long side. A wider one is more likely a wall that was left out.
    private const double Widest = 0.25;

    /// <summary>A line across each gap.</summary>
    public static Point[][] Bridges(Point[][] lines)
    {
        double reach = Widest * Rectangle.Around([.. lines.SelectMany(line => line)]).LongSide;
        End[] ends = [.. lines.SelectMany(line => new End[] { new(line[0], line[1]), new(line[^1], line[^2]) })
            .GroupBy(end => end.At).Where(meeting => meeting.Count() == 1).Select(meeting => meeting.Single())];
        return
        [
            .. from end in ends
               let other = Facing(end)
               where other is not null && Facing(other) == end
               select new[] { end.At, other.At },
        ];

        End? Facing(End end) => ends.Where(other => end.PointsAt(other.At) && end.GapTo(other) <= reach).MinBy(end.GapTo);
    }

    private sealed record End(Point At, Point Before)
    {
        public bool PointsAt(Point other) => Way(At, other) == Way(Before, At) && Way(At, other) is (0, not 0) or (not 0, 0);

        public double GapTo(End other) => At.DistanceTo(other.At, Distance.Rectilinear);

        private static (int X, int Y) Way(Point from, Point to) => (Math.Sign(to.X - from.X), Math.Sign(to.Y - from.Y));
    }
}
