using LayoutFarm.Search.Published.BandGa;
using LayoutFarm.Search.Published.Genetics;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Published.Genetics;

public class CrossoverTests
{
    [Theory]
    [InlineData("842673915", "295834671", "842695371")]
    [InlineData("295834671", "842673915", "295846731")]
    public void One_point_crossover_gives_the_children_of_OroojlooyJadid_and_Firouz_table_7(
        string head, string tail, string expected)
    {
        int[] child = new int[9];
        Crossover.KeepOrder(Genes(head), Genes(tail), 0, 4, child);

        Assert.Equal(Genes(expected), child);
    }

    [Theory]
    [InlineData("197564238", "653984721", "195684723")]
    [InlineData("653984721", "197564238", "539864271")]
    public void Two_point_crossover_gives_the_children_of_OroojlooyJadid_and_Firouz_table_10(
        string ends, string middle, string expected)
    {
        int[] child = new int[9];
        Crossover.KeepOrder(Genes(middle), Genes(ends), 4, 7, child);

        Assert.Equal(Genes(expected), child);
    }

    [Fact]
    public void Band_crossover_gives_the_adjusted_offspring_of_Wang_Hu_and_Ku_figure_4()
    {
        int[] first = [.. Genes("256134"), 0, 1, 2], second = [.. Genes("136425"), 1, 0, 3], child = new int[9];

        new BandChromosome(child).Cross(new BandChromosome(first), new BandChromosome(second), 3);
        Assert.Equal([.. Genes("256413"), 1, 0, 3], child);

        new BandChromosome(child).Cross(new BandChromosome(second), new BandChromosome(first), 3);
        Assert.Equal([.. Genes("136254"), 0, 1, 2], child);
    }

    [Fact]
    public void Every_child_is_an_ordering_of_all_genes()
    {
        int[] mate = [3, 0, 4, 2, 1], child = new int[5];
        foreach (int[] donor in MadePlants.Permutations(5))
        {
            foreach ((int start, int end) in MadePlants.Pairs(6).Where(pair => pair.A <= pair.B))
            {
                Crossover.KeepOrder(donor, mate, start, end, child);
                Assert.Equal([0, 1, 2, 3, 4], child.Order());
                Crossover.KeepPlaces(donor, mate, end, child);
                Assert.Equal([0, 1, 2, 3, 4], child.Order());
            }
        }
    }

    private static int[] Genes(string digits) => [.. digits.Select(digit => digit - '1')];
}
