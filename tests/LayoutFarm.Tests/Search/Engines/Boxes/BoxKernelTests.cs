using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Boxes.Sketching;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Boxes;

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
        penalty.Load(new Patch([.. Enumerable.Range(0, count)], count, floor.Bounds), floor.SketchOf(boxes));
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
    [InlineData(Distance.Rectilinear)]
    [InlineData(Distance.Euclidean)]
    public void Patches_move_each_department_once_and_price_it_as_the_whole_floor_would(Distance distance)
    {
        FloorModel floor = Plants.FloorOf(Plants.Real(300, 0.1, seed: 1) with { Distance = distance });
        Sketch sketch = Plants.Annealed(floor, new Rng(1), sweeps: 3);
        Box[] solids = [.. Enumerable.Range(0, floor.BoxCount).Select(box => floor.Solid(sketch, box))];
        var penalty = new OverlapPenalty(floor);

        Patch[] patches = [.. new PatchCutter(floor, new Rng(2)).Cut(new BoxGrid(floor, solids))];

        Assert.Equal(Enumerable.Range(0, floor.Count), patches.SelectMany(patch => patch.Boxes[..patch.Moving]).Order());
        Assert.InRange(patches.Average(patch => patch.Boxes.Length), 1, floor.Count / 3);
        foreach (Patch patch in patches)
        {
            penalty.Load(patch, sketch);
            foreach ((int place, int box) in patch.Boxes.Index())
            {
                penalty.Put(place, solids[box]);
                penalty.Stiffness(place) = 50;
            }

            foreach ((int place, int box) in patch.Boxes[..patch.Moving].Index())
            {
                Box own = solids[box];
                double cover = solids.Where((_, other) => other != box)
                    .Sum(other => Math.Min(0, own.GapX(other)) * Math.Min(0, own.GapY(other)));
                double flows = floor.Partners[box]
                    .Sum(link => link.Weight * own.Centre.DistanceTo(sketch.Boxes[link.B].Centre, distance));
                Assert.Equal(100 * cover + flows, penalty.Price(place, own, without: place), 1e-3);
            }
        }
    }

    [Fact]
    public void The_grid_finds_the_boxes_that_a_loop_over_all_finds_wherever_they_have_moved()
    {
        Box[] boxes = Scattered(60);
        var grid = new BoxGrid(Plants.FloorOf(Plants.Open(400, 0.1, seed: 1)), boxes);
        List<int> found = [];
        foreach ((int step, Box box) in Scattered(200).Index())
        {
            grid.Find(box, found);
            Assert.Equal(Enumerable.Range(0, boxes.Length).Where(i => boxes[i].Gap(box) < 0), found);

            boxes[step % boxes.Length] = box;
            grid.Move(step % boxes.Length, box);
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
