using LayoutFarm.Numerics;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Model.Kernels;

public class PairCostTests
{
    // On both sides of each size at which a kernel changes its way.
    public static TheoryData<int> Sizes => [2, 3, 15, 16, 17, 31, 32, 33, 48, 63, 64, 65, 81, 96, 97, 130];

    [Theory, MemberData(nameof(Sizes))]
    public void Both_kernels_agree_with_a_plain_sum_in_both_distances(int count)
    {
        (float[] x, float[] y, PairWeight[] weights) = Draw(count);
        double rectilinear = weights.Sum(w => w.Weight * (Math.Abs(x[w.A] - x[w.B]) + Math.Abs(y[w.A] - y[w.B])));
        double euclidean = weights.Sum(w => w.Weight * double.Hypot(x[w.A] - x[w.B], y[w.A] - y[w.B]));

        Assert.Equal(rectilinear, new DenseCost<Rectilinear>(count, weights, 1).Of(x, y), tolerance: 1e-6);
        Assert.Equal(rectilinear, new SparseCost<Rectilinear>(count, weights, 1).Of(x, y), tolerance: 1e-6);
        Assert.Equal(euclidean, new DenseCost<Euclidean>(count, weights, 1).Of(x, y), tolerance: 1e-6);
        Assert.Equal(euclidean, new SparseCost<Euclidean>(count, weights, 1).Of(x, y), tolerance: 1e-6);
    }

    [Theory, MemberData(nameof(Sizes))]
    public void The_edge_list_has_the_bits_of_sixteen_scalar_sums(int count)
    {
        (float[] x, float[] y, PairWeight[] weights) = Draw(count);
        var sums = new float[16];
        foreach ((int k, PairWeight w) in weights.Index())
        {
            sums[k % 16] += (float)w.Weight * (Math.Abs(x[w.A] - x[w.B]) + Math.Abs(y[w.A] - y[w.B]));
        }

        for (int half = 8; half > 0; half /= 2)
        {
            sums = [.. sums[..half].Zip(sums[half..], (low, high) => low + high)];
        }

        Assert.Equal(sums[0], new SparseCost<Rectilinear>(count, weights, 1).Of(x, y));
    }

    private static (float[] X, float[] Y, PairWeight[] Weights) Draw(int count)
    {
        var rng = Rng.For(count, "centres");
        PairWeight[] weights = [.. MadePlants.Pairs(count)
            .Where(pair => pair.A < pair.B && (pair.B == count - 1 || rng.Coin()))
            .Select(pair => new PairWeight(pair.A, pair.B, rng.Unit() - 0.2))];
        return (Coordinates(), Coordinates(), PairWeight.Shares(weights, out _));

        float[] Coordinates() => [.. Enumerable.Range(0, CentreCost.Padded(count)).Select(_ => (float)rng.Unit())];
    }
}
