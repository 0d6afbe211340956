using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>Checks what ANOVA and Tukey's test rely on: residuals that are normal and spread alike in every group.</summary>
internal sealed record Assumptions(TestResult? Normality, TestResult? EqualSpread)
{
    public const double Alpha = 0.05;

    public bool Normal => !(Normality?.P < Alpha);

    public bool SpreadAlike => !(EqualSpread?.P < Alpha);

    public static Assumptions Of(StackedSamples finite)
    {
        if (finite.Anova.ErrorSquares == 0)
        {
            return new(null, null);
        }

        // The residuals of two paired samples mirror each other, so their differences hold all there is to check.
        if (finite is { Blocks: not null, Samples: [var a, var b] })
        {
            return new(Lilliefors.Test(new Summary(a.Less(b))), null);
        }

        // Rounding would part equal residuals, and the order of the runs would then show in the tests.
        double[] residuals = RoundingNoise.RemoveFromMeans(finite.Anova.Fit.Residuals, finite.Values.Max(Math.Abs));
        Summary[] cells = StackedSamples.Summaries(finite.Cells, residuals);
        return new(Lilliefors.Test(new Summary(residuals)), BrownForsythe.Test(cells));
    }
}
