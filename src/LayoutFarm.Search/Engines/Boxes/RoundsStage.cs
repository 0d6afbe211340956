using LayoutFarm.Binary;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Boxes.Refining;
using LayoutFarm.Search.Engines.Boxes.Sketching;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes;

/// <summary>
/// Sketches a layout and refines it, in rounds of growing length, so that any budget is spread over about as many rounds as suit
/// it. Before those it refines the layout to start from, or else today's, if there is one.
/// </summary>
internal sealed class RoundsStage(StageContext context, RoundSchedule schedule) : IStage
{
    // How much of the first round's work each later round adds.
    private const double Growth = 0.2;

    // Refining a given layout ends by this progress, so that most of the budget is left for layouts unlike it.
    private const double GivenEnd = 0.25;

    private readonly Annealer _annealer = new(context.Work);
    private IChain? _chain;
    private int _round;
    private double _roundBegan;

    /// <summary>A round in less than half the time of the one before is not worth starting.</summary>
    public bool Finished => _chain is IRefiner && _annealer.Idle && _round > 0 && 1 - Progress <= (Progress - _roundBegan) / 2;

    public double Unreported => (_chain as IRefiner)?.Unreported ?? double.PositiveInfinity;

    private FloorModel Floor => FloorModel.Of(context.Plant);

    private double Progress => context.Work.Progress;

    private double RoundWork => schedule.FirstSketch * (1 + Growth * _round) * Floor.Volume;

    public void Advance()
    {
        if (!_annealer.Idle)
        {
            _annealer.Cool(_chain!);
        }
        else if (_chain is ISketcher sketcher)
        {
            Refine(sketcher.Sketch, until: 1, schedule.Refining * RoundWork);
            _round++;
        }
        else if (_chain is null && context.Plant.Problem.Start is { } given)
        {
            context.Best.Consider(new RectangleLayout(given));
            Refine(Floor.SketchOf(new RectangleLayout(given)), GivenEnd, RoundWork);
        }
        else if (_chain is null && Sketchers.HasHomes(Floor))
        {
            Sketch today = context.Best.Layout is RectangleLayout known
                ? Floor.SketchOf(known)
                : Sketchers.Today(Floor, context.Rng);
            Refine(today, GivenEnd, schedule.Refining * RoundWork);
        }
        else
        {
            BeginSketch();
        }
    }

    public void Conclude(Incumbent best)
    {
        if (best.Layout is null && _chain is ISketcher sketcher)
        {
            best.Offer(Floor.LayoutOf(sketcher.Sketch), shortfall: double.MaxValue);
        }
    }

    public void KeepIn(Archive archive)
    {
        (bool sketching, bool refining) = (archive.Kept(_chain is ISketcher), archive.Kept(_chain is IRefiner));
        archive.Keep(ref _round, ref _roundBegan);
        _annealer.KeepIn(archive);
        _chain ??= sketching ? Sketchers.For(context, schedule.Cooling, _round) : refining ? schedule.Blank(context) : null;
        _chain?.KeepIn(archive);
    }

    // A sketch that is short of budget is hurried, to leave some for refining.
    private void BeginSketch()
    {
        ISketcher sketcher = Sketchers.For(context, schedule.Cooling, _round);
        sketcher.Scatter();
        _chain = sketcher;
        _roundBegan = Progress;
        _annealer.Begin(Progress + (1 - Progress) / (1 + schedule.Refining), RoundWork);
        context.Work.Charge(sketcher.Work);
    }

    private void Refine(Sketch sketch, double until, double work)
    {
        _chain = schedule.Start(context, sketch);
        _annealer.Begin(until, work);
    }
}
