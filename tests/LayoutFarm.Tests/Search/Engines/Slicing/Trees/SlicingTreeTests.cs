using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Model;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Slicing.Trees;

public class SlicingTreeTests
{
    private static readonly double[] Areas = [20, 6, 14, 9, 12, 16, 8, 11, 3, 30, 7, 7, 5, 19, 2, 13, 10, 8];

    [Theory]
    [InlineData(10)]
    [InlineData(13)]
    public void Any_run_of_moves_leaves_rectangles_that_tile_the_site_as_a_plain_decoding_does(double height)
    {
        SlicingLandscape landscape = Landscape(height);
        var rng = new Rng(1);
        var generator = new MoveGenerator(landscape, rng);
        SlicingTree tree = RandomTree(landscape, rng);

        foreach (var move in Enumerable.Repeat(generator.Cycle, 40).SelectMany(cycle => cycle))
        {
            if (generator.Apply(move, tree, allowed: float.MaxValue) is var changed and not MoveGenerator.None)
            {
                tree.Decode(changed);
            }

            AssertDecoded(tree);
        }
    }

    [Fact]
    public void Bays_hold_departments_of_one_width_each()
    {
        var tree = new SlicingTree(Landscape(10).Model);

        Bays.Build(tree, new Rng(1).Permutation(tree.Leaves), axis: 0, bays: 4);

        AssertDecoded(tree);
        Assert.Equal(4, tree.X[..tree.Leaves].ToArray().Distinct().Count());
    }

    [Fact]
    public void A_prefix_code_gives_its_tree_and_is_told_from_other_numbers()
    {
        SlicingModel model = new(MadePlants.WithAreas(new Site(4, 2), [4, 2, 2]));
        var tree = new SlicingTree(model);

        PrefixCode.Build(tree, [-1, 0, -2, 2, 1]);

        Assert.Equal([0.25f, 0.75f, 0.75f], tree.X[..3]);
        Assert.Equal([0.25f, 0.375f, 0.125f], tree.Y[..3]);
        Assert.True(PrefixCode.IsWhole(model, [-1, 0, -2, 2, 1]));
        Assert.False(PrefixCode.IsWhole(model, [-1, 0, -2, 2, 2]));
        Assert.False(PrefixCode.IsWhole(model, [-1, 0, 2, -2, 1]));
    }

    private static SlicingLandscape Landscape(double height)
    {
        Problem problem = MadePlants.WithAreas(new Site(20, height), Areas);
        return SlicingLandscape.Of(Plant.Of(problem));
    }

    private static SlicingTree RandomTree(SlicingLandscape landscape, Rng rng)
    {
        var tree = new SlicingTree(landscape.Model);
        Bisection.Build(tree, rng.Permutation(tree.Leaves));
        return tree;
    }

    private static void AssertDecoded(SlicingTree tree)
    {
        Problem problem = tree.Model.Problem;
        RectangleLayout plain = new SlicingLayout(tree.Model).Of(tree);
        Assert.Empty(Evaluator.Evaluate(problem, plain).Violations);
        foreach ((int i, Placement placed) in plain.Departments.Index())
        {
            Assert.Equal(placed.X + placed.Width / 2, tree.X[i] * problem.Site.LongSide, tolerance: 1e-3);
            Assert.Equal(placed.Y + placed.Height / 2, tree.Y[i] * problem.Site.LongSide, tolerance: 1e-3);
            Assert.Equal(placed.Width, tree.Widths[i] * problem.Site.LongSide, tolerance: 1e-3);
            Assert.Equal(placed.Height, tree.Heights[i] * problem.Site.LongSide, tolerance: 1e-3);
        }
    }
}
