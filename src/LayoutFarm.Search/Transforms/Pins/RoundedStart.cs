using LayoutFarm.Geometry;
using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;

namespace LayoutFarm.Search.Transforms.Pins;

/// <summary>The layout to start from, as a search for round dimensions may return it.</summary>
internal static class RoundedStart
{
    /// <summary>
    /// Every edge at its nearest step, which may break a rule; the layout itself if that changes nothing. Figures that the
    /// problem gives stay: fixed and pinned places, today's places and the sides of machines.
    /// </summary>
    /// <param name="pinned">A <see cref="PinnedProblem"/>.</param>
    /// <param name="start">Its layout.</param>
    public static Layout Of(Problem pinned, Layout start)
    {
        Layout[] given = [.. PlanLayout.PeriodsOf(pinned, start)];
        Layout[] rounded = pinned.Snap == 0 ? given
            : [.. pinned.EachPeriod().Zip(given, (period, layout) => InPeriod(period, (RectangleLayout)layout))];
        return rounded.SequenceEqual(given) ? start : PlanLayout.Joining(pinned, rounded);
    }

    private static RectangleLayout InPeriod(Problem pinned, RectangleLayout start)
    {
        var round = new RoundLengths(pinned.Snap);
        Rectangle?[] today = Moves.Today(pinned);
        Rectangle[] given = start.Boxes(pinned);
        Rectangle[] boxes = [.. pinned.Departments.Select((department, i) => department.Fixed ?? Placed(department, i))];
        return boxes.SequenceEqual(given) ? start
            : new RectangleLayout(pinned.Departments.Zip(boxes, (department, box) => new Placement(department.Id, box)))
                .WithDoors(pinned);

        Rectangle Placed(Department department, int i)
        {
            Rectangle box = given[i];
            Rectangle rounded = department.Shape is null
                ? Flexible(box)
                : box with { X = MachineEdge(box.X, box.Right), Y = MachineEdge(box.Y, box.Top) };
            return rounded != box && today[i] is { } home && !Moves.Moved(home, box, pinned.Site) ? home : rounded;
        }

        Rectangle Flexible(Rectangle box) => new(Edge(box.X), Edge(box.Y), Side(box.X, box.Right), Side(box.Y, box.Top));

        double Side(double low, double high) => round.Typed(Math.Max(round.Step, Edge(high) - Edge(low)));

        // In rows, a machine stands with one face at its aisle, and its own side decides where the other lies.
        double MachineEdge(double low, double high) =>
            pinned.Uses(Features.Travel | Features.PlacingRules | Features.Current) && round.IsWhole(high) && !round.IsWhole(low)
                ? low
                : Edge(low);

        double Edge(double place) => round.Typed(round.Nearest(place));
    }
}
