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
    /// <param name="grid">Where every box stands.</param>
    /// <param name="places">Where every department stands, in the problem's order.</param>
    /// <param name="middle">The box to look around.</param>
    /// <param name="size">How many departments may move.</param>
    public Window(FloorModel whole, BoxGrid grid, Placement[] places, int middle, int size)
    {
        Problem problem = whole.Problem;
        Free = Nearest(whole, grid, middle, size);
        Box span = Free.Select(box => grid[box]).Aggregate((union, box) => union.Union(box)).Grown(whole.Side);
        List<int> near = [];
        grid.Find(span, near);
        HashSet<int> free = [.. Free.Select(whole.DepartmentOf)];
        PairWeight[] links = [.. Free.SelectMany(box => whole.Partners[box])
            .Select(link => new PairWeight(whole.DepartmentOf(link.A), whole.DepartmentOf(link.B), link.Weight))
            .Where(link => link.A < link.B || !free.Contains(link.B))];
        _departments = [.. near.Where(box => box < places.Length).Select(whole.DepartmentOf)
            .Union(links.Select(link => link.B)).Order()];
        Layout = new RectangleLayout(_departments.Select(i => places[i]));

        Site site = problem.Site;
        IReadOnlyList<Rectangle> reserved = site.Reserved;
        Rectangle[] obstacles = [.. near.Where(box => box >= places.Length).Select(box => reserved[box - places.Length])];
        double scale = whole.CostUnit / site.LongSide;
        Floor = new FloorModel(
            problem with
            {
                Site = site with { Obstacles = [.. obstacles, .. Frame(span, site)], Aisles = [] },
                Departments = [.. _departments.Select(i =>
                    free.Contains(i) ? problem.Departments[i] : problem.Departments[i] with { Fixed = places[i].Box })],
                Current = [.. Free.Where(box => whole.Homes.Places[box] is not null)
                    .Select(box => new Placement(places[whole.DepartmentOf(box)].Id, whole.Homes.Places[box]!.Value))],
            },
            [.. links.Select(link => new PairWeight(Local(link.A), Local(link.B), link.Weight * scale))]);

        int Local(int department) => Array.BinarySearch(_departments, department);
    }

    /// <summary>The boxes of the whole floor that may move.</summary>
    public int[] Free { get; }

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

    private static int[] Nearest(FloorModel whole, BoxGrid grid, int middle, int size)
    {
        List<int> near = [];
        for (double reach = whole.Side; near.Count < Math.Min(size, whole.Count); reach *= 2)
        {
            grid.Find(grid[middle].Grown(reach), near);
            near.RemoveAll(box => box >= whole.Count);
        }

        return [.. near.OrderBy(box => grid[box].Gap(grid[middle])).Take(size).Order()];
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
