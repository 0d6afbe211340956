using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Search.Sizing.Simplex;

namespace LayoutFarm.Search.Sizing;

/// <summary>
/// The rows about one department at a time: its walls, its least sides and its area. Variable 4i + k is field k of box i. For
/// each axis of each department the basis starts with three rows: the near wall, the far wall and the least side.
/// </summary>
internal sealed class ShapeRows(FloorModel floor, Basis basis)
{
    // Tangents are scaled down, so that overlaps are settled before shapes.
    private const double TangentScale = 0.25;

    /// <summary>Starts an empty basis with every department at its least sides in the lower left corner.</summary>
    public void Begin()
    {
        for (int k = 0; k < 2 * floor.Count; k++)
        {
            int centre = k / 2 * 4 + k % 2;
            int half = centre + 2;
            basis.Add(Row.Of((centre, -1), (half, 1)), 0);
            basis.Add(Row.Of((centre, 1), (half, 1)), 0);
            basis.Add(Row.Of((half, -1)), 0);
            basis.States[3 * k].Place = basis.States[3 * k + 2].Place = 0;
        }
    }

    /// <summary>A wall can only push. Where the near wall would have to pull, the department leans on the far one.</summary>
    public void Lean()
    {
        for (int near = 0; near < 6 * floor.Count; near += 3)
        {
            if (basis.States[near].Price < 0)
            {
                basis.States[near].Price = 0;
                basis.States[near].Place = -1;
                basis.States[near + 1].Place = 0;
            }
        }
    }

    /// <summary>
    /// Turns the rigid departments as sketched. Walls close in on the pinned ones, and to within a tether on the others.
    /// </summary>
    public void Follow(Sketch sketch, double tether)
    {
        for (int i = 0; i < floor.Count; i++)
        {
            ShapeLimits limits = floor.Shapes[i];
            Box fitted = limits.Fit(sketch.Boxes[i]);
            Box least = limits.Rigid ? fitted : new Box(0, 0, limits.HalfWidth, limits.HalfHeight);
            Box walls = floor.Rules.Rooms[i];
            Box room = sketch.Pinned[i] ? floor.Home(i)!.Value : fitted.Inside(walls);
            double give = sketch.Pinned[i] ? floor.Leeway : tether;
            Confine(6 * i, (walls.Left, walls.Right), room.X, room.HalfWidth, least.HalfWidth, give, sketch.Pinned[i]);
            Confine(6 * i + 3, (walls.Bottom, walls.Top), room.Y, room.HalfHeight, least.HalfHeight, give, sketch.Pinned[i]);
        }
    }

    /// <summary>Adds a tangent to width · height = area for each department that is short by more than a fraction.</summary>
    public void AddTangents(Sketch sketch, ReadOnlySpan<Box> boxes, double fraction, double tolerance)
    {
        for (int i = 0; i < floor.Count; i++)
        {
            ShapeLimits limits = floor.Shapes[i];
            if (boxes[i].HalfWidth * boxes[i].HalfHeight < limits.Product * (1 - fraction)
                && !limits.Rigid && !floor.Anchored(sketch, i))
            {
                Box touch = limits.Fit(boxes[i]);
                double scale = -TangentScale / (touch.HalfWidth + touch.HalfHeight);
                double bound = 2 * limits.Product * scale;
                Row tangent = Row.Of((4 * i + 2, touch.HalfHeight * scale), (4 * i + 3, touch.HalfWidth * scale));
                if (tangent.Sum(basis.Values) - bound > 2 * tolerance)
                {
                    basis.Add(tangent with { Tag = ~i }, bound);
                }
            }
        }
    }

    /// <summary>Whether a row is a tangent of a department that now keeps its rectangle, whatever its area.</summary>
    public bool IsStale(Sketch sketch, int tag) => tag < 0 && floor.Anchored(sketch, ~tag);

    private void Confine(
        int row, (double Near, double Far) walls, double centre, double own, double least, double give, bool pinned)
    {
        bool held = give == 0;
        double from = held ? centre - own : Math.Max(walls.Near, centre - own - give);
        double to = held ? centre + own : Math.Min(walls.Far, centre + own + give);
        double half = held ? own : Math.Max(least, pinned ? own - give : 0);
        basis.SetBound(row, -from);
        basis.SetBound(row + 1, to);
        basis.SetBound(row + 2, -Math.Min(half, (to - from) / 2));
    }
}
