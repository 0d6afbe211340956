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
    // In mean sides and pulls: the temperature at which a cooling has all but settled, at this share of it, and the last. A mild
    // cooling settles at a part of its first temperature.
    private const double Cool = 0.16;
    private const double QuenchFrom = 0.85;
    private const double Cold = 0.004;
    private const double LeastFall = 7;

    // In a sweep: the steps that move departments, for each of those, and the steps that change aisles, which cost far more.
    // This share of those fits a wall to its row.
    private const int SeatSteps = 12;
    private const int AisleSteps = 11;
    private const double WallShare = 0.5;

    // Aisles have this share of the departments' temperature, and keep their pattern above so many mean sides. Among jumbled
    // departments a good pattern is worth no more than a bad one, and would be lost.
    private const double AisleHeat = 0.2;
    private const double PatternHeat = 0.8;

    // In mean sides for each department: the most that a change of aisles is expected to save in trips.
    private const double MostSaving = 0.1;

    // The price of a unit of fault at first, and the most. A low one lets departments pass through full rows.
    private const double FirstPrice = 4;
    private const double MostPrice = 1e4;

    // From this share of a cooling on, the price is steered. Over a whole cooling it could rise by e to this power.
    private const double SteeringFrom = 0.5;
    private const double Growth = 16;

    private readonly SeatMoves _seatMoves = new(model, rng);
    private readonly WallMoves _wallMoves = new(model, rng);
    private readonly AisleMoves _aisleMoves = new(model, rng);
    private readonly HomeMoves _homeMoves = new(model, rng);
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

    public long Work => _current.Work + _trial.Work + _seatMoves.Work + _work;

    public void Resume() => _paused.LoadInto(_current);

    public void Sweep(Cooling cooling)
    {
        double cool = Math.Min(Cool * model.Pull, hot / LeastFall);
        double temperature = model.Side * (cooling.Share < QuenchFrom
            ? cooling.Part(0, QuenchFrom).Between(hot, cool)
            : cooling.Part(QuenchFrom, 1).Between(cool, Math.Min(cool, Cold * model.Pull)));
        double price = _penalty.Prices[0];
        for (int step = 0; step < SeatSteps * model.Count; step++)
        {
            _seatMoves.Try(_current, price, rng.Allowance(temperature));
        }

        _current.Wish(_wishes);
        for (int step = 0; step < AisleSteps; step++)
        {
            TryAisles(price, rng.Allowance(AisleHeat * temperature), temperature < PatternHeat * model.Side);
        }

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

    private void TryAisles(double price, double allowance, bool cool)
    {
        FixedParts parts = _current.Skeleton.FixedParts;
        bool homeward = model.Returning.Length > 0 && rng.Below(3) == 0;
        ReadOnlySpan<Aisle> aisles = homeward ? _current.Skeleton.Aisles
            : rng.Unit() < WallShare ? _wallMoves.Change(_current)
            : cool ? _aisleMoves.Change(_current.Skeleton) : _aisleMoves.Adjust(_current.Skeleton);
        if (homeward)
        {
            parts = _homeMoves.Change(parts, _wishes);
            _work += parts.Work;
        }

        double allowed = _current.Overheads(price) + allowance;
        double hopeless = homeward ? double.PositiveInfinity : allowed + MostSaving * model.Side * model.Count;
        bool kept = !aisles.IsEmpty
            && _trial.Load(parts, aisles, _wishes, price, hopeless)
            && _trial.Overheads(price) + _trial.Trips.Total() - _current.Trips.Total() <= allowed;
        (_current, _trial) = kept ? (_trial, _current) : (_current, _trial);
        if (kept || homeward)
        {
            _current.Wish(_wishes);
        }
    }
}
