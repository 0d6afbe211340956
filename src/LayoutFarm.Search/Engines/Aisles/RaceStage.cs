using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Patterns;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Aisles;

/// <summary>Breeds patterns of aisles in a <see cref="Race"/> that spans the ring, and routes the best of them exactly.</summary>
internal sealed class RaceStage(StageContext context) : IStage
{
    // An arrangement is routed exactly if its estimate is within this share of the lowest.
    private const double Promising = 0.003;

    // In mean sides: the first temperature of a new pattern. That of a child is drawn from between this and a mild one, which
    // is in pulls too and only polishes its parent.
    private const double Hot = 1.2;
    private const double Mild = 0.15;

    // The shares of the children, added up: those with another lineage's aisles, with new aisles, and with a band folded. The
    // rest start as their parent stands.
    private const double Crossed = 0.12;
    private const double Redrawn = 0.2;
    private const double Folded = 0.35;

    // In mean sides: the highest temperature while most departments are at home. More would scatter them.
    private const double TodayHeat = 1;

    // Where there is a layout to start from, one in so many patterns is made of it, the first among them. More would polish it
    // further, and try fewer other patterns.
    private const int FromStartEvery = 4;

    // Such a pattern's temperature in mean sides, and the doublings of its price of faults. A hotter or laxer one drifts away.
    private const double StartHeat = 0.25;
    private const int StartDoublings = 2;

    // A small fault can be worth its usual price, and a cooling then gives up the aisles that would avoid it. So until a layout
    // is feasible, and in one of so many patterns after that, the price is doubled up to so many times.
    private const int StrictEvery = 4;
    private const int MostDoublings = 8;

    private readonly RaceSchedule _schedule =
        new(context.Plant.Problem.Departments.Count, context.Work.Evaluations * context.Work.PerEvaluation);

    private readonly Annealer _annealer = new(context.Work);
    private readonly Race _race = new();
    private AisleChain? _chain;
    private int _drawn;
    private int _lineage;
    private double _lowest = double.PositiveInfinity;

    private AisleModel Model => AisleModel.Of(context.Plant);

    public void Advance()
    {
        _chain ??= Begin(_schedule.At(context.Work.Progress));
        if (_chain is null)
        {
            return;
        }

        _annealer.Cool(_chain);
        if (_annealer.Idle)
        {
            End(_chain.Result);
            _chain = null;
        }
    }

    public void Conclude(Incumbent best)
    {
        if (_chain is not null)
        {
            var finished = FinishedLayout.Of(_chain.Result.LoadInto(new(Model)));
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
        Array.ForEach(Runner.KeptIn(Archive.Reading(migrants), []), runner => _race.Offer(runner, Model));

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _drawn, ref _lineage, ref _lowest);
        _race.KeepIn(archive);
        _annealer.KeepIn(archive);
        _chain ??= _annealer.Idle ? null : new(Model, context.Rng, SavedArrangement.Blank, hot: 0);
        _chain?.KeepIn(archive);
    }

    private AisleChain? Begin(RaceEntry entry)
    {
        AisleModel model = Model;
        Runner? parent = _race.Next(entry, model, (double)context.Ring.Index / context.Ring.Size);
        _lineage = parent?.Lineage ?? _drawn * context.Ring.Size + context.Ring.Index;
        bool fromStart = parent is null && model.Problem.Start is not null && _drawn % FromStartEvery == 0;
        if ((parent is null ? Draw(model, fromStart) : Child(model, parent.Best)) is not { } start)
        {
            return null;
        }

        double hot = parent is null ? Hot : Hot * PortableMath.Pow(Math.Min(1, Mild * model.Pull / Hot), context.Rng.Unit());
        bool mostlyHome = 2 * model.Returning.Count(i => start.Stays[i]) > model.Count;
        _annealer.Begin(entry.End);
        return new(model, context.Rng, start, fromStart ? StartHeat : mostlyHome ? Math.Min(TodayHeat, hot) : hot);
    }

    private SavedArrangement? Child(AisleModel model, SavedArrangement parent)
    {
        Rng rng = context.Rng;
        double kind = rng.Unit();
        if (kind >= Folded)
        {
            return parent;
        }

        var builder = new StartBuilder(model, rng);
        var seating = new Arrangement(model);
        bool made = kind < Crossed ? builder.Crossed(seating, parent, _race.Runners[rng.Below(_race.Runners.Count)].Best)
            : kind < Redrawn ? builder.Crossed(seating, parent, other: null)
            : builder.Folded(seating, parent);
        context.Work.Charge(context.Work.PerEvaluation + builder.Work + seating.Work);
        return made ? SavedArrangement.Of(seating) with { Strictness = parent.Strictness } : null;
    }

    // Where departments have homes, patterns take turns: the aisles between those, new aisles, and new aisles round some homes.
    private SavedArrangement? Draw(AisleModel model, bool fromStart)
    {
        Rng rng = context.Rng;
        int[] returning = model.Returning;
        int kind = returning.Length > 0 ? _drawn % 3 : 1;
        _drawn++;
        int[] dearest = [.. returning.OrderByDescending(i => model.Charges[i])];
        int staying = kind == 2 ? 1 + rng.Below(returning.Length) : 0;
        while (staying < dearest.Length && model.Allowance.Excess(dearest[staying..].Sum(i => model.Allowance.Costs[i])) > 0)
        {
            staying++;
        }

        var builder = new StartBuilder(model, rng);
        var seating = new Arrangement(model);
        bool made = fromStart ? builder.FromStart(seating, model.Problem.Start!)
            : kind == 0 ? builder.FromToday(seating, model.TodaysAisles)
            : builder.Afresh(seating, FixedParts.With(model, dearest[..staying]));
        context.Work.Charge(context.Work.PerEvaluation + builder.Work + seating.Work);
        bool strict = _drawn > 1 && (double.IsInfinity(_lowest) || rng.Below(StrictEvery) == 0);
        int doublings = strict ? rng.Below(MostDoublings) : fromStart ? StartDoublings : 0;
        return made ? SavedArrangement.Of(seating) with { Strictness = 1 << doublings } : null;
    }

    private void End(SavedArrangement result)
    {
        var seating = new Lazy<Arrangement>(() => result.LoadInto(new(Model)));
        if (IsPromising(result) || (Model.Plant.Witness is not null && Model.IsSound(result.Fault) && seating.Value.IsWanted()))
        {
            var finished = FinishedLayout.Of(seating.Value);
            context.Best.Offer(finished.Layout, finished.Violations);
            context.Work.Charge(finished.Work);
            _lowest = finished.Violations == 0 ? Math.Min(_lowest, result.Cost) : _lowest;
        }

        _race.Offer(new(_lineage, result), Model);
        context.Pricing.Follow(() => seating.Value.Measure());
    }

    // Until a layout is feasible, the closest attempts are worth a look too.
    private bool IsPromising(SavedArrangement result) => Model.IsSound(result.Fault)
        ? result.Cost <= _lowest + Promising * Math.Abs(_lowest)
        : !context.Best.IsFeasible && result.Fault < _race.LeastFault;
}
