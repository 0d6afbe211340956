using LayoutFarm.Numerics;
using LayoutFarm.Search.Published.SpaceFilling;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Published.SpaceFilling;

public class CurveTests
{
    [Fact]
    public void Every_curve_on_a_small_site_visits_each_cell_once_in_adjacent_steps()
    {
        foreach ((int columns, int rows) in MadePlants.Pairs(13).Where(size => size.A * size.B > 0))
        {
            foreach ((int across, int down) in MadePlants.Pairs(13)
                .Where(blocks => blocks.A * blocks.B > 0 && blocks.A <= columns && blocks.B <= rows))
            {
                AssertAllFill(columns, rows, across, down);
            }
        }
    }

    [Fact]
    public void Every_curve_on_a_large_site_visits_each_cell_once_in_adjacent_steps()
    {
        var rng = Rng.For(1, "sites");
        for (int trial = 0; trial < 150; trial++)
        {
            AssertAllFill(1 + rng.Below(80), 1 + rng.Below(80), 1 + rng.Below(20), 1 + rng.Below(20));
        }
    }

    [Fact]
    public void A_sweep_crosses_its_band_column_by_column_as_in_figure_7_of_Wang_Hu_and_Ku()
    {
        GridCell[] curve = SweepCurve.Through(12, 12, 3, SweepDirection.Horizontal);

        Assert.Equal([new(0, 0), new(0, 1), new(0, 2), new(1, 2), new(1, 1), new(1, 0), new GridCell(2, 0)], curve[..7]);
        Assert.Equal([new(11, 2), new GridCell(11, 3)], curve[35..37]);
        Assert.All(curve.Index(), step => Assert.Equal(step.Index / 36, step.Item.Y / 3));
    }

    [Fact]
    public void A_spiral_fills_block_after_block_clockwise_from_the_centre()
    {
        IEnumerable<int> blocks = SpiralCurve.Through(12, 12, 3, 3)
            .Chunk(16)
            .Select(block => block.Select(cell => cell.Y / 4 * 3 + cell.X / 4).Distinct().Single());

        Assert.Equal([4, 5, 8, 7, 6, 3, 0, 1, 2], blocks);
    }

    [Fact]
    public void Off_the_square_a_spiral_sets_out_along_the_width_and_crosses_its_corners_as_legs_along_the_length_do()
    {
        // Three blocks by three, each 6 long and 2 wide.
        GridCell[][] blocks = [.. SpiralCurve.Through(18, 6, 3, 3).Chunk(12)];

        Assert.Equal(
            [4, 1, 2, 5, 8, 7, 6, 3, 0],
            blocks.Select(block => block.Select(cell => cell.Y / 2 * 3 + cell.X / 6).Distinct().Single()));
        Assert.Equal(
            [false, true, true, false, true, true, true, false, false], blocks.Select(block => block[0].X == block[1].X));
    }

    [Theory]
    [InlineData(24, 24, 1, 3)]
    [InlineData(24, 24, 3, 1)]
    [InlineData(30, 32, 1, 4)]
    public void A_single_line_of_blocks_is_crossed_the_short_way(int columns, int rows, int blockColumns, int blockRows)
    {
        // Blocks are 8 across, and a stretch may lie in two. Crossed the long way, they would give strips of 24 by 1.
        Assert.All(SpiralCurve.Through(columns, rows, blockColumns, blockRows).Chunk(24), stretch => Assert.InRange(
            Math.Max(stretch.DistinctBy(cell => cell.X).Count(), stretch.DistinctBy(cell => cell.Y).Count()), 1, 16));
    }

    [Fact]
    public void A_raster_crosses_every_band_from_the_same_side() => Assert.Equal(
        [new(0, 0), new(0, 1), new(1, 0), new(1, 1), new(1, 2), new(1, 3), new(0, 2), new(0, 3), new(0, 4), new GridCell(1, 4)],
        SweepCurve.Raster(2, 5, 2, SweepDirection.Horizontal));

    [Fact]
    public void On_a_square_of_a_power_of_two_the_Hilbert_curve_fills_each_quarter_before_the_next()
    {
        GridCell[] curve = HilbertCurve.Through(16, 16);

        Assert.All([2, 4, 8], side => Assert.All(
            curve.Chunk(side * side), part => Assert.Single(part.DistinctBy(cell => (cell.X / side, cell.Y / side)))));
    }

    private static void AssertAllFill(int columns, int rows, int a, int b)
    {
        AssertFills("horizontal sweep", SweepCurve.Through(columns, rows, b, SweepDirection.Horizontal));
        AssertFills("vertical sweep", SweepCurve.Through(columns, rows, a, SweepDirection.Vertical));
        AssertFills("spiral", SpiralCurve.Through(columns, rows, Math.Min(a, columns), Math.Min(b, rows)));
        AssertFills("Hilbert curve", HilbertCurve.Through(columns, rows));

        void AssertFills(string name, GridCell[] curve)
        {
            var seen = new bool[columns, rows];
            foreach (GridCell cell in curve)
            {
                seen[cell.X, cell.Y] = true;
            }

            bool adjacent = curve.Zip(curve.Skip(1))
                .All(step => Math.Abs(step.First.X - step.Second.X) + Math.Abs(step.First.Y - step.Second.Y) == 1);
            Assert.True(
                adjacent && curve.Length == seen.Length && seen.Cast<bool>().All(visited => visited),
                $"The {name} on {columns} x {rows} with {a} and {b}.");
        }
    }
}
