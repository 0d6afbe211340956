using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor.Refining;

/// <summary>
/// The departments around one of them as a problem of their own. Others are fixed where they stand if they are near or linked,
/// and the rest of the site is an obstacle.
/// </summary>
internal sealed class Window
{
    private readonly int[] _departments;

    /// <param name="whole">The whole floor.</param>
    /// <param name="places">Where every department stands, in the problem's order.</param>
    /// <param name="middle">The department to look around.</param>
    /// <param name="size">How many departments may move.</param>
    public Window(FloorModel whole, Placement[] places, int middle, int size)
    {
        Problem problem = whole.Problem;
        Site site = problem.Site;
        Box[] boxes = [.. places.Select(placed => Box.Of(placed.Box, site.LongSide))];
        HashSet<int> free = [.. Enumerable.Range(0, places.Length)
            .Where(i => problem.Departments[i].Fixed is null).OrderBy(i => boxes[i].Gap(boxes[middle])).Take(size)];
        Box span = free.Order().Select(i => boxes[i]).Aggregate((union, box) => union.Union(box));
        span = span with { HalfWidth = span.HalfWidth + whole.Side, HalfHeight = span.HalfHeight + whole.Side };

        PairWeight[] links = [.. whole.Weights.Where(pair => free.Contains(pair.A) || free.Contains(pair.B))];
        _departments = [.. Enumerable.Range(0, places.Length)
            .Where(i => boxes[i].Gap(span) < 0).Union(links.SelectMany(pair => (int[])[pair.A, pair.B])).Order()];
        Layout = new RectangleLayout(_departments.Select(i => places[i]));
        IEnumerable<Rectangle> near = site.Obstacles.Where(other => Box.Of(other, site.LongSide).Gap(span) < 0);
        Floor = new FloorModel(
            problem with
            {
                Site = site with { Obstacles = [.. near, .. Frame(span, site)] },
                Departments = [.. _departments.Select(i =>
                    free.Contains(i) ? problem.Departments[i] : problem.Departments[i] with { Fixed = places[i].Box })],
            },
            [.. links.Select(pair => pair with { A = Local(pair.A), B = Local(pair.B) })]);

        int Local(int department) => Array.BinarySearch(_departments, department);
    }

    public FloorModel Floor { get; }

    /// <summary>The window's departments as they stand.</summary>
    public RectangleLayout Layout { get; }

    public void CopyBack(RectangleLayout layout, Placement[] places)
    {
        foreach ((int k, int i) in _departments.Index())
        {
            places[i] = layout.Departments[k];
        }
    }

    private static IEnumerable<Rectangle> Frame(Box span, Site site)
    {
        double unit = site.LongSide;
        double left = (span.X - span.HalfWidth) * unit;
        double right = (span.X + span.HalfWidth) * unit;
        double bottom = (span.Y - span.HalfHeight) * unit;
        double top = (span.Y + span.HalfHeight) * unit;
        Rectangle[] sides =
        [
            new(0, 0, left, site.Height), new(right, 0, site.Width - right, site.Height),
            new(0, 0, site.Width, bottom), new(0, top, site.Width, site.Height - top),
        ];
        return sides.Where(side => side.ShortSide > 0);
    }
}
