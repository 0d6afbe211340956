using System.Numerics;
using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Tests.Statistics.Support;
using static LayoutFarm.Tests.Statistics.Support.Numbers;

namespace LayoutFarm.Tests.Statistics.Hypotheses;

public class HypothesisTests
{
    private static readonly double[] A = Of(60, i => i * 7 % 11), B = Of(60, i => i * 5 % 13);

    [Fact]
    public void Small_rank_tests_with_ties_equal_a_count_of_every_rearrangement()
    {
        var rng = new Rng(1);
        for (int trial = 0; trial < 40; trial++)
        {
            double[] a = Of(6, _ => rng.Below(5)), b = Of(6, _ => rng.Below(7)), pooled = [.. a, .. b];
            (double[] A, double[] B)[] splits = [.. Enumerable.Range(0, 1 << 12)
                .Where(set => BitOperations.PopCount((uint)set) == 5)
                .Select(set => (Pick(pooled, set), Pick(pooled, ~set)))];
            double[] five = pooled[..5];
            double[] seven = pooled[5..];
            Near(
                TwoSided(U(five, seven), splits.Select(split => U(split.A, split.B))),
                MannWhitney.Test(new Stratum(five, seven)).P);
            Near(
                splits.Average(split => D(split.A, split.B) >= D(five, seven) - 1e-12 ? 1 : 0),
                KolmogorovSmirnov.TwoSample(five, seven).P);

            double[] differences = [.. a.Zip(b, (x, y) => x - y).Where(difference => difference != 0)];
            IEnumerable<double> flips = Enumerable.Range(0, 1 << differences.Length)
                .Select(set => W([.. differences.Select((difference, i) => (set >> i & 1) == 1 ? -difference : difference)]));
            Near(TwoSided(W(differences), flips), Wilcoxon.Test(RoundingNoise.Differences(a, b)).P);
        }

        static double[] Pick(double[] values, int set) => [.. values.Where((_, i) => (set >> i & 1) == 1)];

        static double U(double[] a, double[] b) => a.Sum(x => b.Sum(y => Math.Sign(x - y)));

        // The signed-rank sum is the signs of all Walsh averages added up.
        static double W(double[] d) => d.Select((x, i) => d.Skip(i).Sum(y => Math.Sign(x + y))).Sum();

        static double D(double[] a, double[] b) =>
            a.Concat(b).Max(at => Math.Abs(a.Average(x => x <= at ? 1 : 0) - b.Average(x => x <= at ? 1 : 0)));

        static double TwoSided(double seen, IEnumerable<double> all) =>
            Math.Min(1, 2 * Math.Min(all.Average(x => x <= seen ? 1 : 0), all.Average(x => x >= seen ? 1 : 0)));
    }

    [Fact]
    public void Large_rank_tests_with_ties_agree_with_SciPy()
    {
        Sample[] groups = [new("a", A), new("b", B), new("c", Of(45, i => i % 9))];
        Sample[] blocked = [.. new[] { A, B, Of(60, i => i % 9) }
            .Select(values => new Sample("", values, [.. Enumerable.Range(0, 60)]))];

        Near(0.14682314700295082, MannWhitney.Test(new Stratum(A, B)).P);
        Near(0.13049000643559824, Wilcoxon.Test(RoundingNoise.Differences(A, B)).P);
        Near(0.01943904260691555, new Comparison(groups, 0.05).RankTest.P);
        Near(0.013862903592050025, new Comparison(blocked, 0.05).RankTest.P);
        Near(0.07212870919414852, KolmogorovSmirnov.TwoSample(Of(300, i => i + 0.5), Of(200, i => i * 1.7)).P, 0.05);
    }

    [Fact]
    public void On_balanced_incomplete_blocks_the_rank_test_is_Durbins()
    {
        // Seven treatments in seven blocks of three, the lowest-numbered treatment ranking first in each.
        int[] treatments = [.. Enumerable.Range(0, 7).SelectMany(block => new[] { block, (block + 1) % 7, (block + 3) % 7 })];
        double[] rankSums = Of(7, t =>
            treatments.Chunk(3).Where(block => block.Contains(t)).Sum(block => block.Count(other => other <= t)));

        var test = RankAnova.Test(Of(21, i => treatments[i]), Partition.Of(treatments), Partition.Of(Of(21, i => i / 3)));

        Near(12.0 * 6 / (3 * 7 * (3 * 3 - 1)) * rankSums.Sum(sum => (sum - 6) * (sum - 6)), test.Statistic);
        Assert.Equal(6, test.Df);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(200)]
    public void The_p_values_of_normality_tests_are_uniform_for_normal_samples(int size)
    {
        var rng = new Rng(2);
        Summary[] samples = [.. Enumerable.Range(0, 3_000).Select(_ => new Summary(Of(size, _ => rng.Normal())))];
        double[] fitted = [.. samples.Select(sample => Lilliefors.Test(sample).P)];
        double[] given =
            [.. samples.Take(300).Select(sample => KolmogorovSmirnov.OneSample(sample, x => TailProbability.Normal(-x)).P)];

        Assert.InRange(fitted.Average(p => p < 0.05 ? 1 : 0), 0.04, 0.06);
        Assert.InRange(fitted.Average(p => p < 0.5 ? 1 : 0), 0.46, 0.54);
        Assert.InRange(given.Average(p => p < 0.5 ? 1 : 0), 0.42, 0.58);
    }

    [Fact]
    public void Holms_correction_steps_down_and_never_falls()
    {
        Assert.Equal([0.06, 0.03, 0.06, 0.02], Holm.Adjust([0.04, 0.01, 0.03, 0.005], family: 4).Select(p => Math.Round(p, 9)));
        Assert.Equal([0.1, 1], Holm.Adjust([0.01, 0.2], family: 10));
    }

    [Fact]
    public void Stratified_tests_equal_a_count_of_every_rearrangement_within_the_strata()
    {
        var rng = new Rng(2);
        int[] sets = [.. Enumerable.Range(0, 1 << 7).Where(set => BitOperations.PopCount((uint)set) == 3)];
        for (int trial = 0; trial < 40; trial++)
        {
            bool binary = trial % 2 == 0;
            double[][] values = [Of(7, _ => rng.Below(binary ? 2 : 5)), Of(7, _ => rng.Below(binary ? 2 : 5))];
            double[] all = [.. sets.SelectMany(_ => sets, (first, second) => Statistic(Split(values, first, second)))];
            Stratum[] seen = Split(values, 7, 7);

            var test = binary ? FisherExact.Test(seen) : MannWhitney.Test(seen);

            Near(TwoSided(Statistic(seen)), test.P);
            Near(all.Min(TwoSided), test.LeastP);
            Assert.Equal(Math.Sign(Statistic(seen)), test.Direction);

            double TwoSided(double value) =>
                Math.Min(1, 2.0 * Math.Min(all.Count(other => other <= value), all.Count(other => other >= value)) / all.Length);
        }

        static double Statistic(Stratum[] strata) => strata.Sum(one => one.A.Sum(x => one.B.Sum(y => Math.Sign(x - y))));

        static Stratum[] Split(double[][] values, params int[] sets) => [.. values.Zip(sets, (all, set) => new Stratum(
            [.. all.Where((_, i) => (set >> i & 1) == 1)], [.. all.Where((_, i) => (set >> i & 1) == 0)]))];
    }

    [Fact]
    public void Over_very_many_strata_the_test_of_rates_stays_close_to_the_exact_one()
    {
        // With one run of each in a stratum, the exact test is the sign test.
        double[] signs = Of(2_500, i => i < 1_300 ? 1 : -1);

        var test = FisherExact.Test([.. signs.Select(sign => new Stratum([(1 + sign) / 2], [(1 - sign) / 2]))]);

        Near(SignTest.Test(signs).P, test.P, 1e-3);
    }

    [Fact]
    public void The_sign_test_doubles_the_binomial_tail() => Assert.Equal(
        (2 * (1 + 9 + 36) / 512.0, 2 / 512.0, -1),
        SignTest.Test([1, 2, 0, -1, -1, -3, -1, -1, -2, -1]) is var test
            ? (Math.Round(test.P, 12), Math.Round(test.LeastP, 12), test.Direction)
            : default);

    [Fact]
    public void Effect_sizes_match_their_definitions()
    {
        Near(A.Average(x => B.Average(y => x > y ? 1 : x == y ? 0.5 : 0)), EffectSize.Superiority(A, B));
        Near(-3 * 0.8, EffectSize.HedgesG(new([1, 2, 3]), new([4, 5, 6])));
        Assert.Null(EffectSize.HedgesG(new([1, 1]), new([2, 2])));
    }

    [Fact]
    public void A_bootstrap_interval_repeats_for_its_seed_and_is_as_wide_as_the_standard_error_says()
    {
        Interval mean = new Bootstrap(new Rng(1).Below).Mean(A, 0.05);
        Interval difference = new Bootstrap(new Rng(1).Below).Difference([new(A, B)], 0.05);

        Assert.Equal(mean, new Bootstrap(new Rng(1).Below).Mean(A, 0.05));
        Assert.NotEqual(mean, new Bootstrap(new Rng(2).Below).Mean(A, 0.05));
        Near(2 * 1.96 * new Summary(A).Sd / Math.Sqrt(60), mean.High - mean.Low, 0.06);
        Near(2 * 1.96 * TTest.Welch(new Stratum(A, B)).StandardError, difference.High - difference.Low, 0.06);
        Near(A.Average() - B.Average(), (difference.Low + difference.High) / 2, 0.06);
    }
}
