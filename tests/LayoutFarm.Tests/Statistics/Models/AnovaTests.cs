using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Tests.Statistics.Support;
using MathNet.Numerics.LinearAlgebra;
using static LayoutFarm.Tests.Statistics.Support.Numbers;

namespace LayoutFarm.Tests.Statistics.Models;

public class AnovaTests
{
    [Fact]
    public void Unbalanced_designs_with_empty_cells_match_dense_least_squares()
    {
        var rng = new Rng(1);
        for (int trial = 0; trial < 6; trial++)
        {
            Partition[] factors = [.. new[] { 2, 3, 4, 7 }.Select(levels => Partition.Of(Of(50, _ => rng.Below(levels))))];
            double[] values = Of(50, i => rng.Normal() + factors[1].Classes[i]);

            var anova = Anova.Of(values, factors[..3], blocks: factors[3]);

            int[][] terms = [.. anova.Terms.Select(term => term.Factors.DefaultIfEmpty(3).ToArray())];
            Assert.Equal(8, terms.Length);
            foreach ((AnovaTerm row, int[] term) in anova.Terms.Zip(terms))
            {
                int[][] others = [.. terms.Where(other => term.Except(other).Any())];
                (double without, int lesser) = Dense(others);
                (double with, int greater) = Dense([.. others, term]);
                Assert.Equal(without - with, row.Squares, 1e-8);
                Assert.Equal(greater - lesser, row.Df);
            }

            (double Squares, int Rank) Dense(int[][] model)
            {
                var svd = Matrix<double>.Build.DenseOfColumnArrays(model
                    .Select(term => term.Select(factor => factors[factor]).Aggregate((a, b) => a.Cross(b)))
                    .SelectMany(term => Enumerable.Range(0, term.Count).Select(level =>
                        Of(50, i => term.Classes[i] == level ? 1 : 0)))).Svd();
                int rank = svd.S.Count(value => value > 1e-9);
                return ((svd.U.Transpose() * Vector<double>.Build.Dense(values)).Skip(rank).Sum(part => part * part), rank);
            }
        }
    }

    [Fact]
    public void Fifty_thousand_blocks_of_two_give_the_square_of_the_paired_t()
    {
        var rng = new Rng(2);
        double[] a = Of(50_000, _ => rng.Normal()), b = Of(50_000, i => a[i] + rng.Normal() + 0.02);

        var anova = Anova.Of(
            [.. a, .. b], [Partition.Of(Of(100_000, i => i / 50_000))], Partition.Of(Of(100_000, i => i % 50_000)));

        Near(Math.Pow(TTest.Paired([.. a.Zip(b, (x, y) => x - y)]).Result.Statistic, 2), anova.Terms[0].Test.Statistic);
    }

    [Fact]
    public void An_offset_of_a_billion_leaves_F_unchanged()
    {
        var rng = new Rng(3);
        Partition[] factors =
            [Partition.Of(Of(70, i => i % 3)), Partition.Of(Of(70, i => i / 3 % 2)), Partition.Of(Of(70, i => i / 6))];
        double[] values = Of(70, i => 10 * rng.Normal() + 5 * (i % 3));

        var plain = Anova.Of(values, factors[..2], factors[2]);
        var offset = Anova.Of(Of(70, i => values[i] + 1e9), factors[..2], factors[2]);

        Assert.All(plain.Terms.Zip(offset.Terms), pair => Near(pair.First.Test.Statistic, pair.Second.Test.Statistic));
    }

    [Fact]
    public void With_one_run_in_each_cell_the_interaction_serves_as_the_residual()
    {
        var anova = Anova.Of([1, 2, 4, 3, 5, 9], [Partition.Of([0, 0, 0, 1, 1, 1]), Partition.Of([0, 1, 2, 0, 1, 2])]);

        Assert.Equal((2, 2, 1), (anova.Terms.Count, anova.Fit.ErrorDf, anova.Order));
        Near(100.0 / 7, anova.Terms[0].Test.Statistic);
    }

    [Fact]
    public void A_perfect_fit_gives_no_test()
    {
        var anova = Anova.Of(
            [0.1, 0.2, 0.7, 0.4, 0.5, 1.0], [Partition.Of([0, 0, 0, 1, 1, 1])], Partition.Of([0, 1, 2, 0, 1, 2]));

        Assert.Equal(0, anova.ErrorSquares);
        Assert.All(anova.Terms, term => Assert.Null(term.Test));
    }
}
