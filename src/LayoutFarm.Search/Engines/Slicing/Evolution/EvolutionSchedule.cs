using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Slicing.Chains;

namespace LayoutFarm.Search.Engines.Slicing.Evolution;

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

    private readonly double _foundersEnd;
    private readonly double _founderShare;
    private readonly double _offspringLength;
    private readonly double _size;

    /// <param name="departments">How many there are.</param>
    /// <param name="moves">About how many the whole ring can make.</param>
    /// <param name="islands">The size of the ring.</param>
    public EvolutionSchedule(int departments, double moves, int islands)
    {
        double square = (double)departments * departments;
        double budget = Math.Max(1, moves / square);
        _size = Math.Clamp(PortableMath.Pow(budget / BudgetPerMember, PopulationGrowth), SmallestPopulation, LargestPopulation);
        _foundersEnd = Math.Clamp(PortableMath.Pow(FoundersBudget / budget, FoundersDecline), LeastFoundersShare, 1);
        _founderShare = _foundersEnd / Math.Max(1, Math.Round(_size / islands));
        _offspringLength = Math.Max(ShortestOffspring, OffspringLength * square * PortableMath.Pow(budget, OffspringGrowth));
    }

    public bool IsFounding(double progress) => progress + _founderShare / 2 < _foundersEnd;

    /// <summary>The progress at which the cooling of a founder ends.</summary>
    public double FounderEnd(double progress) => Math.Min(1, progress + _founderShare);

    /// <summary>Many short, cool coolings try out crossovers, and a few long, warm ones rebuild more.</summary>
    public (Heat First, double Moves) Offspring(Rng rng)
    {
        double coolness = rng.Unit();
        Heat first = Heat.Molten.Towards(Heat.Frozen, new Cooling(coolness).Within(Warmest, Coolest));
        return (first, _offspringLength * PortableMath.Pow(LengthRatio, 0.5 - coolness));
    }

    /// <summary>The population shrinks to two, so that the end of the budget goes on the best.</summary>
    public int Size(double progress) => (int)Math.Round(_size * PortableMath.Pow(SmallestPopulation / _size, Bred(progress)));

    /// <summary>How far apart members must be. It falls to nearly nothing.</summary>
    public double Spacing(double progress) => LeastSpacing + FirstSpacing * (1 - Bred(progress));

    private double Bred(double progress) =>
        progress > _foundersEnd ? Math.Min(1, (progress - _foundersEnd) / (1 - _foundersEnd)) : 0;
}
