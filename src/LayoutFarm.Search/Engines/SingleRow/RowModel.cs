using LayoutFarm.Problems;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.SingleRow;

/// <summary>
/// A floor as a single row along one side of the site, with every centre on its middle line. The last item of an order is the
/// free length, which costs least in one piece. Whatever cannot move blocks its stretch of the row.
/// </summary>
internal sealed class RowModel
{
    // Lengths that add up to the row's may round to a little more.
    private const double Rounding = 1e-9;

    // The same for the narrowest sides, before any floor is modelled.
    private const double RoughRounding = 1e-6;

    private readonly FloorModel _floor;
    private readonly bool _ruled;
    private readonly bool _upright;
    private readonly double _across;
    private readonly Box[] _boxes;
    private readonly (double From, double To)[] _stretches;

    /// <param name="floor">It has two departments or more that can move.</param>
    /// <param name="upright">Whether the row runs along y.</param>
    private RowModel(FloorModel floor, bool upright)
    {
        _floor = floor;
        _ruled = floor.Problem.Uses(Features.PlacingRules);
        _upright = upright;
        _across = upright ? floor.Width : floor.Height;
        _boxes = [.. floor.Shapes.Select(shape => Laid(shape.Fit(Laid(new Box(0, 0, 0, 1)))))];
        Box[] immovable = [.. floor.SketchOf([]).Boxes.Select(Laid)];
        _stretches = [.. ClearStretches(floor.Barriers.Select(Laid), upright ? floor.Height : floor.Width)];
        double clear = _stretches.Sum(stretch => stretch.To - stretch.From);
        double spare = clear - _boxes.Sum(box => 2 * box.HalfWidth);
        Lengths = [.. _boxes.Select(box => 2 * box.HalfWidth), Math.Max(0, spare)];
        Partners = [.. floor.Partners.Select(links => links.Where(link => link.B < floor.Count).ToArray()), []];
        Slopes = [.. floor.Partners.Select(links =>
            links.Where(link => link.B >= floor.Count).Sum(link => link.Weight * Slope(immovable[link.B - floor.Count].X))), 0];

        double[] depths = [.. floor.Shapes.Select(shape => 2 * Laid(shape.Fit(Laid(new Box(0, 0, 1, 0)))).HalfHeight).Order()];
        bool unpassable = immovable.All(box => Math.Max(box.Bottom, _across - box.Top) < depths[0] - Rounding);
        Suits = spare > -Rounding && 2 * _boxes.Count(box => 4 * box.HalfHeight > _across + Rounding) > _boxes.Length;
        IsStrict = depths[0] + depths[1] > _across + Rounding && unpassable && _stretches.Length == 1 && !_ruled;
    }

    /// <summary>Of each item along the row, when it is turned or shaped to take least.</summary>
    public double[] Lengths { get; }

    /// <summary>For each item, its links to the others, with itself as A.</summary>
    public PairWeight[][] Partners { get; }

    /// <summary>What each item pays to fixed departments for moving along. It is exact for those at the row's ends.</summary>
    public double[] Slopes { get; }

    /// <summary>Whether all departments fit in the row, and most of them then reach over half way across it.</summary>
    private bool Suits { get; }

    /// <summary>Whether every layout is one unbroken row, so that there is nothing to search but its order.</summary>
    public bool IsStrict { get; }

    /// <summary>The row of a problem that has one. Most are ruled out by a sum, which is far quicker than a model.</summary>
    public static RowModel? Of(Problem problem) =>
        problem.Departments.Sum(one => one.Fixed is null ? one.NarrowestSide : 0) > (1 + RoughRounding) * problem.Site.LongSide
        || problem.Uses(Features.Travel | Features.Snap | Features.Current | Features.Periods | Features.Locations)
        || problem.Departments.Any(one => one.Clearance > 0)
            ? null
            : Of(new Plant(problem, Prices.Of(problem, _ => [])));

    /// <summary>The shorter of the two rows that suit a plant, if any does.</summary>
    public static RowModel? Of(Plant plant) => FloorModel.Of(plant) is not { Count: > 1 } floor ? null
        : new RowModel(floor, upright: floor.Height < floor.Width) is { Suits: true } shorter ? shorter
        : new RowModel(floor, upright: floor.Height >= floor.Width) is { Suits: true } longer ? longer
        : null;

    /// <summary>Lines the departments up.</summary>
    /// <param name="order">Of the items.</param>
    /// <param name="shortfall">The length by which they overrun the row, and break their zones and gaps.</param>
    public Sketch Arrange(ReadOnlySpan<int> order, out double shortfall)
    {
        Sketch sketch = _floor.SketchOf(_boxes);
        int stretch = 0;
        double reached = _stretches[0].From;
        foreach (int item in order)
        {
            // In a broken row, the free length is needed before each obstacle.
            double length = item < _boxes.Length || _stretches.Length == 1 ? Lengths[item] : 0;
            while (stretch + 1 < _stretches.Length && reached + length > _stretches[stretch].To + Rounding)
            {
                reached = _stretches[++stretch].From;
            }

            if (item < _boxes.Length)
            {
                sketch.Boxes[item] = Laid(_boxes[item] with { X = reached + length / 2, Y = _across / 2 });
            }

            reached += length;
        }

        shortfall = Math.Max(0, reached - _stretches[stretch].To - Rounding);
        for (int box = 0; box < _boxes.Length && _ruled; box++)
        {
            shortfall += _floor.Rules.Shortfall(box, other => sketch.Boxes[other], Rounding);
        }

        return sketch;
    }

    // Between the site's axes and the row's, either way.
    private Box Laid(Box box) => _upright ? box.Transposed : box;

    private double Slope(double position)
    {
        double from = _stretches.Length > 0 ? _stretches[0].From : 0;
        double to = _stretches.Length > 0 ? _stretches[^1].To : 1;
        return (Math.Abs(to - position) - Math.Abs(from - position)) / (to - from);
    }

    private static IEnumerable<(double From, double To)> ClearStretches(IEnumerable<Box> barriers, double length)
    {
        double reached = 0;
        foreach (Box barrier in barriers.OrderBy(box => box.Left).Append(Box.Between(length, 2, 0, 1)))
        {
            if (barrier.Left > reached + Rounding)
            {
                yield return (reached, barrier.Left);
            }

            reached = Math.Max(reached, barrier.Right);
        }
    }
}
