using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Search.Sizing.Simplex;

namespace LayoutFarm.Search.Sizing;

/// <summary>
/// The rows that keep two boxes apart, on the side that a sketch gives them. A pair gets one only once it overlaps, so most pairs
/// are free to pass each other. The rows may be broken at a price, which leads a search from an infeasible sketch to a feasible
/// one.
/// </summary>
internal sealed class SeparationRows(FloorModel floor, Basis basis)
{
    private readonly OverlapFinder _finder = new(floor.BoxCount);
    private readonly List<(int First, int Second)> _overlaps = [];
    private readonly int[] _rowOfPair = new int[floor.Count * floor.BoxCount];

    private enum Relation
    {
        Left,
        Right,
        Below,
        Above,
    }

    /// <summary>What each unit of depth of an overlap costs in new rows.</summary>
    public double Penalty { get; set; }

    /// <summary>The sum of the depths of the overlaps that <see cref="AddBroken"/> last saw.</summary>
    public double Overlap { get; private set; }

    /// <summary>The pair that a row separates; null for a row of another kind.</summary>
    public (int First, int Second)? PairOf(int tag) => tag > 0 ? Math.DivRem(tag / 4, floor.BoxCount) : null;

    /// <summary>
    /// Whether a row is one of these, and the sketch no longer asks for it. Otherwise the row is noted as present.
    /// </summary>
    public bool IsStale(Sketch sketch, int row)
    {
        if (PairOf(basis.Rows[row].Tag) is not (int first, int second))
        {
            return false;
        }

        _rowOfPair[first * floor.BoxCount + second] = row;
        return Settled(sketch, first, second) || RelationOf(sketch, first, second) != (Relation)(basis.Rows[row].Tag % 4);
    }

    public void AddBroken(Sketch sketch, ReadOnlySpan<Box> boxes, double tolerance)
    {
        _finder.Find(boxes, floor.Count, 2 * tolerance - floor.Rules.WidestMargin, _overlaps);
        Overlap = 0;
        foreach ((int first, int second) in _overlaps)
        {
            double margin = floor.Rules.Margin(first, second);
            double depth = margin - boxes[first].Gap(boxes[second]);
            if (depth <= 2 * tolerance || Settled(sketch, first, second))
            {
                continue;
            }

            Overlap += depth;
            Relation relation = RelationOf(sketch, first, second);
            int pair = first * floor.BoxCount + second;
            int tag = 4 * pair + (int)relation;
            int known = _rowOfPair[pair];
            if (known >= basis.Count || basis.Rows[known].Tag != tag || basis.States[known].Released)
            {
                int axis = relation is Relation.Left or Relation.Right ? 0 : 1;
                int a = 4 * first + axis;
                int b = 4 * second + axis;
                double sign = relation is Relation.Left or Relation.Below ? 1 : -1;
                Row row = Row.Of((a, sign), (a + 2, 1), (b, -sign), (b + 2, 1));
                _rowOfPair[pair] = basis.Add(row with { High = Penalty, Tag = tag }, 0 - margin);
            }
        }
    }

    /// <summary>Gives every row the present <see cref="Penalty"/>, or as near to it as its price allows.</summary>
    public void Reprice()
    {
        for (int row = 0; row < basis.Count; row++)
        {
            if (basis.Rows[row].Tag > 0)
            {
                basis.Rows[row].High = Math.Max(Penalty, basis.States[row].Price);
            }
        }
    }

    private bool Settled(Sketch sketch, int first, int second) => floor.Anchored(sketch, first) && floor.Anchored(sketch, second);

    private Relation RelationOf(Sketch sketch, int first, int second)
    {
        Box a = sketch.Boxes[first];
        Box b = floor.Solid(sketch, second);
        bool beside = a.GapX(b) >= a.GapY(b) != (sketch.Crossed == (first, second));
        return beside ? (a.X <= b.X ? Relation.Left : Relation.Right) : (a.Y <= b.Y ? Relation.Below : Relation.Above);
    }
}
