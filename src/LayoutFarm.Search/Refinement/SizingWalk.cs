using LayoutFarm.Numerics;
using LayoutFarm.Search.Objectives;

namespace LayoutFarm.Search.Refinement;

/// <summary>A Metropolis walk over relative positions in which every step is sized by a <see cref="Sizer"/>.</summary>
internal sealed class SizingWalk
{
    private const int DistanceRowsEach = 24;
    private const int StepsBetweenRefreshes = 200;
    private const int MostSettlings = 8;

    // What a unit of depth of overlap costs. It rises while the walk is infeasible and falls while it is feasible.
    private const double FirstPenalty = 300;
    private const double LeastPenalty = 30;
    private const double MostPenalty = 1e5;
    private const double Stiffen = 1.3;
    private const double Soften = 0.95;

    // Sizing seldom gains more than this many mean sides on a sketch as drawn, so worse sketches are not sized.
    private const double Hope = 0.3;

    private readonly Floor _floor;
    private readonly Rng _rng;
    private readonly Incumbent _best;
    private readonly Sizer _sizer;
    private readonly SketchMoves _moves;
    private readonly Sketch _current;
    private readonly Sketch _trial;
    private double _energy;
    private double _estimate;
    private double _overlap;
    private double _record;
    private double _penalty;
    private int _steps;
    private long _work;

    public SizingWalk(Incumbent best, Rng rng)
    {
        Floor floor = best.Floor;
        (_floor, _rng, _best) = (floor, rng, best);
        _sizer = new Sizer(floor, DistanceRowsEach);
        _moves = new SketchMoves(floor, _sizer, rng);
        _current = floor.SketchOf(new Box[floor.Count]);
        _trial = _current.Clone();
    }

    public long Work => _work + _sizer.Work;

    public void Start(Sketch sketch)
    {
        (_penalty, _record, _energy, _overlap) = (FirstPenalty, double.MaxValue, double.MaxValue, 1);
        _current.CopyFrom(sketch);
        _sizer.Reset(_penalty);
        Settle();
    }

    public void Step(double temperature)
    {
        if (++_steps >= StepsBetweenRefreshes)
        {
            _penalty = Math.Clamp(_penalty * (_overlap > 0 ? Stiffen : Soften), LeastPenalty, MostPenalty);
            Refresh();
        }

        _work += 20 * _floor.Count + 2 * _floor.Links.Length;
        double allowance = -temperature * PortableMath.Log(1 - _rng.Unit());
        if (_moves.Propose(_current, _trial)
            && Estimate(_trial) - _estimate < allowance + _penalty * _overlap + Hope * _floor.Side
            && Try(_trial, _energy + allowance))
        {
            Settle();
        }
    }

    /// <summary>While nothing is feasible, offers the present sketch as an attempt, sized exactly so that only real faults show.</summary>
    public void OfferAttempt()
    {
        if (double.IsInfinity(_best.Objective))
        {
            bool sized = double.IsFinite(_sizer.Size(_current, Accuracy.Exact));
            _trial.CopyFrom(_current, sized ? _sizer.Boxes : _current.Boxes);
            _best.Offer(_trial, !sized ? double.MaxValue : _sizer.Clear ? 0 : _sizer.Overlap);
            _sizer.Undo();
        }
    }

    /// <summary>Clears rounding errors. A restored walk needs this first, so every epoch starts with it.</summary>
    public void Refresh()
    {
        _steps = 0;
        _sizer.Refresh(_penalty);
        Try(_current, double.MaxValue);
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteValues<double>([_energy, _estimate, _overlap, _record, _penalty]);
        _current.Save(writer);
        _sizer.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        (_energy, _estimate, _overlap) = (reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());
        (_record, _penalty) = (reader.ReadDouble(), reader.ReadDouble());
        _current.Restore(reader);
        _sizer.Restore(reader);
    }

    // Boxes that have slid clear of each other lie on new sides, which may free others.
    private void Settle()
    {
        double before = double.PositiveInfinity;
        for (int round = 0; round < MostSettlings && _energy < before - 1e-6; round++)
        {
            before = _energy;
            Try(_current, double.MaxValue);
        }
    }

    private bool Try(Sketch sketch, double limit)
    {
        double charges = _floor.Charge(sketch), energy = charges + _sizer.Size(sketch, Accuracy.Rough, limit - charges);
        if (energy < _record && _sizer.Overlap == 0 && (_overlap > 0 || Math.Abs(energy - _energy) > 1e-4 * _floor.Side))
        {
            // Close tangents make a basis ill-conditioned, so the walk goes on from a rough one.
            bool real = Record(sketch, charges) || limit == double.MaxValue;
            _sizer.Undo();
            energy = real ? charges + _sizer.Size(sketch, Accuracy.Rough) : double.PositiveInfinity;
        }

        if (double.IsInfinity(energy))
        {
            _sizer.Undo();
            return false;
        }

        _sizer.Keep();
        _current.CopyFrom(sketch, _sizer.Boxes);
        (_energy, _overlap, _estimate) = (energy, _sizer.Overlap, Estimate(_current));
        return true;
    }

    // False if the sketch only fits while areas are rough.
    private bool Record(Sketch sketch, double charges)
    {
        double energy = charges + _sizer.Size(sketch, Accuracy.Exact);
        bool feasible = double.IsFinite(energy) && _sizer.Clear;
        if (feasible && energy < _record)
        {
            _record = energy;
            Sketch exact = sketch.Clone();
            exact.CopyFrom(sketch, _sizer.Boxes);
            _best.Offer(exact, overlap: 0);
        }

        return feasible;
    }

    // What the sketch would cost if every box could stay where it is drawn.
    private double Estimate(Sketch sketch)
    {
        double cost = _floor.Charge(sketch);
        foreach (PairWeight link in _floor.Links)
        {
            cost += link.Weight * sketch.Boxes[link.A].Centre.DistanceTo(sketch.Boxes[link.B].Centre, _floor.Problem.Distance);
        }

        return cost;
    }
}
