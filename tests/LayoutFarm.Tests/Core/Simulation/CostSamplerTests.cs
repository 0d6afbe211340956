using System.Numerics;
using LayoutFarm.Numerics;
using LayoutFarm.Simulation;
using MathNet.Numerics.Distributions;

namespace LayoutFarm.Tests.Core.Simulation;

public class CostSamplerTests
{
    [Fact]
    public void Every_lane_follows_the_plain_generator()
    {
        uint[] state = [.. Enumerable.Range(1, SimdRng.WordsPerLane * CostSampler.Batch).Select(i => (uint)i * 2654435761)];
        var lanes = new SimdRng(state, 0);
        Vector<float>[] drawn = [.. Enumerable.Range(0, 50).Select(_ => lanes.NextCentred())];

        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            uint[] s = [.. Enumerable.Range(0, 4).Select(word => state[word * CostSampler.Batch + lane])];
            foreach (Vector<float> values in drawn)
            {
                Assert.Equal((((int)(s[0] + s[3]) >> 8) | 1) / 16777216.0, values[lane]);
                s = [s[0] ^ s[3] ^ s[1], s[1] ^ s[2] ^ s[0], s[2] ^ s[0] ^ (s[1] << 9),
                    BitOperations.RotateLeft(s[3] ^ s[1], 11)];
            }
        }
    }

    [Fact]
    public void The_series_agree_with_the_platform()
    {
        for (float x = 1f / (1 << 24); x < 1; x *= 1.01f)
        {
            Assert.Equal(Math.Log(x), SimdMath.Log(new Vector<float>(x))[0], 1e-6 * -Math.Log(x));
            Assert.Equal(Math.Sin(x * 1.57f), SimdMath.Sin(new Vector<float>(x * 1.57f))[0], 1e-6);
            Assert.All([x / 100, 20 * x, -20 * x], power => Assert.Equal(
                1, SimdMath.ExpMinusOne(new Vector<float>(power))[0] / (2 * Math.Exp(power / 2) * Math.Sinh(power / 2)), 2e-6));
        }
    }

    [Fact]
    public void Draws_follow_their_distributions()
    {
        AssertFollows(Quantity.Uniform(2, 5), new ContinuousUniform(2, 5));
        AssertFollows(Quantity.Normal(40, 3), new Normal(40, 3));
        AssertFollows(Quantity.Lognormal(40, 70), LogNormal.WithMeanVariance(40, 70 * 70));
        AssertFollows(Quantity.Lognormal(1e6, 3), LogNormal.WithMeanVariance(1e6, 3 * 3));
        AssertFollows(Quantity.Lognormal(1e9, 3), new Normal(1e9, 3));
        AssertFollows(Quantity.Triangular(1, 2, 9), new Triangular(1, 9, 2));
        AssertFollows(Quantity.Triangular(1, 9, 9), new Triangular(1, 9, 9));

        // The Kolmogorov–Smirnov bound at the 0.1% level.
        static void AssertFollows(Quantity amount, IContinuousDistribution expected)
        {
            double[] draws = [.. Draws(amount).Order()];
            double gap = draws
                .Select((draw, i) => Math.Abs(expected.CumulativeDistribution(draw) - (i + 0.5) / draws.Length)).Max();
            Assert.InRange(gap, 0, 1.95 / Math.Sqrt(draws.Length));
        }
    }

    [Fact]
    public void A_wide_normal_flow_never_takes_from_the_cost_of_another()
    {
        double[] draws = Draws(Quantity.Normal(1, 5), certain: 100);

        Assert.Equal(100, draws.Min(), 1e-6);
        Assert.InRange(draws.Max(), 150, 300);
    }

    [Fact]
    public void A_normal_that_no_draw_takes_to_zero_is_drawn_plainly()
    {
        double farthest = Math.Sqrt(-2 * Math.Log(1.0 / (1 << 24)));

        Assert.InRange(farthest, 0, FittedNormal.Reach);
        Assert.Equal(new FittedNormal(0, 10, IsExponent: false), FittedNormal.Of(Quantity.Normal(60, 10), ceiling: 120));
    }

    private static double[] Draws(Quantity amount, double certain = 0)
    {
        var sampler = new CostSampler([(amount, 1)], new Rng(5));
        var draws = new double[1000 * CostSampler.Batch];
        for (int start = 0; start < draws.Length; start += CostSampler.Batch)
        {
            sampler.Draw(certain + amount.Mean, draws.AsSpan(start, CostSampler.Batch));
        }

        return draws;
    }
}
