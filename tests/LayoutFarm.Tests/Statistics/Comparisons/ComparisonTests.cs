using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Tests.Statistics.Support;
using static LayoutFarm.Tests.Statistics.Support.Numbers;

namespace LayoutFarm.Tests.Statistics.Comparisons;

public class ComparisonTests
{
    [Theory]
    [InlineData("normal", 2, 10, true)]
    [InlineData("normal", 4, 10, true)]
    [InlineData("normal", 4, 10, false)]
    [InlineData("skewed", 4, 5, true)]
    [InlineData("skewed", 3, 20, true)]
    [InlineData("skewed", 4, 10, false)]
    [InlineData("mostly optimal", 4, 4, true)]
    [InlineData("mostly optimal", 3, 15, true)]
    [InlineData("sometimes infeasible", 3, 15, true)]
    public void With_no_true_difference_false_positives_stay_within_alpha(string shape, int levels, int replicates, bool paired)
    {
        const int Trials = 2_000;
        var rng = Rng.For(1, shape, levels * replicates);
        int found = Enumerable.Range(0, Trials).Count(_ =>
        {
            double[] luck = Of(replicates, _ => paired && shape is "normal" or "skewed" ? rng.Normal() : 0);
            Sample[] samples = Samples(levels, replicates, paired, (_, block) => (paired ? luck[block] : 0) + shape switch
            {
                "normal" => rng.Normal(),
                "skewed" => Math.Exp(rng.Normal()),
                "mostly optimal" => rng.Unit() < 0.6 ? 0 : 1 + rng.Below(2),
                _ => rng.Unit() < 0.15 ? double.PositiveInfinity : rng.Normal(),
            });
            return new Comparison(samples, alpha: 0.05).Leaders.Count < levels;
        });

        AtMost(0.05, found, Trials);
    }

    [Theory]
    [InlineData(false, 12, "Anova")]
    [InlineData(true, 30, "Ranks")]
    [InlineData(true, 6, "TTests")]
    public void A_clear_winner_is_found_by_the_tests_that_suit_the_data(bool skewed, int replicates, string basis)
    {
        var rng = new Rng(5);
        Sample[] samples = Samples(5, replicates, paired: true, (level, block) =>
            (level == 3 ? 0 : 100) + rng.Normal() + (skewed && level == 0 && block % 5 == 0 ? 40 : 0));

        var comparison = new Comparison(samples, 0.05);

        Assert.Equal(basis, comparison.Basis.ToString());
        Assert.Equal([3], comparison.Leaders);
        Assert.DoesNotContain(3, new Comparison(samples, 0.05, maximise: true).Leaders);
    }

    [Fact]
    public void Pairing_shows_a_difference_that_the_blocks_would_hide()
    {
        Assert.Equal([1, 2], new[] { true, false }
            .Select(paired => Samples(2, 10, paired, (level, block) => 50 * block + level * (3 + Math.Sin(block))))
            .Select(samples => new Comparison(samples, 0.05).Leaders.Count));
    }

    [Fact]
    public void A_level_that_is_seldom_feasible_does_not_win_on_its_few_good_runs()
    {
        var comparison = new Comparison(Samples(2, 20, paired: true, (level, block) =>
            level == 1 ? 10 + block % 3 : block < 2 ? 5 + block : double.PositiveInfinity), 0.05);

        Assert.Equal([1], comparison.Leaders);
        Assert.Equal(5.5, comparison.Samples[0].Summary.Mean);
    }

    [Fact]
    public void A_level_gains_nothing_from_missing_the_hard_blocks()
    {
        Sample[] samples =
            Samples(3, 12, paired: true, (level, block) => 100 * block + 5 * level + Math.Sin(block * (level + 2)));
        samples[1] = samples[1].Where(block => block < 8);

        var comparison = new Comparison(samples, 0.05);

        Assert.Equal([0, 1, 2], comparison.Order);
        Assert.Equal([0], comparison.Leaders);
    }

    [Fact]
    public void Two_levels_that_never_vary_are_told_apart_beside_one_that_does()
    {
        var comparison = new Comparison(
            Samples(3, 6, paired: true, (level, block) => 10 * level + (level == 2 ? block % 4 : 0)), 0.05);

        Assert.Equal([0], comparison.Leaders);
    }

    [Fact]
    public void With_many_levels_only_pairs_with_the_best_are_tested_but_all_are_corrected_for()
    {
        var rng = new Rng(6);
        var comparison = new Comparison(Samples(40, 8, paired: true, (level, _) => level + rng.Normal()), 0.05);

        Assert.Equal(39, comparison.Pairs.TTests.Count);
        Near(780 * comparison.Pairs.TTests.Min(pair => pair.Test.P), comparison.Pairs.TTests.Min(pair => pair.P));
    }

    private static Sample[] Samples(int levels, int replicates, bool paired, Func<int, int, double> value) =>
        [.. Enumerable.Range(0, levels).Select(level => new Sample(
            $"level {level}",
            Of(replicates, block => value(level, block)),
            paired ? [.. Enumerable.Range(0, replicates)] : null))];
}
