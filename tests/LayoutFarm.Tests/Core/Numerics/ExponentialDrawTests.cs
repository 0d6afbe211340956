using LayoutFarm.Numerics;

namespace LayoutFarm.Tests.Core.Numerics;

public sealed class ExponentialDrawTests
{
    [Fact]
    public void A_draw_is_minus_the_logarithm_of_one_uniform_number()
    {
        Rng fast = Rng.For(1, "test"), plain = Rng.For(1, "test");

        double worst = Enumerable.Range(0, 100_000).Max(_ => Math.Abs(fast.Exponential() + Math.Log(1 - plain.Unit())));
        Assert.InRange(worst, 0, 1e-14);
    }

    [Fact]
    public void A_stream_that_is_rewound_arrives_at_its_start()
    {
        Rng rng = Rng.For(1, "test");
        rng.Rewind(2);
        rng.Next();
        rng.Next();

        Assert.Equal(Rng.For(1, "test").Next(), rng.Next());
    }
}
