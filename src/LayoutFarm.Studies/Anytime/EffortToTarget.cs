using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Studies.Anytime;

/// <summary>
/// The expected running time of Hansen and others (2021): the effort to reach a target, if each run that ends short of it is
/// followed by a new one.
/// </summary>
/// <param name="Runs">How many tried.</param>
/// <param name="Reached">How many got there.</param>
/// <param name="Expected">What all spent until they got there or ended, for each that got there; null if none did.</param>
/// <param name="Low">Of its interval. Even where no run got there, the effort spent in vain gives one.</param>
/// <param name="High">Null where no run got there.</param>
internal sealed record EffortToTarget(int Runs, int Reached, double? Expected, double? Low, double? High)
{
    /// <param name="runs">Of one level on one problem.</param>
    /// <param name="target">A gap in per cent.</param>
    /// <param name="alpha">The chance that an interval misses.</param>
    /// <param name="criticalT">Student's two-sided critical value at that alpha, by the degrees of freedom.</param>
    public static EffortToTarget Of(IReadOnlyList<Course> runs, double target, double alpha, Func<int, double> criticalT)
    {
        (double Spent, int Hits)[] tries =
            [.. runs.Select(run => run.EffortTo(target) is { } effort ? (effort, 1) : (run.Spent, 0))];
        (double spent, int reached) = (tries.Sum(one => one.Spent), tries.Sum(one => one.Hits));
        if (reached == 0)
        {
            // Successes that came at a steady rate would leave so much effort without any only with a chance of alpha / 2.
            return new(tries.Length, 0, null, spent / PortableMath.Log(2 / alpha), null);
        }

        if (tries.Length == 1)
        {
            return new(1, 1, spent, null, null);
        }

        // The delta method on the logarithm of the ratio, which keeps the interval above zero.
        double expected = spent / reached;
        double squares = tries.Sum(one => (one.Spent - expected * one.Hits) * (one.Spent - expected * one.Hits));
        double error = Math.Sqrt(squares * tries.Length / (tries.Length - 1)) / spent;
        double factor = PortableMath.Exp(criticalT(tries.Length - 1) * error);
        return new(tries.Length, reached, expected, expected / factor, expected * factor);
    }

    /// <summary>Wilson's interval of the share that got there.</summary>
    public Interval Share(double alpha)
    {
        double z = NormalDistribution.Quantile(1 - alpha / 2);
        double centre = (Reached + z * z / 2) / (Runs + z * z);
        double margin = z * Math.Sqrt((double)Reached * (Runs - Reached) / Runs + z * z / 4) / (Runs + z * z);
        return new(Reached == 0 ? 0 : centre - margin, Reached == Runs ? 1 : centre + margin);
    }
}
