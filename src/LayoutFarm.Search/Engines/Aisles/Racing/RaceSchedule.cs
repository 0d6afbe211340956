using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Aisles.Racing;

/// <summary>How a race spends its budget: on how many coolings, and on which as it goes on.</summary>
internal sealed class RaceSchedule
{
    // The coolings grow as a power of the work, which is counted for each department to the power of 1.5. More try more patterns,
    // and judge each on less. A budget that holds fewer than the least is better spent on one.
    private const double WorkPerCooling = 1400;
    private const double CoolingsPower = 0.8;
    private const double FewestCoolings = 70;
    private const double MostCoolings = 9000;

    // How much longer the cooling of a new pattern is.
    private const double PatternLength = 1.4;

    // A large plant depends less on its pattern, and more on long coolings. Above so many departments, they lengthen by this
    // power of the number, up to a limit. Those of new patterns lengthen twice over.
    private const double LargeFrom = 28;
    private const double LargenessPower = 1.3;
    private const double MostLargeness = 3.5;

    // Dense flows, whose pull is weak, have many valleys of nearly one depth, which only long coolings tell apart. Theirs
    // lengthen as the budget is spent, by a factor that ends at the square of this over the pull, and includes the largeness.
    private const double LengtheningPull = 0.8;
    private const double MostLengthening = 5;

    // Up to this progress all coolings are of new patterns. After it, this share of the newcomers is, which then dwindles.
    private const double OpeningEnds = 0.15;
    private const double PatternShare = 0.6;

    // From this progress on, only the leaders are cooled.
    private const double FinishBegins = 0.93;

    // Parents are drawn from so many leaders at first and at last, but from no more than one for so many coolings.
    private const double FirstParents = 20;
    private const double LastParents = 4;
    private const double CoolingsPerParent = 20;

    private readonly WorkMeter _work;
    private readonly int _departments;
    private readonly double _largeness;
    private readonly double _coolings;
    private readonly double _firstParents;

    public RaceSchedule(int departments, WorkMeter work)
    {
        (_departments, _work) = (departments, work);
        _largeness = Math.Clamp(PortableMath.Pow(departments / LargeFrom, LargenessPower), 1, MostLargeness);
        double units = work.Evaluations * work.PerEvaluation / (WorkPerCooling * departments * Math.Sqrt(departments));
        double coolings = PortableMath.Pow(Math.Max(1, units), CoolingsPower);
        _coolings = coolings < FewestCoolings ? 1 : Math.Min(MostCoolings, coolings / _largeness);
        _firstParents = Math.Min(FirstParents, _coolings / CoolingsPerParent);
    }

    public bool IsOpening => _work.Progress < OpeningEnds;

    public bool IsFinishing => _work.Progress > FinishBegins;

    /// <summary>The share of the newcomers that are new patterns, and not children.</summary>
    public double Patterns => PatternShare * (1 - _work.Progress) * (1 - _work.Progress);

    /// <summary>How many of the leaders may have children.</summary>
    public double Parents => new Cooling(_work.Progress).Between(_firstParents, _firstParents * LastParents / FirstParents);

    /// <summary>The progress at which a cooling that begins now ends.</summary>
    public double EndOf(Focus focus, bool isPattern, double pull)
    {
        double last = Math.Min(MostLengthening, LengtheningPull * LengtheningPull / (pull * pull));
        double lengthening = Math.Max(1, new Cooling(_work.Progress).Between(1, last) / _largeness);
        double length = isPattern ? PatternLength * _largeness : (double)focus.Departments.Length / _departments;
        return Math.Min(1, _work.Progress + length * lengthening / _coolings);
    }
}
