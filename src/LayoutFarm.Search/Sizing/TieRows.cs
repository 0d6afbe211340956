using LayoutFarm.Geometry;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Search.Sizing.Simplex;

namespace LayoutFarm.Search.Sizing;

/// <summary>
/// The rows that keep two boxes near each other. A greatest straight gap is shared out between x and y in the proportion that a
/// sketch has, and may be exceeded at the price of an overlap.
/// </summary>
internal sealed class TieRows(FloorModel floor, Basis basis)
{
    // Longer than any gap within the site.
    private const double Beyond = 2;

    private readonly int[] _tied = [.. Enumerable.Range(0, floor.Count).Where(floor.Rules.IsTied)];
    private int _first;

    /// <summary>Their tag gets them the price of an overlap.</summary>
    public void Begin()
    {
        _first = basis.Count;
        foreach (GapRule tie in floor.Rules.Ties)
        {
            for (int k = 0; k < 4; k++)
            {
                (int a, int b, double sign) = (4 * tie.A + k / 2, 4 * tie.B + k / 2, k % 2 == 0 ? 1 : -1);
                basis.Add(Row.Of((a, sign), (b, -sign), (a + 2, -1), (b + 2, -1)) with { High = 0, Tag = 1 }, Beyond);
            }
        }

        // A box would otherwise reach its partner by growing beyond its shape.
        foreach (int box in _tied)
        {
            basis.Add(Row.Of((4 * box + 2, 1)), Beyond);
            basis.Add(Row.Of((4 * box + 3, 1)), Beyond);
        }
    }

    public void Follow(Sketch sketch)
    {
        int row = _first;
        foreach (GapRule tie in floor.Rules.Ties)
        {
            Point most = IsSettled(sketch, tie) ? new(Beyond, Beyond) : Shared(tie, sketch.Boxes[tie.A], sketch.Boxes[tie.B]);
            for (int k = 0; k < 4; k++)
            {
                basis.SetBound(row++, k < 2 ? most.X : most.Y);
            }
        }

        foreach (int box in _tied)
        {
            Box longest = sketch.Pinned[box]
                ? floor.Home(box)!.Value.Grown(floor.Leeway)
                : floor.Shapes[box].Longest(sketch.Boxes[box]);
            basis.SetBound(row++, longest.HalfWidth);
            basis.SetBound(row++, longest.HalfHeight);
        }
    }

    /// <summary>The sum of the lengths by which sized boxes are too far apart.</summary>
    public double Shortfall(Sketch sketch, ReadOnlySpan<Box> boxes, double tolerance)
    {
        double sum = 0;
        foreach (GapRule tie in floor.Rules.Ties)
        {
            double excess = tie.Shortfall(boxes[tie.A].StraightGap(boxes[tie.B]));
            sum += excess > 2 * tolerance && !IsSettled(sketch, tie) ? excess : 0;
        }

        return sum;
    }

    private static Point Shared(GapRule tie, in Box a, in Box b) => a.StraightGap(b) is > 0 and var gap
        ? new(tie.Most * Math.Max(0, a.GapX(b)) / gap, tie.Most * Math.Max(0, a.GapY(b)) / gap)
        : a.GapX(b) > a.GapY(b) ? new(tie.Most, 0) : new(0, tie.Most);

    private bool IsSettled(Sketch sketch, GapRule tie) => floor.Anchored(sketch, tie.A) && floor.Anchored(sketch, tie.B);
}
