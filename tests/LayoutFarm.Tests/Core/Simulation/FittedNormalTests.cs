using LayoutFarm.Simulation;
using MathNet.Numerics.Distributions;

namespace LayoutFarm.Tests.Core.Simulation;

public class FittedNormalTests
{
    private const double None = double.MaxValue;

    [Theory]
    [InlineData(100, 16.7, None)]
    [InlineData(100, 50, None)]
    [InlineData(100, 100, None)]
    [InlineData(0.01, 0.2, None)]
    [InlineData(1, 300, None)]
    [InlineData(1, 2, 10)]
    [InlineData(5, 4.5, 10)]
    [InlineData(9, 2, 10)]
    [InlineData(999, 1, 1000)]
    [InlineData(1, 10, 400)]
    public void Held_draws_have_the_stated_mean_and_sd(double mean, double sd, double ceiling) =>
        Assert.All([Quantity.Normal(mean, sd), Quantity.Lognormal(mean, sd)], amount =>
        {
            (double Mean, double Sd) held = Integrate(amount, ceiling);
            Assert.Equal(1, held.Mean / mean, 1e-4);
            Assert.Equal(1, held.Sd / sd, 1e-4);
        });

    [Fact]
    public void An_sd_that_no_amount_within_the_bounds_can_have_gives_the_widest_one_with_that_mean()
    {
        (double mean, double sd) = Integrate(Quantity.Normal(9, 5), ceiling: 10);

        Assert.Equal(9, mean, 1e-3);
        Assert.Equal(3, sd, 1e-2);
        Assert.Equal((0, 0), Integrate(Quantity.Normal(0, 5), None));
    }

    private static (double Mean, double Sd) Integrate(Quantity amount, double ceiling)
    {
        const double Step = 1.0 / 2048;
        var fit = FittedNormal.Of(amount, ceiling);
        double first = 0, second = 0;
        for (double z = -9; z < 14; z += Step)
        {
            double normal = fit.Shift + fit.Spread * z;
            double draw = Math.Clamp(fit.IsExponent ? amount.Mean * Math.Exp(normal) : amount.Mean + normal, 0, ceiling);
            double chance = Step * Normal.PDF(0, 1, z);
            first += chance * draw;
            second += chance * (draw - amount.Mean) * (draw - amount.Mean);
        }

        return (first, Math.Sqrt(second));
    }
}
