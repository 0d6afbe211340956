namespace LayoutFarm.Search.Model.Objectives;

/// <summary>The mean and variance of a criterion over all layouts.</summary>
internal readonly record struct Moments(double Mean, double Variance)
{
    /// <summary>Zero when every layout scores the same, rounding aside.</summary>
    public double Sd => Variance > 1e-20 * Mean * Mean ? Math.Sqrt(Variance) : 0;
}
