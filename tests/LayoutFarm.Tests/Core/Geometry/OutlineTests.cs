using LayoutFarm.Geometry;
using LayoutFarm.Numerics;

namespace LayoutFarm.Tests.Core.Geometry;

public class OutlineTests
{
    [Fact]
    public void An_L_has_six_corners_in_the_units_of_the_site()
    {
        Outline outline = Outline.OfCells([(0, 0), (1, 0), (2, 0), (0, 1)], 2, 3);

        Assert.Equal([new(6, 0), new(6, 3), new(2, 3), new(2, 6), new(0, 6), new(0, 0)], Assert.Single(outline.Rings));
        Assert.Equal(new Rectangle(0, 0, 6, 3), outline.Inner);
    }

    [Fact]
    public void Any_cells_are_enclosed_exactly_and_hold_no_larger_block() => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        var rng = Rng.For(seed, "cells");
        (int X, int Y)[] grid = [.. Enumerable.Range(0, 30).Select(cell => (cell % 6, cell / 6))];
        HashSet<(int X, int Y)> cells = [.. grid.Where(_ => rng.Below(3) > 0)];
        Rectangle[] blocks = [.. from a in cells
                                 from b in cells
                                 let box = new Rectangle(a.X, a.Y, b.X - a.X + 1, b.Y - a.Y + 1)
                                 where cells.Count(c => a.X <= c.X && c.X <= b.X && a.Y <= c.Y && c.Y <= b.Y)
                                     == Math.Max(1, box.Area)
                                 select box];

        Outline outline = Outline.OfCells(cells, 1, 1);

        Assert.Equal(
            2 * cells.Count, outline.Rings.Sum(ring => ring.Zip([.. ring[1..], ring[0]], (p, q) => p.X * q.Y - q.X * p.Y).Sum()));
        Assert.Contains(outline.Inner, blocks);
        Assert.Equal(blocks.Max(box => box.Area), outline.Inner.Area);
    });
}
