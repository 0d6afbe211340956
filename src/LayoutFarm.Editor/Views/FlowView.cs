using LayoutFarm.Editor.Drafts;
using LayoutFarm.Geometry;
using LayoutFarm.Routing;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>What moves between a department and one partner in one direction, its cost, and the way that it takes.</summary>
internal sealed record FlowView(string Partner, string Amount, string Distance, string Cost, Point[] Way)
{
    private const int MostListed = 6;

    /// <summary>The department's dearest flows, the dearest first.</summary>
    public static FlowView[] Of(Draft draft, int department)
    {
        Problem problem = draft.Problem;
        string[] titles = problem.Titles();
        Func<int, int, double> distance = draft.Layout.Distances(problem);
        return [.. problem.Legs(flow => flow.Load).Zip(problem.AllFlows())
            .Where(leg => leg.First.From != leg.First.To && (leg.First.From == department || leg.First.To == department))
            .GroupBy(leg => (leg.First.From, leg.First.To), leg => leg.Second)
            .Select(pair => (pair.Key.From, pair.Key.To,
                Amount: pair.Sum(flow => flow.Amount.Mean),
                Load: pair.Sum(flow => flow.Load),
                Cost: pair.Sum(flow => flow.Load) * distance(pair.Key.From, pair.Key.To)))
            .Where(pair => pair.Cost > 0)
            .OrderByDescending(pair => pair.Cost)
            .Take(MostListed)
            .Select(pair => new FlowView(
                pair.From == department ? $"to {titles[pair.To]}" : $"from {titles[pair.From]}",
                Figure.Brief(pair.Amount) + (pair.Load == pair.Amount ? "" : $" × {Figure.Brief(pair.Load / pair.Amount)}"),
                Figure.Brief(distance(pair.From, pair.To)),
                Figure.Brief(pair.Cost),
                [.. WayOf(draft, pair.From, pair.To)]))];
    }

    private static IEnumerable<Point> WayOf(Draft draft, int from, int to)
    {
        Routes? routes = ((RectangleLayout)draft.Layout).RoutesIn(draft.Problem);
        return routes?.Trips(from, [to]).FirstOrDefault() is { } trip
            ? [trip.Exit.Door.At, .. trip.Way.Select(node => routes.Network.Nodes[node]), trip.Entrance.Door.At]
            : [draft.Spots[from].Box.Centre, draft.Spots[to].Box.Centre];
    }
}
