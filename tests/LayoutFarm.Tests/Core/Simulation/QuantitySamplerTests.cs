using LayoutFarm.Numerics;
using LayoutFarm.Simulation;

namespace LayoutFarm.Tests.Core.Simulation;

public sealed class QuantitySamplerTests
{
    [Fact]
    public void Draws_have_the_stated_mean_and_sd_and_are_never_negative() => Assert.All(
        [
            Quantity.Uniform(2, 10), Quantity.Triangular(0, 1, 10), Quantity.Normal(50, 5), Quantity.Normal(100, 100),
            Quantity.Lognormal(10, 4),
        ],
        amount =>
        {
            var sampler = new QuantitySampler(amount);
            Rng rng = Rng.For(1, "test");
            double[] draws = [.. Enumerable.Range(0, 50_000).Select(_ => sampler.Draw(rng))];

            Assert.Equal(amount.Mean, draws.Average(), 0.015 * amount.Sd);
            Assert.Equal(amount.Sd, Math.Sqrt(draws.Average(draw => Math.Pow(draw - amount.Mean, 2))), 0.02 * amount.Sd);
            Assert.True(draws.Min() >= 0);
        });
}
