using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Planning;
using LayoutFarm.Search.Aisles.Seating;
using LayoutFarm.Search.Aisles.Skeletons;

namespace LayoutFarm.Search.Aisles;

/// <summary>Cools one arrangement, with its aisles. Broken rules have a price, which rises while any is broken.</summary>
internal sealed class AisleAnnealer(AisleModel model, Rng rng)
{
    // In mean sides: the last temperature. Past this share of a cooling there is none, so that walls settle.
    private const double Cold = 0.025;
    private const double QuenchFrom = 0.93;

    // For each department in a sweep: the steps that move departments, and those that change aisles. Those cost far more.
    private const int SeatSteps = 12;
    private const double AisleSteps = 0.08;
    private const int FewestAisleSteps = 4;

    // The price of a unit of fault at first, and the most.
    private const double FirstPrice = 4.5;
    private const double MostPrice = 1e4;

    // From this share of a cooling on, the price is steered. Over a whole cooling it could rise by e to this power.
    private const double SteeringFrom = 0.3;
    private const double Steering = 9;

    private readonly SeatMoves _seatMoves = new(model, rng);
    private readonly AisleMoves _aisleMoves = new(model, rng);
    private readonly HomeMoves _homeMoves = new(model, rng);
    private readonly BayCarver _carver = new(model);
    private readonly SeatWish[] _wishes = new SeatWish[model.Count];
    private Arrangement _plan = new(model);
    private Arrangement _trial = new(model);
    private Draft? _paused;
    private double _hot;
    private double _strictness;
    private double _price;
    private double _share;
    private long _skeletonWork;

    /// <summary>The cheapest arrangement of this cooling that breaks no rule.</summary>
    public Draft? Best { get; private set; }

    /// <summary>That, or else where the cooling is now.</summary>
    public Draft Result => (Best ?? _paused ?? Draft.Of(_plan)) with { Strictness = _strictness };

    /// <summary>The work done so far.</summary>
    public long Work => _plan.Work + _trial.Work + _skeletonWork;

    /// <summary>Begins a cooling from a temperature in mean sides.</summary>
    public void Begin(Draft start, double hot)
    {
        _paused = start;
        _hot = hot;
        _strictness = start.Strictness;
        _price = FirstPrice * _strictness;
        _share = 0;
        Best = model.IsSound(start.Fault) ? start : null;
    }

    /// <summary>Keeps the arrangement as a checkpoint would, so that a restored search goes on alike.</summary>
    public void Pause() => _paused ??= _hot > 0 ? Draft.Of(_plan) : null;

    /// <summary>Makes a sweep of steps, when so much of the cooling is behind.</summary>
    public void Sweep(double share)
    {
        _paused?.LoadInto(_plan);
        _paused = null;
        double temperature = share < QuenchFrom ? model.Side * _hot * PortableMath.Pow(Cold / _hot, share / QuenchFrom) : 0;
        for (int step = 0; step < SeatSteps * model.Count; step++)
        {
            _seatMoves.Try(_plan, _price, rng.Allowance(temperature));
        }

        for (int step = 0; step < Math.Max(FewestAisleSteps, AisleSteps * model.Count); step++)
        {
            TryAisles(rng.Allowance(temperature));
        }

        _plan.Total();
        bool sound = model.IsSound(_plan.Fault);
        if (sound && !(Best?.Cost <= _plan.Cost))
        {
            Best = Draft.Of(_plan);
        }

        double change = share > SteeringFrom ? Steering * (share - _share) : 0;
        _price = Math.Clamp(_price * PortableMath.Exp(sound ? -change : change), FirstPrice, MostPrice);
        _share = share;
    }

    public void Save(BinaryWriter writer)
    {
        Draft.Write(writer, _paused);
        Draft.Write(writer, Best);
        writer.WriteValues([_hot, _strictness, _price, _share]);
    }

    public void Restore(BinaryReader reader)
    {
        _paused = Draft.Read(reader, model);
        Best = Draft.Read(reader, model);
        _hot = reader.ReadDouble();
        _strictness = reader.ReadDouble();
        _price = reader.ReadDouble();
        _share = reader.ReadDouble();
    }

    private void TryAisles(double allowance)
    {
        for (int i = 0; i < _wishes.Length; i++)
        {
            _wishes[i] = _plan.WishOf(i);
        }

        Skeleton now = _plan.Skeleton;
        Skeleton changed = model.Returning.Length > 0 && rng.Coin()
            ? new(_homeMoves.Change(now.Ground, _wishes), now.Aisles, _carver)
            : new(now.Ground, _aisleMoves.Change(now), _carver);
        _skeletonWork += changed.Work + (changed.Ground == now.Ground ? 0 : changed.Ground.Work);
        if (_trial.Load(changed, _wishes) && _trial.Cost - _plan.Cost + _price * (_trial.Fault - _plan.Fault) <= allowance)
        {
            (_plan, _trial) = (_trial, _plan);
        }
    }
}
