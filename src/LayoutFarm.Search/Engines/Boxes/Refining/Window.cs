using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Refining;

/// <summary>
/// The departments around one of them as a plant of their own. Others are fixed where they stand if they are near, or have a flow
/// or a rule with them. The rest of the site is an obstacle.
/// </summary>
internal sealed class Window
{
    /// <summary>Shallower overlaps are the sizer's rounding.</summary>
    public const double LeastOverlap = 2e-8;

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
        Box span = Free.Select(box => grid[box]).Aggregate((union, box) => union.Union(box))
            .Grown(whole.Side + whole.Rules.WidestClearance);
        List<int> near = [];
        grid.Find(span.Grown(whole.Rules.WidestClearance), near);
        HashSet<int> free = [.. Free.Select(whole.DepartmentOf)];
        double scale = whole.CostUnit / problem.Site.LongSide;
        PairWeight[] links = [.. Free.SelectMany(box => whole.Partners[box])
            .Select(link => new PairWeight(whole.DepartmentOf(link.A), whole.DepartmentOf(link.B), link.Weight * scale))
            .Where(link => link.A < link.B || !free.Contains(link.B))];
        IEnumerable<int> ruled = Free.SelectMany(box => whole.Rules.GapsAt[box], (_, rule) => rule.B);
        _departments = [.. near.Where(box => box < places.Length).Union(ruled).Select(whole.DepartmentOf)
            .Union(links.Select(link => link.B)).Order()];
        Layout = new RectangleLayout(_departments.Select(i => places[i]));

        HashSet<string> ids = [.. Free.Select(box => places[whole.DepartmentOf(box)].Id)];
        HashSet<int> housed = [.. Free.Where(HomeIsOpen).Select(whole.DepartmentOf)];
        Rectangle?[] homes = [.. _departments.Select(i => housed.Contains(i) ? whole.Plant.Homes.Places[i] : null)];
        Problem part = problem with
        {
            Site = Around(span, problem.Site, [.. near.Select(box => box - places.Length)]),
            Departments = [.. _departments.Select(i =>
                free.Contains(i) ? problem.Departments[i] : problem.Departments[i] with { Fixed = places[i].Box })],
            Apart = [.. problem.Apart.Where(rule => ids.Contains(rule.A) || ids.Contains(rule.B))],
            Near = [.. problem.Near.Where(rule => ids.Contains(rule.A) || ids.Contains(rule.B))],
            Current = [.. _departments.Zip(homes).Where(one => one.Second is not null)
                .Select(one => new Placement(places[one.First].Id, one.Second!.Value))],
            MoveBudget = problem.MoveBudget is { } budget ? Math.Max(0, budget - SpentOutside()) : null,
        };
        var prices = new Prices(
            [[.. links.Select(link => link with { A = Local(link.A), B = Local(link.B) })]],
            [.. _departments.Select(i => whole.Plant.Prices.MoveCosts[i])]);
        Floor = FloorModel.Of(new Plant(part, prices) { Homes = new(homes, whole.Leeway) });

        // A home is taken to suit whatever cannot move, so one that a department outside the window has taken is none.
        bool HomeIsOpen(int box) => whole.Home(box) is { } home && home.Beyond(span) <= 0
            && near.Where(IsGuest).All(other => home.Gap(grid[other]) >= whole.Rules.Clearance(box, other) - Slack())
            && whole.Rules.GapsAt[box].All(rule => !IsGuest(rule.B) || rule.Shortfall(home.StraightGap(grid[rule.B])) <= Slack());

        bool IsGuest(int box) => box < whole.Count && !free.Contains(whole.DepartmentOf(box))
            && places[whole.DepartmentOf(box)].Box != whole.Homes[box];

        double SpentOutside() => Moves.Cost(
            problem, Moves.Of(problem, new RectangleLayout(places)).Where(move => !housed.Contains(move.Department)));

        double Slack() => whole.Leeway + LeastOverlap;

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

    // The site with only some of its parts, which are counted through the obstacles, the aisles and the columns.
    private static Site Around(Box span, Site site, int[] parts)
    {
        return site with
        {
            Obstacles = [.. Some(site.Obstacles, first: 0), .. Frame(span, site)],
            Aisles = Some(site.Aisles, site.Obstacles.Count),
            Columns = Some(site.Columns, site.Obstacles.Count + site.Aisles.Count),
        };

        Rectangle[] Some(IReadOnlyList<Rectangle> kind, int first) =>
            [.. parts.Where(part => part >= first && part < first + kind.Count).Select(part => kind[part - first])];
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
