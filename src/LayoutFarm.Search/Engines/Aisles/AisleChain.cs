using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Patterns;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles;

/// <summary>A chain of arrangements, with their aisles. Broken rules have one price between them.</summary>
/// <param name="model">The plant.</param>
/// <param name="rng">Its owner's stream.</param>
/// <param name="start">Where it begins.</param>
/// <param name="hot">Its first temperature, in mean sides.</param>
internal sealed class AisleChain(AisleModel model, Rng rng, SavedArrangement start, double hot) : IChain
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
    private const double Growth = 9;

    private readonly SeatMoves _seatMoves = new(model, rng);
    private readonly AisleMoves _aisleMoves = new(model, rng);
    private readonly HomeMoves _homeMoves = new(model, rng);
    private readonly BayCarver _carver = new(model);
    private readonly SeatWish[] _wishes = new SeatWish[model.Count];
    private readonly Penalties _penalty = new(1) { Prices = { [0] = (float)(FirstPrice * start.Strictness) } };
    private Arrangement _current = new(model);
    private Arrangement _trial = new(model);
    private SavedArrangement _paused = start;
    private SavedArrangement? _best;
    private double _strictness = start.Strictness;
    private long _work;

    /// <summary>The cheapest arrangement that breaks no rule, or else where the chain last paused.</summary>
    public SavedArrangement Result => (_best ?? _paused) with { Strictness = _strictness };

    public long Work => _current.Work + _trial.Work + _work;

    private double Price => _penalty.Prices[0];

    public void Resume()
    {
        _paused.LoadInto(_current);
        _work += _current.Skeleton.Work;
        Note();
    }

    public void Sweep(Cooling cooling)
    {
        double temperature = cooling.Share < QuenchFrom ? model.Side * cooling.Part(0, QuenchFrom).Between(hot, Cold) : 0;
        for (int step = 0; step < SeatSteps * model.Count; step++)
        {
            _seatMoves.Try(_current, Price, rng.Allowance(temperature));
        }

        for (int step = 0; step < Math.Max(FewestAisleSteps, AisleSteps * model.Count); step++)
        {
            TryAisles(rng.Allowance(temperature));
        }

        _current.Total();
        Note();
    }

    public void Steer(Cooling cooling)
    {
        double pace = cooling.Share > SteeringFrom ? cooling.Pace(gentlest: 1, Growth) : 1;
        _penalty.Steer(0, !model.IsSound(_current.Fault), new Steering(pace, 1 / pace, FirstPrice, MostPrice));
    }

    /// <summary>Keeps the arrangement as a checkpoint would, so that a restored search goes on alike.</summary>
    public void Pause(bool over) => _paused = SavedArrangement.Of(_current);

    public void KeepIn(Archive archive)
    {
        _paused = _paused.KeptIn(archive);
        archive.Keep(ref _strictness, ref hot);
        _penalty.KeepIn(archive);
        _best = archive.Kept(_best is not null) ? (_best ?? _paused).KeptIn(archive) : null;
    }

    private void Note()
    {
        _work += model.Plant.Risk?.Work ?? 0;
        if (model.IsSound(_current.Fault) && !(_best?.Cost <= SavedArrangement.CostOf(_current)))
        {
            _best = SavedArrangement.Of(_current);
        }
    }

    private void TryAisles(double allowance)
    {
        for (int i = 0; i < _wishes.Length; i++)
        {
            _wishes[i] = _current.WishOf(i);
        }

        Skeleton now = _current.Skeleton;
        Skeleton changed = model.Returning.Length > 0 && rng.Coin()
            ? new(_homeMoves.Change(now.FixedParts, _wishes), now.Aisles, _carver)
            : new(now.FixedParts, _aisleMoves.Change(now), _carver);
        _work += changed.Work + (changed.FixedParts == now.FixedParts ? 0 : changed.FixedParts.Work);
        if (_trial.Load(changed, _wishes) && _trial.Cost - _current.Cost + Price * (_trial.Fault - _current.Fault) <= allowance)
        {
            (_current, _trial) = (_trial, _current);
        }
    }
}
