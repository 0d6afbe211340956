using LayoutFarm.Numerics;

namespace LayoutFarm.Tests.Statistics.Support;

internal static class Numbers
{
    public static void Near(double expected, double? actual, double relative = 1e-6) => Assert.True(
        Math.Abs(expected - (actual ?? double.NaN)) <= relative * Math.Abs(expected), $"Expected {expected}, not {actual}.");

    public static double Normal(this Rng rng) => Math.Sqrt(-2 * Math.Log(1 - rng.Unit())) * Math.Cos(2 * Math.PI * rng.Unit());

    public static double[] Of(int count, Func<int, double> value) => [.. Enumerable.Range(0, count).Select(value)];

    /// <summary>Asserts that a share of trials is at most alpha, give or take 2.5 standard errors.</summary>
    public static void AtMost(double alpha, int hits, int trials)
    {
        TestContext.Current.TestOutputHelper.WriteLine($"{hits} of {trials}: {100.0 * hits / trials:0.0}%");
        Assert.InRange((double)hits / trials, 0, alpha + 2.5 * Math.Sqrt(alpha * (1 - alpha) / trials));
    }
}
