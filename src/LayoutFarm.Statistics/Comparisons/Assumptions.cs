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

        double[] residuals = finite.Anova.Fit.Residuals;
        Summary[] groups = finite.BySample(residuals);

        // The residuals of two paired samples mirror each other, so one side holds all there is to check.
        return finite.Blocks is not null && groups.Length == 2
            ? new(Lilliefors.Test(groups[0]), null)
            : new(Lilliefors.Test(new Summary(residuals)), BrownForsythe.Test(groups));
    }
}
