using LayoutFarm.Numerics;

namespace LayoutFarm.Tests.Core.Numerics;

public class RngTests
{
    [Fact]
    public void The_stream_is_SplitMix64()
    {
        var rng = new Rng(1234567);

        Assert.Equal((6457827717110365317UL, 3203168211198807973UL, 9817491932198370423UL), (rng.Next(), rng.Next(), rng.Next()));
    }

    [Fact]
    public void Every_seed_purpose_and_index_has_a_stream_of_its_own()
    {
        ulong[] draws = [.. from seed in Enumerable.Range(-10, 20)
                            from purpose in (string[])["", "ab", "ba"]
                            from index in Enumerable.Range(0, 20)
                            let rng = Rng.For(seed, purpose, index)
                            from draw in Enumerable.Range(0, 10)
                            select rng.Next()];

        Assert.Equal(draws.Length, draws.Distinct().Count());
    }

    [Fact]
    public void All_permutations_are_equally_likely()
    {
        var rng = Rng.For(1, "test");

        int[] counts =
            [.. Enumerable.Range(0, 24_000).CountBy(_ => string.Concat(rng.Permutation(4))).Select(entry => entry.Value)];

        // The 0.999 quantile of chi-squared with 23 degrees of freedom is 49.7.
        Assert.Equal(24, counts.Length);
        Assert.InRange(counts.Sum(count => (count - 1000.0) * (count - 1000) / 1000), 0, 49.7);
    }

    [Fact]
    public void Units_and_coins_are_fair()
    {
        var rng = Rng.For(1, "test");
        double[] units = [.. Enumerable.Range(0, 40_000).Select(_ => rng.Unit())];

        Assert.True(units.Min() >= 0 && units.Max() < 1);
        Assert.Equal(0.5, units.Average(), 4 * Math.Sqrt(1 / 12.0 / 40_000));
        Assert.InRange(units.Count(_ => rng.Coin()), 20_000 - 400, 20_000 + 400);
    }
}
