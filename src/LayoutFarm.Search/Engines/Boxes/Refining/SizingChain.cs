using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Refining;

/// <summary>A chain over relative positions in which every step is sized by a <see cref="Sizer"/>.</summary>
internal sealed class SizingChain : IRefiner
{
    /// <summary>A step slows with the number of departments, so beyond this a <see cref="WindowChain"/> gains more.</summary>
    public const int MostDepartments = 45;

    // A short cooling has no time to find its way back from a high temperature. This much work, over the cube of the
    // departments, earns the highest.
    private const double LongCooling = 60_000;

    // The first temperature lies between these. A hotter chain strays further from its sketch, and needs longer to settle.
    private const double Hottest = 0.11;
    private const double Coolest = 0.015;

    // The last temperature, as a share of the first.
    private const double Fall = 0.15;

    // More rows follow straight-line distances more closely, and slow every step.
    private const int DistanceRowsEach = 24;

    // A refresh costs a factorisation. Rarer ones let rounding errors gather, and the penalty lag.
    private const int StepsBetweenRefreshes = 200;

    // A sketch is sized again while that gains this much, but only so often: later gains are not worth a step.
    private const double LeastSettling = 1e-6;
    private const int MostSettlings = 8;

    // The gain, in mean sides, that makes a record. Smaller ones would each cost an exact sizing.
    private const double LeastRecord = 1e-5;

    // The estimated work of proposing a step.
    private const int WorkPerDepartment = 20;
    private const int WorkPerLink = 2;

    // What a unit of depth of overlap costs. It rises while the chain is infeasible and falls while it is feasible.
    private const double FirstPenalty = 300;
    private static readonly Steering Steering = new(Rise: 1.3, Fall: 0.95, Least: 30, Most: 1e5);

    // Sizing seldom gains more than this many mean sides on a sketch as drawn, so worse sketches are not sized.
    private const double MostSizingGain = 0.1;

    private readonly FloorModel _floor;
    private readonly Rng _rng;
    private readonly Incumbent _best;
    private readonly Penalties _penalty = new(1);
    private readonly Sizer _sizer;
    private readonly SketchMoves _moves;
    private readonly Sketch _current;
    private readonly Sketch _trial;
    private readonly Sketch _recordSketch;
    private bool _wary;
    private double _energy;
    private double _estimate;
    private double _overlap;
    private double _record;
    private double _remainder;
    private int _steps;
    private long _work;

    public SizingChain(FloorModel floor, Incumbent best, Rng rng)
    {
        _floor = floor;
        _rng = rng;
        _best = best;
        _sizer = new Sizer(floor, DistanceRowsEach);
        _moves = new SketchMoves(floor, _sizer, rng);
        _current = floor.SketchOf(new Box[floor.Count]);
        _trial = _current.Clone();
        _recordSketch = _current.Clone();
    }

    public long Work => _work + _sizer.Work;

    public double Unreported { get; private set; } = double.PositiveInfinity;

    private double Penalty => _penalty.Prices[0];

    public void Start(Sketch sketch, double work)
    {
        _penalty.Reset(FirstPenalty);
        _record = double.MaxValue;
        _energy = double.MaxValue;
        _overlap = 1;
        _current.CopyFrom(sketch);
        _sizer.Reset(_current, Penalty);
        Settle();
    }

    public void Sweep(Cooling cooling)
    {
        double first = cooling.Earned(Coolest, Hottest, LongCooling * _floor.Volume);
        Step(cooling.Between(first, Fall * first));
    }

    public void Steer(Cooling cooling)
    {
        if (++_steps >= StepsBetweenRefreshes)
        {
            _penalty.Steer(0, _overlap > 0, Steering);
            Resume();
        }
    }

    /// <param name="heat">A share of what it costs to carry a mean department's flow across a mean department.</param>
    public void Step(double heat)
    {
        _work += WorkPerDepartment * _floor.Count + WorkPerLink * _floor.Links.Length;
        double allowance = -_floor.Side * heat * PortableMath.Log(1 - _rng.Unit());
        if (_moves.Propose(_current, _trial)
            && Estimate(_trial) - _estimate < allowance + _remainder + Penalty * _overlap + MostSizingGain * _floor.Side
            && Try(_trial, _energy + allowance))
        {
            Settle();
            ShowWitness();
        }
    }

    /// <summary>
    /// Exact sizing takes as long as fifty steps, so a record waits for the end of the epoch. One that fits only while its
    /// areas are rough makes the chain wary: from then on it checks each record at once, and refuses the step if it fails.
    /// </summary>
    public void Pause(bool over)
    {
        if (Unreported < _best.Objective && !Offer(_recordSketch))
        {
            _wary = true;
            _record = double.MaxValue;
        }

        Unreported = double.PositiveInfinity;
        if (!_best.IsFeasible)
        {
            Offer(_current);
        }
    }

    public void Resume()
    {
        _steps = 0;
        if (!_sizer.Refresh(Penalty))
        {
            _sizer.Reset(_current, Penalty);
        }

        Try(_current, double.MaxValue);
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _energy, ref _estimate, ref _overlap);
        archive.Keep(ref _record, ref _remainder, ref _wary);
        _penalty.KeepIn(archive);
        _current.KeepIn(archive);
        _sizer.KeepIn(archive);
    }

    // Boxes that have slid clear of each other lie on new sides, which may free others.
    private void Settle()
    {
        double before = double.PositiveInfinity;
        for (int round = 0; round < MostSettlings && _energy < before - LeastSettling; round++)
        {
            before = _energy;
            Try(_current, double.MaxValue);
        }
    }

    private void ShowWitness()
    {
        if (_overlap == 0 && _floor.IsWanted(_current.Boxes))
        {
            Offer(_current);
        }
    }

    private bool Try(Sketch sketch, double limit)
    {
        double charges = _floor.Charge(sketch);
        double energy = charges + _sizer.Size(sketch, SizingAccuracy.Rough, limit - charges);

        // The programme knows only the prices. Risk can but add to those, so its cutoff holds.
        double remainder = double.IsFinite(energy) ? _floor.Remainder(_sizer.Boxes) : 0;
        _work += double.IsFinite(energy) ? _floor.Plant.Risk?.Work ?? 0 : 0;
        energy = energy + remainder <= limit ? energy + remainder : double.PositiveInfinity;
        if (_wary && IsRecord(sketch, energy))
        {
            // Close tangents make a basis ill-conditioned, so the chain goes on from a rough one.
            bool real = Offer(sketch) || limit == double.MaxValue;
            energy = real ? charges + remainder + _sizer.Size(sketch, SizingAccuracy.Rough) : double.PositiveInfinity;
        }

        if (double.IsInfinity(energy))
        {
            _sizer.Undo();
            return false;
        }

        _sizer.Keep();
        _current.CopyFrom(sketch, _sizer.Boxes);
        _energy = energy;
        _remainder = remainder;
        _overlap = _sizer.Overlap;
        _estimate = Estimate(_current);
        if (IsRecord(sketch, energy))
        {
            _record = energy;
            _recordSketch.CopyFrom(_current);
            Unreported = _wary ? double.PositiveInfinity : _floor.Plant.Objective(_floor.Measure(_current.Boxes));
        }

        return true;
    }

    private bool IsRecord(Sketch sketch, double energy) =>
        energy < _record - LeastRecord * _floor.Side && _sizer.Overlap == 0 && _floor.Overdraft(_floor.Spending(sketch)) == 0;

    // Sizes a sketch exactly for the incumbent, and tells whether it is feasible.
    private bool Offer(Sketch sketch)
    {
        bool sized = double.IsFinite(_sizer.Size(sketch, SizingAccuracy.Exact));
        bool feasible = sized && _sizer.Clear;
        Sketch exact = sketch.Clone();
        exact.CopyFrom(sketch, sized ? _sizer.Boxes : sketch.Boxes);
        _best.Offer(_floor.LayoutOf(exact), feasible ? 0 : sized ? _sizer.Overlap : double.MaxValue);
        _sizer.Undo();
        return feasible;
    }

    // What the sketch would cost if every box could stay where it is drawn.
    private double Estimate(Sketch sketch) => _floor.Charge(sketch) + _floor.Distances(sketch);
}
