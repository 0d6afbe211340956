namespace LayoutFarm.Statistics.Descriptive;

/// <summary>How large a difference is beside the spread, whatever the number of runs.</summary>
internal static class EffectSize
{
    /// <summary>The difference of means in pooled standard deviations, less its small-sample bias; null without spread.</summary>
    public static double? HedgesG(Summary a, Summary b)
    {
        int df = a.Count + b.Count - 2;
        double squares = (a.Count - 1) * a.Variance + (b.Count - 1) * b.Variance;
        return squares > 0 && df > 1 ? (1 - 3.0 / (4 * df - 1)) * (a.Mean - b.Mean) / Math.Sqrt(squares / df) : null;
    }

    /// <summary>Vargha and Delaney's A: the chance that a value of a exceeds one of b, with ties as half.</summary>
    public static double Superiority(double[] a, double[] b) =>
        (Ranks.Of([.. a, .. b]).Take(a.Length).Sum() / a.Length - (a.Length + 1) / 2.0) / b.Length;
}
