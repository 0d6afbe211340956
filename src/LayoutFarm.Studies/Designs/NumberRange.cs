using System.Globalization;
using LayoutFarm.Numerics;

namespace LayoutFarm.Studies.Designs;

/// <summary>The numbers that a setting may be given, laid along a share from 0 to 1.</summary>
internal sealed record NumberRange(double Min, double Max, bool Logarithmic, bool Whole)
{
    // Fewer digits make names that are easier to read, and two samples more often alike.
    private const string Digits = "G4";

    // Each whole number takes the stretch up to the next.
    private double End => Whole ? Max + 1 : Max;

    public string At(double share)
    {
        double drawn = Logarithmic ? Min * PortableMath.Pow(End / Min, share) : Min + share * (End - Min);
        double rounded = Whole ? Math.Floor(drawn)
            : double.Parse(drawn.ToString(Digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Clamp(rounded, Min, Max).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Where a value lies, which may be outside; null if it is no number on this scale.</summary>
    public double? ShareOf(string text)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            return null;
        }

        value += Whole ? 0.5 : 0;
        return !Logarithmic ? (value - Min) / (End - Min)
            : value > 0 ? PortableMath.Log(value / Min) / PortableMath.Log(End / Min)
            : null;
    }
}
