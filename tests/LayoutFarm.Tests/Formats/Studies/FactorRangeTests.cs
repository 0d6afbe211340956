using System.Globalization;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Studies;

public sealed class FactorRangeTests
{
    [Fact]
    public void Ranges_are_sampled_together_and_crossed_with_the_lists()
    {
        Study study = Read("population: {min: 20, max: 200, samples: 8}, seededShare: {min: 0, max: 0.5}, islands: [2, 4]");

        Assert.Equal(16, study.Cells.Count);
        Assert.Equal(8, Levels(study, 1).Distinct().Count());
        Assert.All(Levels(study, 0), population => Assert.True(double.IsInteger(population) && population is >= 20 and <= 200));
    }

    [Fact]
    public void The_seed_decides_the_samples_and_more_samples_keep_the_earlier_ones()
    {
        double[] few = Levels(Read("seededShare: {min: 0, max: 1, samples: 4}"), 0);

        Assert.Equal(few, Levels(Read("seededShare: {min: 0, max: 1, samples: 9}"), 0)[..4]);
        Assert.Empty(few.Intersect(Levels(Read("seededShare: {min: 0, max: 1, samples: 4}", seed: 2), 0)));
    }

    [Theory]
    [InlineData("linear", 0.5)]
    [InlineData("log", 0.01)]
    public void Half_of_the_samples_lie_below_the_middle_of_the_scale(string scale, double middle)
    {
        double[] rates = Levels(Read($"seededShare: {{min: 0.0001, max: 1, samples: 400, scale: {scale}}}"), 0);

        Assert.InRange(rates.Count(rate => rate < middle), 200 - 3 * 10, 200 + 3 * 10);
    }

    [Theory]
    [InlineData("population: {min: 20, max: 200}", "say how many levels")]
    [InlineData("population: {min: 200, max: 20, samples: 3}", "min must be below max")]
    [InlineData("seededShare: {min: 0, max: 1, samples: 3, scale: log}", "min must be above 0")]
    [InlineData("seededShare: {min: 0, max: 7, samples: 3}", "cannot run from 0 to 7")]
    [InlineData("population: {min: 9, max: 99, samples: 3}, islands: {min: 1, max: 9, samples: 4}", "the same number of samples")]
    public void A_range_that_cannot_be_sampled_is_refused_at_its_line(string factors, string cause) =>
        Assert.Matches($"^study.yaml.*4.*{cause}", Assert.Throws<InputException>(() => Read(factors)).Message);

    private static Study Read(string factors, int seed = 1) =>
        LocalStudy.Read($"problem: plant.json\nmethod: island-ga\nseed: {seed}\nfactors: {{{factors}}}");

    private static double[] Levels(Study study, int factor) =>
        [.. study.Cells.Select(cell => double.Parse(cell.Levels[factor], CultureInfo.InvariantCulture))];
}
