using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Aisles.Racing;

/// <summary>Spends a budget on a <see cref="Race"/> that spans the ring, and routes its best arrangements exactly.</summary>
internal sealed class RaceStage(StageContext context) : IStage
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

    // Up to this progress all coolings are of new patterns. After it, this share of the newcomers is, which then dwindles.
    private const double OpeningEnds = 0.15;
    private const double PatternShare = 0.6;

    // From this progress on, only so many leaders are cooled.
    private const double FinishBegins = 0.93;
    private const int Finalists = 3;

    // Parents are drawn from so many leaders at first and at last, but from no more than one for so many coolings.
    private const double FirstParents = 20;
    private const double LastParents = 4;
    private const double CoolingsPerParent = 20;

    // The usual growth of the price of faults in a cooling, and that of one which is to end feasible, whatever it wrecks.
    private const double GentleGrowth = 5;
    private const double SteepGrowth = 16;

    // A runner's gain is routed exactly if its estimate is within this share of the lowest, which grows from nothing with the
    // progress. Routing finds short cuts over free floor that the estimate does not know.
    private const double Promising = 0.02;

    private readonly double _coolings = Coolings(context);
    private readonly Annealer _annealer = new(context.Work);
    private readonly Breeder _breeder = new(context);
    private readonly Race _race = new();
    private AisleChain? _chain;

    // The one that the chain is cooling. A newcomer has no arrangement yet.
    private Runner _runner = Runner.Blank;
    private double _lowest = double.PositiveInfinity;

    private AisleModel Model => AisleModel.Of(context.Plant);

    private double Progress => context.Work.Progress;

    public void Advance()
    {
        _chain ??= Begin();
        if (_chain is null)
        {
            return;
        }

        _annealer.Cool(_chain);
        if (_annealer.Idle)
        {
            End(_chain);
            _chain = null;
        }
    }

    public void Conclude(Incumbent best)
    {
        if (_chain is not null)
        {
            var finished = FinishedLayout.Of((_chain.Sound ?? _chain.Best).LoadInto(new(Model)));
            best.Offer(finished.Layout, finished.Violations);
        }
    }

    public byte[] Emigrate()
    {
        Runner[] news = [.. _race.News];
        _race.News.Clear();
        return news.Length == 0 ? [] : Archive.Write(archive => Runner.KeptIn(archive, news));
    }

    public void Immigrate(byte[] migrants) =>
        Array.ForEach(Runner.KeptIn(Archive.Reading(migrants), []), runner => _race.Receive(runner, Model, Progress));

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _lowest);
        _breeder.KeepIn(archive);
        _race.KeepIn(archive);
        _annealer.KeepIn(archive);
        if (!_annealer.Idle)
        {
            _runner = _runner.KeptIn(archive);
            Outset outset = (_chain?.Outset ?? Outset.Blank).KeptIn(archive);
            _chain ??= new(Model, context.Rng, outset);
            _chain.KeepIn(archive);
        }
    }

    private static double Coolings(StageContext context)
    {
        int count = context.Plant.Problem.Departments.Count;
        double lengths = context.Work.Evaluations * context.Work.PerEvaluation / (WorkPerCooling * count * Math.Sqrt(count));
        double coolings = PortableMath.Pow(Math.Max(1, lengths), CoolingsPower);
        return coolings < FewestCoolings ? 1 : Math.Min(MostCoolings, coolings / Largeness(count));
    }

    private static double Largeness(int count) =>
        Math.Clamp(PortableMath.Pow(count / LargeFrom, LargenessPower), 1, MostLargeness);

    private AisleChain? Begin()
    {
        bool opening = _race.IsEmpty || Progress < OpeningEnds;
        bool finishing = Progress > FinishBegins;
        bool lacking = double.IsInfinity(_lowest);
        Runner? due = opening ? null : finishing ? _race.Pick(Finalists, context.Rng) : _race.Due(Model);
        bool afresh = opening || (due is null && context.Rng.Unit() < PatternShare * (1 - Progress) * (1 - Progress));
        Outset? outset = due is not null ? _breeder.Polish(due.Best)
            : afresh ? _breeder.Pattern(strict: lacking && !opening && context.Rng.Coin())
            : _breeder.Child(Parent().Best, _race);
        if (outset is null)
        {
            return null;
        }

        if (due is not null)
        {
            _race.Withdraw(due);
        }

        _runner = due is null ? Runner.Blank with { IsChild = !afresh } : due with { Best = outset.Start };
        double length = afresh ? PatternLength * Largeness(Model.Count) : (double)outset.Focus.Departments.Length / Model.Count;
        _annealer.Begin(Math.Min(1, Progress + length / _coolings));
        return new(Model, context.Rng, outset with { Growth = lacking || finishing ? SteepGrowth : GentleGrowth });
    }

    private Runner Parent()
    {
        double first = Math.Min(FirstParents, _coolings / CoolingsPerParent);
        return _race.Pick(new Cooling(Progress).Between(first, first * LastParents / FirstParents), context.Rng);
    }

    private void End(AisleChain chain)
    {
        AisleModel model = Model;
        SavedArrangement? gain = ((SavedArrangement?[])[chain.Best, chain.Sound])
            .FirstOrDefault(result => _runner.Coolings == 0 || result?.Beats(_runner.Best, model) == true);
        Arrangement seating = (gain ?? chain.Best).LoadInto(new(model));
        Runner runner = gain is null ? _runner : _runner.With(gain, seating);
        double leastFault = _race.LeastFault;
        bool stays = _race.Offer(runner with { Coolings = runner.Coolings + 1 }, model, Progress);
        Route(chain.Sound ?? chain.Best, stays && gain is not null ? Promising * Progress : 0, leastFault);
        context.Work.Charge(seating.Work);
        context.Pricing.Follow(seating.Measure);
    }

    // Until a layout is feasible, the closest attempts are worth a look too.
    private void Route(SavedArrangement result, double leeway, double leastFault)
    {
        var seating = new Lazy<Arrangement>(() => result.LoadInto(new(Model)));
        bool worthwhile = Model.IsSound(result.Fault)
            ? result.Cost - leeway * Math.Abs(result.Cost) < _lowest
                || (Model.Plant.Witness is not null && seating.Value.IsWanted())
            : !context.Best.IsFeasible && result.Fault < leastFault;
        if (worthwhile)
        {
            var finished = FinishedLayout.Of(seating.Value);
            context.Best.Offer(finished.Layout, finished.Violations);
            context.Work.Charge(finished.Work);
            _lowest = finished.Violations == 0 ? Math.Min(_lowest, result.Cost) : _lowest;
        }
    }
}
