using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>
/// Cuts a large floor into patches, in other places each time, so that the price of a move does not grow with the plant.
/// </summary>
internal sealed class PatchCutter
{
    // Up to so many boxes, pricing against them all costs less than cutting patches does.
    private const int MostInOnePatch = 128;

    // More departments in a patch can swap over longer distances, and make every price dearer.
    private const int MostMoving = 48;

    // How far departments may leave the ground that they cover at first, in mean sides. Further takes in more boxes.
    private const double Margin = 0.3;

    private readonly FloorModel _floor;
    private readonly Rng _rng;
    private readonly int[] _byArea;
    private readonly int[] _rank;
    private readonly List<int> _near = [];
    private readonly Patch? _whole;

    public PatchCutter(FloorModel floor, Rng rng)
    {
        _floor = floor;
        _rng = rng;
        _byArea = [.. Enumerable.Range(0, floor.Count).OrderBy(i => floor.Shapes[i].Product)];
        _rank = [.. Enumerable.Range(0, floor.Count).OrderBy(rank => _byArea[rank])];
        int[] immovable = [.. Enumerable.Range(floor.Count, floor.BoxCount - floor.Count)];
        _whole = IsCut(floor) ? null : new Patch([.. _byArea, .. immovable], floor.Count, floor.Bounds);
    }

    public static bool IsCut(FloorModel floor) => floor.BoxCount > MostInOnePatch && floor.Count > MostMoving;

    /// <summary>Patches in which each department moves once. Each is made once those before it have moved.</summary>
    public IEnumerable<Patch> Cut(BoxGrid grid) =>
        _whole is null ? Groups(grid, [.. _byArea]).Select(group => Around(grid, group)) : [_whole];

    private List<int[]> Groups(BoxGrid grid, int[] all)
    {
        List<int[]> groups = [];
        Divide(all);
        return groups;

        void Divide(Span<int> group)
        {
            if (group.Length <= MostMoving)
            {
                groups.Add([.. group]);
                return;
            }

            int first = Partition(grid, group);
            Divide(group[..first]);
            Divide(group[first..]);
        }
    }

    // Divides a group across its longer side, at the middle one of three members.
    private int Partition(BoxGrid grid, Span<int> group)
    {
        Box span = Span(grid, group);
        bool wide = !span.Upright;
        double a = Along(group[_rng.Below(group.Length)]);
        double b = Along(group[_rng.Below(group.Length)]);
        double pivot = Math.Clamp(Along(group[_rng.Below(group.Length)]), Math.Min(a, b), Math.Max(a, b));
        int first = 0;
        for (int k = 0; k < group.Length; k++)
        {
            if (Along(group[k]) < pivot)
            {
                (group[k], group[first]) = (group[first], group[k]);
                first++;
            }
        }

        return first > 0 ? first : group.Length / 2;

        double Along(int i) => wide ? grid[i].X : grid[i].Y;
    }

    private Patch Around(BoxGrid grid, int[] group)
    {
        Box bounds = Span(grid, group).Grown(Margin * _floor.Side).Within(_floor.Bounds);
        Array.Sort(Array.ConvertAll(group, i => _rank[i]), group);
        grid.Find(bounds.Grown(_floor.Rules.WidestClearance), _near);
        _near.AddRange([.. group.SelectMany(i => _floor.Rules.GapsAt[i], (_, rule) => rule.B).Except(_near)]);
        _near.RemoveAll(i => group.AsSpan().Contains(i));
        return new Patch([.. group, .. _near], group.Length, bounds);
    }

    private static Box Span(BoxGrid grid, ReadOnlySpan<int> group)
    {
        double left = 1, right = 0, bottom = 1, top = 0;
        foreach (int i in group)
        {
            left = double.MinNative(left, grid[i].Left);
            right = double.MaxNative(right, grid[i].Right);
            bottom = double.MinNative(bottom, grid[i].Bottom);
            top = double.MaxNative(top, grid[i].Top);
        }

        return Box.Between(left, right, bottom, top);
    }
}
