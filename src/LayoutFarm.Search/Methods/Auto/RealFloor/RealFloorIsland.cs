using LayoutFarm.Binary;
using LayoutFarm.Layouts;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Methods.Auto.RealFloor.Sketching;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor;

/// <summary>
/// Sketches a layout and refines it, in rounds of growing length, so that any budget is spread over about as many rounds as
/// suit it. The first round refines the layout to start from, or else today's, if there is one. The end of the budget goes on the
/// best that the ring has found.
/// </summary>
internal sealed class RealFloorIsland : IIsland
{
    // How much of the first round's work each later round adds.
    private const double Growth = 0.2;

    // Refining a given layout ends by this progress, so that most of the budget is left for layouts unlike it.
    private const double GivenEnd = 0.2;

    private readonly FloorModel _floor;
    private readonly RoundSchedule _schedule;
    private readonly Rng _rng;
    private readonly BudgetMeter _meter;
    private readonly WorkMeter _work;
    private readonly Incumbent _best;
    private readonly Refiner _refiner;
    private readonly Refiner? _rescuer;
    private readonly ISketcher[] _sketchers;
    private readonly Lazy<RectangleLayout?> _known;
    private readonly WeightedObjective? _objective;
    private BudgetSpan _sketching;
    private Phase _phase;
    private int _round;

    /// <param name="stages">How to search.</param>
    /// <param name="known">A layout to do no worse than, if there is one.</param>
    /// <param name="objective">What reports the responses, if any are wanted.</param>
    /// <param name="meter">The island's budget.</param>
    public RealFloorIsland(FloorStages stages, Lazy<RectangleLayout?> known, WeightedObjective? objective, BudgetMeter meter)
    {
        _best = stages.Best;
        _floor = _best.Floor;
        _sketchers = stages.Sketchers;
        _schedule = stages.Schedule;
        _rng = stages.Rng;
        _known = known;
        _objective = objective;
        _meter = meter;
        _work = new WorkMeter(meter, _floor);
        _refiner = new Refiner(_best, stages.Walk, meter);
        _rescuer = stages.Rescue is { } rescue ? new Refiner(_best, rescue, meter) : null;
    }

    private enum Phase
    {
        New,
        Sketching,
        Refining,
        Rescuing,
    }

    public bool Finished => _floor.Count == 0;

    public double BestObjective => _best.Objective;

    public double LiveObjective => _refiner.LiveObjective;

    private ISketcher Sketcher => _sketchers[_round % _sketchers.Length];

    private double RoundWork => _schedule.FirstSketch * (1 + Growth * _round) * _floor.Volume;

    // A round in less than half the time of the one before is not worth starting.
    private bool RoomForRound => _round == 0 || _schedule.End - _meter.Progress > (_meter.Progress - _sketching.From) / 2;

    public byte[] RunEpoch(byte[] migrants)
    {
        if (migrants.Length > 0)
        {
            _best.Offer((RectangleLayout)LayoutCodec.Decode(migrants), overlap: 0);
        }

        double before = migrants.Length > 0 ? double.PositiveInfinity : _best.Objective;
        _work.BeginEpoch();
        do
        {
            Advance();
        }
        while (_work.EpochRemains && !Finished);

        return _best.Objective < before ? LayoutCodec.Encode(_best.Layout!) : [];
    }

    public Layout BestLayout() => _best.Layout ?? _floor.LayoutOf(Sketcher.Sketch);

    public IReadOnlyList<Response> Responses() => _objective?.Responses(BestLayout()) ?? [];

    public void Save(BinaryWriter writer)
    {
        writer.Write(_rng.State);
        writer.WriteValues([(int)_phase, _round]);
        writer.WriteValues([_sketching]);
        foreach (ISketcher sketcher in _sketchers)
        {
            sketcher.Save(writer);
        }

        _refiner.Save(writer);
        _rescuer?.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        _rng.State = reader.ReadUInt64();
        _phase = (Phase)reader.ReadInt32();
        _round = reader.ReadInt32();
        reader.ReadValues(new Span<BudgetSpan>(ref _sketching));
        foreach (ISketcher sketcher in _sketchers)
        {
            sketcher.Restore(reader);
        }

        _refiner.Restore(reader);
        _rescuer?.Restore(reader);
    }

    private void Advance()
    {
        switch (_phase)
        {
            case Phase.New:
                Begin();
                break;
            case Phase.Sketching when !_work.Passed(_sketching):
                _work.Charge(Sketcher.Sweep(_work.Share(_sketching)));
                break;
            case Phase.Sketching:
                Refine(Sketcher.Sketch, _schedule.End, _schedule.Refining * RoundWork);
                _round++;
                break;
            case Phase.Refining when !_refiner.Finished:
                _refiner.Advance();
                break;
            case Phase.Rescuing:
                _rescuer!.Advance();
                break;
            case Phase.Refining when !RoomForRound && double.IsInfinity(_best.Objective) && _rescuer is not null:
                _rescuer.Start(_floor.SketchOf(_best.Layout!), 1, double.PositiveInfinity);
                _phase = Phase.Rescuing;
                break;
            case Phase.Refining when !RoomForRound:
                Refine(_floor.SketchOf(_best.Layout!), 1, RoundWork);
                break;
            default:
                Sketch();
                break;
        }
    }

    private void Begin()
    {
        _work.Charge(1);
        if ((Finished ? _floor.LayoutOf(_floor.SketchOf([])) : _known.Value) is { } known)
        {
            _best.Consider(known);
        }

        Sketch();
        if (_floor.Problem.Start is { } given && !Finished)
        {
            var layout = new RectangleLayout(given);
            _best.Consider(layout);
            Refine(_floor.SketchOf(layout), GivenEnd, RoundWork);
        }
        else if (_floor.Charges.Any(charge => charge > 0))
        {
            Sketch start = _best.Layout is { } today ? _floor.SketchOf(today) : Sketcher.Sketch;
            Refine(start, GivenEnd, _schedule.Refining * RoundWork);
        }
    }

    // A sketch that is short of budget is hurried, to leave some for refining.
    private void Sketch()
    {
        Sketcher.Scatter();
        double until = _meter.Progress + (_schedule.End - _meter.Progress) / (1 + _schedule.Refining);
        _phase = Phase.Sketching;
        _sketching = _work.Until(until, RoundWork);
    }

    private void Refine(Sketch sketch, double until, double work)
    {
        _refiner.Start(sketch, until, work);
        _phase = Phase.Refining;
    }
}
