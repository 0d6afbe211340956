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
/// suit it. A running plant's first round starts from today's layout. The end of the budget goes on the best that the ring has
/// found.
/// </summary>
internal sealed class RealFloorIsland : IIsland
{
    // The work of the first sketch, over the cube of the departments, and how much of that each later round adds.
    private const double FirstRound = 3000;
    private const double Growth = 0.2;

    // The work of refining a sketch, over that of drawing it. More polishes each round further, and leaves fewer rounds.
    private const double RefiningShare = 0.3;

    // The progress at which rounds end. Later would try more layouts, and leave less for the best of them.
    private const double RoundsEnd = 0.8;

    // Refining today's layout ends by this progress, so that most of the budget is left for layouts unlike it.
    private const double TodayEnd = RoundsEnd / 4;

    private readonly FloorModel _floor;
    private readonly Rng _rng;
    private readonly BudgetMeter _meter;
    private readonly WorkMeter _work;
    private readonly Incumbent _best;
    private readonly Refiner _refiner;
    private readonly ISketcher[] _sketchers;
    private readonly Lazy<RectangleLayout?> _known;
    private readonly WeightedObjective? _objective;
    private BudgetSpan _sketching;
    private Phase _phase;
    private int _round;

    /// <param name="floor">What to lay out.</param>
    /// <param name="sketchers">They take the rounds in turn.</param>
    /// <param name="known">A layout to do no worse than, if there is one.</param>
    /// <param name="objective">What reports the responses, if any are wanted.</param>
    /// <param name="rng">The stream that the sketchers use too.</param>
    /// <param name="meter">The island's budget.</param>
    public RealFloorIsland(
        FloorModel floor, ISketcher[] sketchers, Lazy<RectangleLayout?> known, WeightedObjective? objective, Rng rng,
        BudgetMeter meter)
    {
        _floor = floor;
        _sketchers = sketchers;
        _known = known;
        _objective = objective;
        _rng = rng;
        _meter = meter;
        _work = new WorkMeter(meter, floor);
        _best = new Incumbent(floor);
        _refiner = new Refiner(_best, rng, meter);
    }

    private enum Phase
    {
        New,
        Sketching,
        Refining,
    }

    public bool Finished => _floor.Count == 0;

    public double BestObjective => _best.Objective;

    public double LiveObjective => _refiner.LiveObjective;

    private ISketcher Sketcher => _sketchers[_round % _sketchers.Length];

    private double RoundWork => FirstRound * (1 + Growth * _round) * _floor.Volume;

    // A round in less than half the time of the one before is not worth starting.
    private bool RoomForRound => _round == 0 || RoundsEnd - _meter.Progress > (_meter.Progress - _sketching.From) / 2;

    public byte[] RunEpoch(byte[] migrants)
    {
        if (migrants.Length > 0)
        {
            _best.Consider((RectangleLayout)LayoutCodec.Decode(migrants));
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
    }

    private void Advance()
    {
        switch (_phase)
        {
            case Phase.New:
                Begin();
                break;
            case Phase.Sketching when !_work.Passed(_sketching):
                Sketcher.Sweep(_work.Share(_sketching));
                _work.Charge(Sketcher.SweepWork);
                break;
            case Phase.Sketching:
                Refine(Sketcher.Sketch, RoundsEnd, RefiningShare * RoundWork);
                _round++;
                break;
            case Phase.Refining when !_refiner.Finished:
                _refiner.Advance();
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
        if (_floor.Charges.Any(charge => charge > 0))
        {
            Sketch start = _best.Layout is { } today ? _floor.SketchOf(today) : Sketcher.Sketch;
            Refine(start, TodayEnd, RefiningShare * RoundWork);
        }
    }

    // A sketch that is short of budget is hurried, to leave some for refining.
    private void Sketch()
    {
        Sketcher.Scatter();
        double until = _meter.Progress + (RoundsEnd - _meter.Progress) / (1 + RefiningShare);
        _phase = Phase.Sketching;
        _sketching = _work.Until(until, RoundWork);
    }

    private void Refine(Sketch sketch, double until, double work)
    {
        _refiner.Start(sketch, until, work);
        _phase = Phase.Refining;
    }
}
