using LayoutFarm.Binary;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Aisles.Racing;

/// <summary>Spends a budget on a <see cref="Race"/> that spans the ring, and routes its best arrangements exactly.</summary>
internal sealed class RaceStage(StageContext context) : IStage
{
    // The leaders that share the end of the budget.
    private const int Finalists = 3;

    // The usual growth of the price of faults in a cooling, and that of one which is to end feasible, whatever it wrecks.
    private const double GentleGrowth = 5;
    private const double SteepGrowth = 16;

    // A runner's gain is routed exactly if its estimate is within this share of the lowest, which grows from nothing with the
    // progress. Routing finds short cuts over free floor that the estimate does not know.
    private const double Promising = 0.02;

    private readonly RaceSchedule _schedule = new(context.Plant.Problem.Departments.Count, context.Work);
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

    private AisleChain? Begin()
    {
        bool opening = _race.IsEmpty || _schedule.IsOpening;
        bool finishing = _schedule.IsFinishing;
        bool lacking = double.IsInfinity(_lowest);
        Runner? due = opening ? null : finishing ? _race.Pick(Finalists, context.Rng) : _race.Due(Model);
        bool afresh = opening || (due is null && context.Rng.Unit() < _schedule.Patterns);
        Outset? outset = due is not null ? _breeder.Polish(due.Best)
            : afresh ? _breeder.Pattern(strict: lacking && !opening && context.Rng.Coin())
            : _breeder.Child(_race.Pick(_schedule.Parents, context.Rng).Best, _race);
        if (outset is null)
        {
            return null;
        }

        if (due is not null)
        {
            _race.Withdraw(due);
        }

        _runner = due is null ? Runner.Blank with { IsChild = !afresh } : due with { Best = outset.Start };
        _annealer.Begin(_schedule.EndOf(outset.Focus, isPattern: afresh, Model.Pull));
        return new(Model, context.Rng, outset with { Growth = lacking || finishing ? SteepGrowth : GentleGrowth });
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
