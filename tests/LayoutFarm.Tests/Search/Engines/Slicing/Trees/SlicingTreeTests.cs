using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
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
    public void A_tree_comes_back_from_its_prefix_code_with_the_free_floor_where_it_was()
    {
        SlicingLandscape landscape = Landscape(13);
        SlicingTree tree = RandomTree(landscape, new Rng(1)), copy = RandomTree(landscape, new Rng(2));
        tree.Decode(tree.Pour(Areas.Length, Areas.Length + 1, tree.Area(Areas.Length) / 2));

        PrefixCode.Build(copy, PrefixCode.Of(tree));

        Assert.Equal(tree.X[..tree.Leaves], copy.X[..tree.Leaves]);
        Assert.Equal(tree.Heights[..tree.Leaves], copy.Heights[..tree.Leaves]);
    }

    [Fact]
    public void A_transplanted_block_arrives_whole_and_the_child_keeps_every_leaf()
    {
        SlicingLandscape landscape = Landscape(10);
        var rng = new Rng(1);
        for (int trial = 0; trial < 200; trial++)
        {
            SlicingTree donor = RandomTree(landscape, rng), child = RandomTree(landscape, rng);
            int block = rng.Below(donor.Nodes);
            int[] leaves = [.. Enumerable.Range(0, donor.Leaves).Where(leaf => donor.Contains(block, leaf))];

            int root = SubtreeCrossover.Copy(donor, block, leaves[rng.Below(leaves.Length)], child);
            child.Decode(child.Top);

            Assert.Equal(Text(donor, block), Text(child, root));
            AssertDecoded(child);
        }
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

    private static string Text(SlicingTree tree, int node) => tree.IsLeaf(node)
        ? $"{node}"
        : $"({Text(tree, tree.Child(node, 0))}{"|-"[tree.Axis(node)]}{Text(tree, tree.Child(node, 1))})";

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
