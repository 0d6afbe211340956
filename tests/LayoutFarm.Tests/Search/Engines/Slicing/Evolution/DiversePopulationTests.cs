using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Engines.Slicing.Evolution;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Slicing.Evolution;

public class DiversePopulationTests
{
    private static readonly Problem Problem = MadePlants.WithAreas(new Site(10, 10), [20, 6, 14, 9, 12, 16, 8, 15]);
    private static readonly SlicingLandscape Landscape = SlicingLandscape.Of(Plant.Of(Problem));

    [Fact]
    public void Every_mirror_image_is_the_same_layout_and_is_turned_back_by_the_symmetry_found()
    {
        TreeIndividual original = TreeIndividual.Of(Tree(1), 1);
        for (int symmetry = 0; symmetry < 8; symmetry++)
        {
            SlicingTree image = Tree(1);
            image.Decode(image.Reorient(image.Root, symmetry));

            var apart = LayoutDistance.Of(Landscape, original, TreeIndividual.Of(image, 1));
            image.Reorient(image.Root, apart.Symmetry);

            Assert.Equal(0, apart.Distance, tolerance: 1e-5);
            Assert.Equal(original.Code, PrefixCode.Of(image));
        }
    }

    [Fact]
    public void A_newcomer_replaces_a_dearer_twin_and_is_turned_away_by_a_cheaper_one()
    {
        var population = new DiversePopulation(Landscape);

        Assert.True(population.Admit(TreeIndividual.Of(Tree(1), 5), size: 4, spacing: 0.01));
        Assert.True(population.Admit(TreeIndividual.Of(Tree(2), 7), size: 4, spacing: 0.01));
        Assert.False(population.Admit(TreeIndividual.Of(Tree(1), 6), size: 4, spacing: 0.01));
        Assert.True(population.Admit(TreeIndividual.Of(Tree(2), 3), size: 4, spacing: 0.01));

        Assert.Equal([3, 5], population.Members.Select(member => member.Cost));
    }

    [Fact]
    public void A_full_population_keeps_its_cheapest()
    {
        var population = new DiversePopulation(Landscape);
        foreach (int cost in new[] { 4, 9, 2, 7, 1, 8 })
        {
            population.Admit(TreeIndividual.Of(Tree(cost), cost), size: 3, spacing: 0.01);
        }

        Assert.Equal([1, 2, 4], population.Members.Select(member => member.Cost));
    }

    private static SlicingTree Tree(int seed)
    {
        var tree = new SlicingTree(Landscape.Model);
        Bisection.Build(tree, Rng.For(seed, "tree").Permutation(tree.Leaves));
        return tree;
    }
}
