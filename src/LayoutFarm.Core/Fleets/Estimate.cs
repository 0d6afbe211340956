using LayoutFarm.Simulation;

namespace LayoutFarm.Fleets;

/// <summary>A simulated figure with its 95% interval.</summary>
internal readonly record struct Estimate(double Value, double Low, double High)
{
    /// <summary>From here on, <see cref="CriticalT"/> is right to four digits.</summary>
    public const int LeastReplicates = 10;

    private const double Z = 1.959963984540054;

    /// <summary>Half the width of Student's interval for the mean of independent values.</summary>
    public static double Margin(IEnumerable<double> values)
    {
        RunningMoments moments = default;
        foreach (double value in values)
        {
            moments.Add(value);
        }

        return CriticalT(moments.Count - 1) * moments.Sd / Math.Sqrt(moments.Count);
    }

    /// <summary>The 97.5% point of Student's t, by Fisher's expansion about the normal's.</summary>
    public static double CriticalT(double df)
    {
        const double Square = Z * Z;
        const double First = (Square + 1) / 4;
        const double Second = ((5 * Square + 16) * Square + 3) / 96;
        const double Third = (((3 * Square + 19) * Square + 17) * Square - 15) / 384;
        return Z * (1 + (First + (Second + Third / df) / df) / df);
    }
}
