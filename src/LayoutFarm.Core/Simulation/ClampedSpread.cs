using LayoutFarm.Numerics;

namespace LayoutFarm.Simulation;

/// <summary>The spread of a quantity's draws, which is less than stated for a normal one that is held above zero.</summary>
internal static class ClampedSpread
{
    // Beyond this many standard deviations, holding the draws changes nothing in double precision.
    private const double Far = 8;
    private const int Steps = 128;

    public static double Sd(Quantity quantity) => quantity is NormalQuantity(var mean, var sd) && mean < Far * sd
        ? sd * Math.Sqrt(HeldVariance(mean / sd))
        : quantity.Sd;

    /// <summary>A normal time of change is held below the horizon too, so the nearer end limits it.</summary>
    public static double OfChangeTime(Problem problem) => Sd(problem.ChangeTime is NormalQuantity(var mean, var sd)
        ? Quantity.Normal(Math.Min(mean, problem.Horizon - mean), sd)
        : problem.ChangeTime);

    // E min(Z², c²) = c² − 2 ∫ (c² − z²) φ(z) dz from 0 to c, by Simpson's rule. The last term is zero.
    private static double HeldVariance(double limit)
    {
        double step = limit / Steps;
        double sum = limit * limit;
        for (int i = 1; i < Steps; i++)
        {
            double z = i * step;
            sum += (i % 2 == 1 ? 4 : 2) * (limit * limit - z * z) * PortableMath.Exp(-z * z / 2);
        }

        return limit * limit - 2 * sum * step / 3 / Math.Sqrt(Math.Tau);
    }
}
