using LayoutFarm.Binary;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Boxes.Refining;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes;

/// <summary>Refines the best layout of the ring, or its closest attempt, again and again.</summary>
/// <param name="context">What it works with.</param>
/// <param name="schedule">Gives the chain.</param>
/// <param name="length">The work of one cooling, over the cube of the departments. Longer ones start hotter.</param>
internal sealed class PolishStage(StageContext context, RoundSchedule schedule, double length) : IStage
{
    private readonly Annealer _annealer = new(context.Work);
    private IRefiner? _chain;

    public double Unreported => _chain?.Unreported ?? double.PositiveInfinity;

    public void Advance()
    {
        if (!_annealer.Idle)
        {
            _annealer.Cool(_chain!);
            return;
        }

        var floor = FloorModel.Of(context.Plant);
        Layout start = context.Best.Layout
            ?? (context.Plant.Problem.Start is { } given ? new RectangleLayout(given) : context.Plant.Heap());
        _chain = schedule.Start(context, floor.SketchOf((RectangleLayout)start));
        _annealer.Begin(until: 1, length * floor.Volume);
    }

    public void KeepIn(Archive archive)
    {
        _annealer.KeepIn(archive);
        if (!_annealer.Idle)
        {
            (_chain ??= schedule.Blank(context)).KeepIn(archive);
        }
    }
}
