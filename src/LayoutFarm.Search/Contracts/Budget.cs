using System.Globalization;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>How much a search may spend, over all its islands together.</summary>
public sealed record Budget
{
    /// <summary>Published values are rounded, so an objective within this share of one has reached it.</summary>
    internal const double Rounding = 1e-6;

    private static readonly (string Suffix, double Seconds)[] Units =
        [("ms", 1e-3), ("s", 1), ("m", 60), ("min", 60), ("h", 3600), ("d", 86400)];

    private Budget()
    {
    }

    internal long? EvaluationLimit { get; private init; }

    internal TimeSpan? TimeLimit { get; private init; }

    /// <summary>An objective at which the search stops, with whatever is left unspent.</summary>
    internal double? Target { get; init; }

    /// <summary>At most this many layouts are tried. The same seed then gives the same result on any machine.</summary>
    public static Budget Evaluations(long count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return new Budget { EvaluationLimit = count };
    }

    /// <summary>The search takes this long by the clock, so its result depends on the machine and its load.</summary>
    public static Budget Time(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(duration, TimeSpan.Zero);
        return new Budget { TimeLimit = duration };
    }

    /// <summary>The budget in words, such as "200,000 evaluations" or "10 s".</summary>
    public override string ToString() =>
        (TimeLimit is { } time ? $"{Figure.Of(time.TotalSeconds)} s" : Figure.Count(EvaluationLimit ?? 0, "evaluation"))
        + (Target is { } target ? $", or until {Figure.Exact(target)}" : "");

    internal static bool Reaches(double? objective, double? target) => objective - target <= Rounding * Math.Abs(target ?? 0);

    /// <summary>Reads a duration such as <c>500ms</c>, <c>10s</c> or <c>1.5h</c>. A bare number is seconds.</summary>
    internal static Budget ParseTime(string text, string place)
    {
        foreach ((string suffix, double unit) in Units.Append(("", 1)))
        {
            if (text.EndsWith(suffix, StringComparison.OrdinalIgnoreCase)
                && double.TryParse(text[..^suffix.Length], NumberStyles.Float, CultureInfo.InvariantCulture, out double count)
                && count * unit is >= 1e-3 and <= 365 * 86400)
            {
                return Time(TimeSpan.FromSeconds(count * unit));
            }
        }

        throw new InputException(place, $"\"{text}\" is not a time between 1 ms and a year. Write it as 500ms, 10s, 5m or 2h.");
    }
}
