using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Boxes.Refining;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Sizing;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Sizing;

public class SizerTests
{
    private const double Penalty = 300;

    // The sizer lets a pair pass on any side until it overlaps. So its answer must be GLOP's for the sides that it ends with,
    // and no worse than GLOP's for the sides of the sketch.
    [Theory]
    [InlineData(6, 0.3, false)]
    [InlineData(10, 0.1, false)]
    [InlineData(8, 0.4, true)]
    [InlineData(16, 0.25, true)]
    public void Every_sketch_of_a_walk_is_sized_as_GLOP_sizes_it(int count, double free, bool real)
    {
        Problem plant = real ? Plants.Real(count, free, seed: count) : Plants.Open(count, free, seed: count);
        (FloorModel floor, Rng rng, Sizer sizer, Sketch current) = Start(plant);
        var moves = new SketchMoves(floor, sizer, rng);
        Sketch trial = current.Clone();
        int compared = 0;
        for (int step = 0; step < 40; step++)
        {
            if (!moves.Propose(current, trial))
            {
                continue;
            }

            using var glop = new GlopSizer(floor, Penalty);
            double cost = sizer.Size(trial, SizingAccuracy.Exact);
            Box[] boxes = sizer.Boxes.ToArray();
            glop.Size(trial, (i, j) => glop.SideOf(trial, i, j));
            Assert.InRange(cost, 0, glop.Tighten() * (1 + 2e-4));
            if (sizer.Clear && cost < Distances(floor, boxes) + 1e-3)
            {
                glop.Size(trial, (i, j) => glop.SideOf(trial, i, j) is var side && Holds(side, boxes[i], boxes[j])
                    ? side
                    : GlopSizer.SideOf(boxes[i], boxes[j]));
                Assert.Equal(glop.Tighten(), cost, 2e-4 * cost);
                current.CopyFrom(trial, boxes);
                Assert.Empty(floor.LayoutOf(current).Violations(plant));
                compared++;
            }

            sizer.Undo();
            sizer.Size(current, SizingAccuracy.Rough);
            sizer.Keep();
        }

        Assert.InRange(compared, 8, 40);
    }

    [Fact]
    public void A_cutoff_refuses_the_sketches_that_cost_more_and_no_others()
    {
        (FloorModel floor, Rng rng, Sizer sizer, Sketch current) = Start(Plants.Real(14, 0.2, seed: 1));
        var moves = new SketchMoves(floor, sizer, rng);
        Sketch trial = current.Clone();
        for (int step = 0; step < 200; step++)
        {
            moves.Propose(current, trial);
            double cost = Size(double.MaxValue);

            Assert.Equal((cost, double.PositiveInfinity), (Size(cost * 1.0001), Size(cost * 0.9999)));
        }

        double Size(double cutoff)
        {
            double cost = sizer.Size(trial, SizingAccuracy.Rough, cutoff);
            sizer.Undo();
            return cost;
        }
    }

    // At their thinnest, 9 and 36 square metres with a ratio of 4 are 1.5 and 3 wide, and their centres are 2.25 apart.
    [Theory]
    [InlineData(Distance.Rectilinear)]
    [InlineData(Distance.Euclidean)]
    public void Sizing_lays_two_partners_along_each_other(Distance distance)
    {
        Problem plant = Pair with { Distance = distance };

        RectangleLayout sized = Sized.Exactly(plant, [new(0, 1, 1)], Apart);

        Assert.Empty(sized.Violations(plant));
        Assert.Equal(2.25, sized.Departments[0].Centre.DistanceTo(sized.Departments[1].Centre, distance), 1e-3);
    }

    // A centre gets nearest to a corner when the department is square, which leaves 20 + 20 − 3 − 6 between the two.
    [Fact]
    public void Sizing_sends_a_pair_with_a_negative_weight_to_opposite_corners()
    {
        RectangleLayout sized = Sized.Exactly(Pair, [new(0, 1, -1)], Apart);

        Assert.Empty(sized.Violations(Pair));
        Assert.Equal(31, sized.Departments[0].Centre.DistanceTo(sized.Departments[1].Centre, Distance.Rectilinear), 1e-3);
    }

    [Theory]
    [InlineData("ab20")]
    [InlineData("sc30")]
    [InlineData("du62")]
    public void Sizing_never_spoils_a_record(string name)
    {
        Problem plant = ProblemFile.Read(Repository.Shared($"instances/{name}.json"));
        var record = (RectangleLayout)LayoutFile.Read(Repository.Shared($"expected/{name}.layout.json"), plant);

        Evaluation sized = Evaluator.Evaluate(plant, Sized.Exactly(plant, PairWeight.OfFlows(plant), record));

        Assert.True(sized.Feasible);
        Assert.InRange(sized.Cost / Evaluator.Evaluate(plant, record).Cost, 0.99, 1 + 1e-12);
    }

    private static Problem Pair => new()
    {
        Site = new Site(20, 20),
        Departments = [new("a", 9) { MaxAspectRatio = 4 }, new("b", 36) { MaxAspectRatio = 4 }],
    };

    private static RectangleLayout Apart => new([new Placement("a", 1, 2, 3, 3), new Placement("b", 12, 5, 6, 6)]);

    private static (FloorModel, Rng, Sizer, Sketch) Start(Problem plant)
    {
        FloorModel floor = Plants.FloorOf(plant);
        var rng = new Rng(1);
        Sketch sketch = Plants.Annealed(floor, rng);
        var sizer = new Sizer(floor, distanceRowsEach: 24);
        sizer.Reset(sketch, Penalty);
        sizer.Size(sketch, SizingAccuracy.Rough);
        sizer.Keep();
        sketch.CopyFrom(sketch, sizer.Boxes);
        return (floor, rng, sizer, sketch);
    }

    private static double Distances(FloorModel floor, Box[] boxes) =>
        floor.Links.Sum(link => link.Weight * boxes[link.A].Centre.DistanceTo(boxes[link.B].Centre, Distance.Rectilinear));

    private static bool Holds(int side, Box first, Box second) => side % 2 == 1
        ? Holds(side - 1, first.Transposed, second.Transposed)
        : first.GapX(second) > -1e-8 && first.X < second.X == (side == 0);
}
