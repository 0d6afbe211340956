using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Engines.Aisles;

/// <summary>
/// How a race spends its budget. No cooling changes the pattern of its aisles much, so many patterns get a short one, and ever
/// fewer of the best get ever longer ones.
/// </summary>
internal sealed class RaceSchedule
{
    private const int Laps = 4;

    // The patterns grow as a power of the budget, which is counted in work for each department to the power of 1.5.
    private const double BudgetPerPattern = 24_500;
    private const double PatternGrowth = 0.65;
    private const int MostPatterns = 300;

    // In mean sides: the first temperature of a pattern, of the later laps, and of the last.
    private const double FirstLapHeat = 3;
    private const double RaceHeat = 2.5;
    private const double FinalHeat = 1;

    private readonly int[] _counts;

    public RaceSchedule(int departments, double work)
    {
        double budget = Math.Max(1, work / Laps / (departments * Math.Sqrt(departments)) / BudgetPerPattern);
        double patterns = Math.Min(MostPatterns, PortableMath.Pow(budget, PatternGrowth));
        _counts = patterns < 2
            ? [1]
            : [.. Enumerable.Range(0, Laps)
                .Select(lap => (int)Math.Ceiling(PortableMath.Pow(patterns, 1 - (double)lap / Laps)))];
    }

    /// <summary>The cooling that is under way at some progress.</summary>
    public RaceEntry At(double progress)
    {
        int lap = Math.Min(_counts.Length - 1, (int)(progress * _counts.Length));
        int count = _counts[lap];
        int rank = Math.Min(count - 1, (int)((progress * _counts.Length - lap) * count + 0.5));
        double end = (lap + (rank + 1.0) / count) / _counts.Length;
        return new(lap, count, lap == 0 ? FirstLapHeat : lap < _counts.Length - 1 ? RaceHeat : FinalHeat, end);
    }
}

/// <summary>One cooling of a race.</summary>
/// <param name="Lap">Zero for new patterns.</param>
/// <param name="Count">The coolings of that lap.</param>
/// <param name="Hot">Its first temperature, in mean sides.</param>
/// <param name="End">The progress at which it ends.</param>
internal readonly record struct RaceEntry(int Lap, int Count, double Hot, double End);
