using LayoutFarm.Numerics;

namespace LayoutFarm.Tests.Core.Problems;

public class SiteTests
{
    [Fact]
    public void The_free_area_is_the_count_of_unit_cells_under_no_obstacle() => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        var rng = Rng.For(seed, "obstacles");
        Rectangle[] obstacles =
            [.. Enumerable.Range(0, rng.Below(8)).Select(_ =>
                new Rectangle(rng.Below(12) - 2, rng.Below(9) - 2, 1 + rng.Below(6), 1 + rng.Below(6)))];

        int free = Enumerable.Range(0, 10 * 7).Select(cell => (X: cell % 10, Y: cell / 10))
            .Count(cell => !obstacles.Any(o => o.X <= cell.X && cell.X < o.Right && o.Y <= cell.Y && cell.Y < o.Top));

        Assert.Equal(free, new Site(10, 7) { Obstacles = obstacles }.FreeArea());
    });
}
