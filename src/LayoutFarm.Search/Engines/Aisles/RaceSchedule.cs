using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Engines.Aisles;

/// <summary>
/// How a race spends its budget. No cooling changes the pattern of its aisles much, so many patterns get a short one, and ever
/// fewer of the best get ever longer ones.
/// </summary>
internal sealed class RaceSchedule
{
    // Each gets an equal share of the budget.
    private const int Laps = 10;

    // The patterns grow as a power of a lap's work, which is counted for each department to the power of 1.5. More patterns find
    // rarer ones, and judge each on a shorter cooling.
    private const double WorkPerPattern = 5000;
    private const double PatternGrowth = 0.8;
    private const int MostPatterns = 1000;

    // How much longer a cooling of the last lap is than one of the first.
    private const double Lengthening = 6;

    // By lap: its coolings, and the lineages that share them, which dwindle to one.
    private readonly (int Coolings, int Places)[] _laps;

    public RaceSchedule(int departments, double work)
    {
        double budget = Math.Max(1, work / Laps / (departments * Math.Sqrt(departments)) / WorkPerPattern);
        double patterns = Math.Min(MostPatterns, PortableMath.Pow(budget, PatternGrowth));
        _laps = [.. Enumerable.Range(0, patterns < 2 ? 1 : Laps).Select(lap => lap / (Laps - 1.0)).Select(share =>
        {
            int coolings = (int)Math.Ceiling(patterns / PortableMath.Pow(Lengthening, share));
            return (coolings, Math.Clamp((int)Math.Round(PortableMath.Pow(patterns, 1 - share)), 1, coolings));
        })];
    }

    /// <summary>The cooling that is under way at some progress.</summary>
    public RaceEntry At(double progress)
    {
        int lap = Math.Min(_laps.Length - 1, (int)(progress * _laps.Length));
        (int count, int places) = _laps[lap];
        int rank = Math.Min(count - 1, (int)((progress * _laps.Length - lap) * count + 0.5));
        double end = (lap + (rank + 1.0) / count) / _laps.Length;
        return new(lap, places, end);
    }
}

/// <summary>One cooling of a race.</summary>
/// <param name="Lap">Zero for new patterns.</param>
/// <param name="Places">The lineages that take turns in that lap.</param>
/// <param name="End">The progress at which it ends.</param>
internal readonly record struct RaceEntry(int Lap, int Places, double End);
