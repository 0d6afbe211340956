using LayoutFarm.Geometry;
using LayoutFarm.Routing;

namespace LayoutFarm.Fleets;

/// <summary>What someone who stood at one place in an aisle would count in a period, in both directions.</summary>
/// <param name="Line">The stretch in whose middle they stand.</param>
/// <param name="Loaded">The loaded trips.</param>
/// <param name="Empty">The empty ones; null if there are no vehicles, or too many ways to trace.</param>
internal sealed record AisleCount(Segment Line, double Loaded, double? Empty)
{
    // Empty trips join every destination to every origin. Tracing more of them takes longer than a report should.
    private const int MostEmptyWays = 20_000;

    // The busiest stretches among which the places are sought. Each is compared with all the others.
    private const int Candidates = 400;

    // As a share of the site's long side: two places in one aisle that lie closer than this tell the same story.
    private const double Spacing = 1.0 / 3;

    public Point Place => Middle(Line);

    /// <summary>The busiest places, the busiest first. A short jog towards a door is no aisle.</summary>
    public static List<AisleCount> Busiest(Transport transport, Routes routes, int most)
    {
        (int, int, double)[] loads = [.. transport.Problem.Legs(flow => flow.Amount.Mean)];
        IReadOnlyList<Stretch> loaded = new Traffic(routes, loads).Stretches;
        bool countsEmpty = transport.Fleet.Sum(kind => (long)kind.EmptyWayCount) is > 0 and <= MostEmptyWays;
        IEnumerable<(int, int, double)> returns = transport.Fleet.SelectMany(kind => kind.EmptyTrips(transport.MeanTrips));
        IReadOnlyList<Stretch> all = countsEmpty ? new Traffic(routes, loads.Concat(returns)).Stretches : loaded;
        double width = 2 * routes.Floor.Half - routes.Floor.Slack;
        List<AisleCount> counts = [];
        foreach ((Segment line, double trips) in all.Where(stretch => stretch.Line.Length >= width)
            .OrderByDescending(stretch => stretch.Amount).Take(Candidates)
            .Select(stretch => (stretch.Line, Trips: Passing(all, stretch.Line)))
            .OrderByDescending(place => (place.Trips, place.Line.Length)))
        {
            if (counts.Count < most && !counts.Exists(count => AreOneAisle(count.Line, line)
                && count.Place.DistanceTo(Middle(line), Distance.Rectilinear) < Spacing * transport.Problem.Site.LongSide))
            {
                double carrying = Passing(loaded, line);
                counts.Add(new(line, carrying, countsEmpty ? Math.Max(0, trips - carrying) : null));
            }
        }

        return counts;

        // Shortest ways hug the corners, so the traffic of an aisle that is wider than a vehicle runs on several lines.
        bool AreOneAisle(Segment a, Segment b) => a.Vertical == b.Vertical && Math.Abs(a.At - b.At) < width;

        double Passing(IReadOnlyList<Stretch> stretches, Segment line)
        {
            double along = line.Along(Middle(line));
            return stretches.Where(other => AreOneAisle(other.Line, line) && other.Line.From <= along && along < other.Line.To)
                .Sum(other => other.Amount);
        }
    }

    private static Point Middle(Segment line) => line.PointAt((line.From + line.To) / 2);
}
