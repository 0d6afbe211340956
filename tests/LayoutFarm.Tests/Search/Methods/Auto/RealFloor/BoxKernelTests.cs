using LayoutFarm.Numerics;
using LayoutFarm.Search.Methods.Auto.RealFloor.Sketching;
using LayoutFarm.Search.Sizing.Boxes;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Methods.Auto.RealFloor;

public class BoxKernelTests
{
    [Theory]
    [InlineData(2, Distance.Rectilinear)]
    [InlineData(8, Distance.Euclidean)]
    [InlineData(21, Distance.Rectilinear)]
    public void A_crowd_prices_a_place_as_a_plain_sum_over_pairs_does(int count, Distance distance)
    {
        FloorModel floor = Plants.FloorOf(Plants.Open(count, 0.1, seed: 1) with { Distance = distance });
        var penalty = new OverlapPenalty(floor);
        Box[] boxes = Scattered(count);
        for (int i = 0; i < count; i++)
        {
            penalty.Put(i, boxes[i]);
            penalty.Stiffness(i) = 1 + i;
        }

        for (int i = 0; i < count; i++)
        {
            int[] others = [.. Enumerable.Range(0, count).Where(j => j != i)];
            Assert.Equal(others.Sum(Price), penalty.Price(i, boxes[i], without: i), 1e-4);
            Assert.Equal(others[1..].Sum(Price), penalty.Price(i, boxes[i], without: others[0]), 1e-4);
            Assert.Equal(Price(others[0]), penalty.PriceBetween(i, boxes[i], others[0], boxes[others[0]]), 1e-4);
            Assert.Equal(others.Where(j => j < count - 1).Sum(Cover), penalty.Covered(i, boxes[i], count - 1), 1e-5);
            Assert.Equal(
                others.Where(j => boxes[i].Gap(boxes[j]) < 0.1), penalty.Near(i, boxes[i], 0.1f, new int[count]).ToArray());

            double Cover(int j) => Math.Min(0, boxes[i].GapX(boxes[j])) * Math.Min(0, boxes[i].GapY(boxes[j]));

            double Weight(int j) => floor.Partners[i].Where(link => link.B == j).Sum(link => link.Weight);

            double Price(int j) => (2 + i + j) * Cover(j) + Weight(j) * boxes[i].Centre.DistanceTo(boxes[j].Centre, distance);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(9, 9)]
    [InlineData(37, 30)]
    public void The_overlap_finder_lists_the_pairs_that_a_double_loop_lists(int count, int movable)
    {
        Box[] boxes = Scattered(count);
        List<(int, int)> found = [];

        new OverlapFinder(count).Find(boxes, movable, slack: 0.01, found);

        Assert.Equal(
            from i in Enumerable.Range(0, movable)
            from j in Enumerable.Range(0, count)
            where i < j && boxes[i].Gap(boxes[j]) < -0.01
            select (i, j),
            found);
    }

    private static Box[] Scattered(int count)
    {
        var rng = new Rng((ulong)count);
        return [.. Enumerable.Range(0, count).Select(_ =>
            new Box(rng.Unit(), rng.Unit(), 0.02 + rng.Unit() / 4, 0.02 + rng.Unit() / 4))];
    }
}
