using LayoutFarm.Numerics;
using LayoutFarm.Search.Slicing.Annealing;

namespace LayoutFarm.Search.Methods.Auto.OpenFloor;

/// <summary>
/// How an evolution spends its budget. A small budget goes on one cooling for each island; a larger one buys more founders, and
/// then more and longer coolings of their offspring.
/// </summary>
internal sealed class EvolutionSchedule
{
    // Budgets here are evaluations for each square of the departments. The population grows as a power of the budget: a larger
    // one keeps more kinds of layout alive, and breeds each of them less.
    private const double BudgetPerMember = 10;
    private const double PopulationGrowth = 0.6;
    private const int SmallestPopulation = 2;
    private const int LargestPopulation = 96;

    // Up to this budget founders take all of it, since a hurried cooling is worse than any offspring. Then their share falls.
    private const double FoundersBudget = 30;
    private const double FoundersDecline = 0.7;
    private const double LeastFoundersShare = 0.1;

    // The evaluations of a middling offspring's cooling. Longer ones end lower, and leave fewer crossovers to try.
    private const double OffspringLength = 0.35;
    private const double OffspringGrowth = 0.2;
    private const double ShortestOffspring = 1000;

    // The distance between members, in places. Spacing keeps one family from taking over, and holds the best back.
    private const double FirstSpacing = 0.5;
    private const double LeastSpacing = 0.01;

    // Offspring are reheated to between these parts of the way from molten to frozen.
    private const double Warmest = 0.45;
    private const double Coolest = 0.95;

    // The warmest cooling of an offspring is this many times as long as the coolest.
    private const double LengthRatio = 12;

    private readonly double _end;
    private readonly double _foundersEnd;
    private readonly double _founderShare;
    private readonly double _offspringLength;
    private readonly double _size;

    /// <param name="departments">How many there are.</param>
    /// <param name="evaluations">About what the whole ring's budget comes to.</param>
    /// <param name="islands">The size of the ring.</param>
    /// <param name="end">The share of the budget that the evolution gets.</param>
    public EvolutionSchedule(int departments, double evaluations, int islands, double end)
    {
        double square = (double)departments * departments;
        double budget = Math.Max(1, end * evaluations / square);
        _size = Math.Clamp(PortableMath.Pow(budget / BudgetPerMember, PopulationGrowth), SmallestPopulation, LargestPopulation);
        _end = end;
        _foundersEnd = end * Math.Clamp(PortableMath.Pow(FoundersBudget / budget, FoundersDecline), LeastFoundersShare, 1);
        _founderShare = _foundersEnd / Math.Max(1, Math.Round(_size / islands));
        _offspringLength = Math.Max(ShortestOffspring, OffspringLength * square * PortableMath.Pow(budget, OffspringGrowth));
    }

    public bool IsOver(double progress) => progress >= _end;

    public bool IsFounding(double progress) => progress + _founderShare / 2 < _foundersEnd;

    public CoolingSchedule Founder(double progress) =>
        new(Heat.Molten, Heat.Frozen, double.PositiveInfinity, Math.Min(_end, progress + _founderShare));

    /// <summary>Many short, cool coolings try out crossovers, and a few long, warm ones rebuild more.</summary>
    public CoolingSchedule Offspring(Rng rng)
    {
        double coolness = rng.Unit();
        double length = _offspringLength * PortableMath.Pow(LengthRatio, 0.5 - coolness);
        return new(Heat.Molten.Towards(Heat.Frozen, Warmest + (Coolest - Warmest) * coolness), Heat.Frozen, length, _end);
    }

    /// <summary>The population shrinks to two, so that the end of the budget goes on the best.</summary>
    public int Size(double progress) => (int)Math.Round(_size * PortableMath.Pow(SmallestPopulation / _size, Bred(progress)));

    /// <summary>How far apart members must be. It falls to nearly nothing.</summary>
    public double Spacing(double progress) => LeastSpacing + FirstSpacing * (1 - Bred(progress));

    private double Bred(double progress) =>
        progress > _foundersEnd ? Math.Min(1, (progress - _foundersEnd) / (_end - _foundersEnd)) : 0;
}
