using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Aisles;

/// <summary>
/// How an island spends its budget. No cooling changes the pattern of its aisles much, so many patterns get a short one, and ever
/// fewer of the best get ever longer ones.
/// </summary>
internal sealed class RaceSchedule
{
    private const int Stages = 4;

    // The founders grow as a power of the budget, which is counted in evaluations for each department to the power of 1.5.
    private const double BudgetPerFounder = 30;
    private const double FounderGrowth = 0.65;
    private const int MostFounders = 300;

    // In mean sides: the first temperature of a founder, of the later stages, and of the last.
    private const double FounderHeat = 3;
    private const double RaceHeat = 2.5;
    private const double FinalHeat = 1;

    private readonly int[] _counts;

    public RaceSchedule(int departments, double evaluations)
    {
        double budget = Math.Max(1, evaluations / Stages / (departments * Math.Sqrt(departments)) / BudgetPerFounder);
        double founders = Math.Min(MostFounders, PortableMath.Pow(budget, FounderGrowth));
        _counts = founders < 2
            ? [1]
            : [.. Enumerable.Range(0, Stages)
                .Select(stage => (int)Math.Ceiling(PortableMath.Pow(founders, 1 - (double)stage / Stages)))];
    }

    /// <summary>The cooling that is under way at some progress.</summary>
    public Heat At(double progress)
    {
        int stage = Math.Min(_counts.Length - 1, (int)(progress * _counts.Length));
        int count = _counts[stage];
        int rank = Math.Min(count - 1, (int)((progress * _counts.Length - stage) * count + 0.5));
        double end = (stage + (rank + 1.0) / count) / _counts.Length;
        return new(stage, count, stage == 0 ? FounderHeat : stage < _counts.Length - 1 ? RaceHeat : FinalHeat, end);
    }
}

/// <summary>One cooling of a race.</summary>
/// <param name="Stage">Zero for founders.</param>
/// <param name="Count">The coolings of that stage.</param>
/// <param name="Hot">Its first temperature, in mean sides.</param>
/// <param name="End">The progress at which it ends.</param>
internal readonly record struct Heat(int Stage, int Count, double Hot, double End);
