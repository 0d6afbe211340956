using LayoutFarm.Binary;
using LayoutFarm.Constraints;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Dissections;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Refining;

/// <summary>
/// Refines an open floor as a <see cref="Dissection"/>. That needs no free floor, and a step costs the same in any plant.
/// </summary>
internal sealed class DissectionRefiner(FloorModel floor, Incumbent best, Rng rng) : IRefiner
{
    // Exact areas take many sweeps. A record gets them once the chain has worked this many times as long as the last one took.
    private const int WorkBetweenReports = 20;

    private readonly DissectionChain _chain = new(floor, rng);
    private Dissection? _record;
    private double _recordCost = double.PositiveInfinity;
    private long _untilReport;
    private long _reporting;

    public long Work => _chain.Work + _reporting;

    public void Start(Sketch sketch, double work)
    {
        _chain.Start(sketch);
        Note();
    }

    public void Resume() => _chain.Resume();

    public void Sweep(Cooling cooling)
    {
        long before = _chain.Work;
        _chain.Sweep(cooling);
        _untilReport -= _chain.Work - before;
    }

    public void Steer(Cooling cooling)
    {
        _chain.Steer(cooling);
        Note();
    }

    public void Pause(bool over)
    {
        if (_record is not null && (over || _untilReport <= 0))
        {
            _recordCost = Offer(_record) ? _recordCost : double.PositiveInfinity;
            _record = null;
        }

        if (best.Layout is null || (over && !best.IsFeasible))
        {
            Offer(_chain.Current.Clone());
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _recordCost, ref _untilReport);
        _record = archive.Kept(_record is not null) ? Dissection.KeptIn(archive, _record) : null;
        _chain.KeepIn(archive);
    }

    private void Note()
    {
        if (_chain.Unsound == 0 && _chain.Cost < _recordCost)
        {
            _recordCost = _chain.Cost;
            _record = _chain.Current.Clone();
        }
    }

    // Gives the rooms their exact areas, and tells whether every department then keeps its rules.
    private bool Offer(Dissection dissection)
    {
        long work = _chain.Balancer.Finish(dissection, out bool exact);
        _reporting += work;
        _untilReport = WorkBetweenReports * work;
        Sketch rooms = floor.SketchOf(Enumerable.Range(0, dissection.Rooms).Select(dissection.BoxOf));
        RectangleLayout layout = floor.LayoutOf(rooms);

        // A department is a little smaller than its room, which can break a tie.
        double excess = !exact ? double.MaxValue : Enumerable.Range(0, floor.Count).Sum(room => _chain.Excess(dissection, room))
            + RectangleRules.GapViolations(floor.Problem, i => layout.Departments[i].Box).Count();
        best.Offer(layout, excess);
        return excess == 0;
    }
}
