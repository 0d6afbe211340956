using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Patterns;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Racing;

/// <summary>A chain of arrangements, with their aisles. Broken rules have one price between them.</summary>
internal sealed class AisleChain(AisleModel model, Rng rng, Outset outset) : IChain
{
    // In mean sides and pulls: the temperature at which a cooling has all but settled, at this share of it, and the last. A mild
    // cooling settles at a part of its first temperature.
    private const double Cool = 0.25;
    private const double QuenchFrom = 0.85;
    private const double Cold = 0.004;
    private const double LeastFall = 6;

    // In a sweep: the steps that move departments, for each of those, and the steps that change aisles, for the root of their
    // number. This share of the second fits a wall to its row.
    private const int SeatSteps = 20;
    private const double AisleSteps = 1.7;
    private const double WallShare = 0.25;

    // The work for pushing walls that each step of a department earns. A push takes as long as some fifty such steps.
    private const double PushWorkPerStep = 120;

    // Aisles have this share of the departments' temperature, and keep their pattern above so many mean sides. Among jumbled
    // departments a good pattern is worth no more than a bad one, and would be lost.
    private const double AisleHeat = 0.3;
    private const double PatternHeat = 0.9;

    // The price of a unit of fault at first, and the most. At a lower one, the busiest departments crowd into one row.
    private const double FirstPrice = 6;
    private const double MostPrice = 1e4;

    // From this share of a cooling on, the price is steered.
    private const double SteeringFrom = 0.5;

    private readonly SeatMoves _seatMoves = new(model, outset.Focus, rng);
    private readonly WallMoves _wallMoves = new(model, outset.Focus, rng);
    private readonly AisleMoves _aisleMoves = new(model, outset.Focus, rng);
    private readonly HomeMoves _homeMoves = new(model, rng);
    private readonly Rebuilder _rebuilder = new(model);
    private readonly SeatWish[] _wishes = new SeatWish[model.Count];
    private readonly Penalties _penalty = new(1) { Prices = { [0] = (float)(FirstPrice * outset.Start.Strictness) } };
    private SavedArrangement _paused = outset.Start;
    private SavedArrangement? _best;
    private long _work;

    public Outset Outset => outset;

    /// <summary>The best arrangement that it has passed, by <see cref="SavedArrangement.Rank"/>.</summary>
    public SavedArrangement Best => _best ?? _paused;

    /// <summary>The cheapest that breaks no rule, if it has passed any.</summary>
    public SavedArrangement? Sound { get; private set; }

    public long Work => _rebuilder.Work + _seatMoves.Work + _work;

    private Arrangement Current => _rebuilder.Current;

    public void Resume() => _paused.LoadInto(Current);

    public void Sweep(Cooling cooling)
    {
        double cool = Math.Min(Cool * model.Pull, outset.Heat / LeastFall);
        double temperature = model.Side * (cooling.Share < QuenchFrom
            ? cooling.Part(0, QuenchFrom).Between(outset.Heat, cool)
            : cooling.Part(QuenchFrom, 1).Between(cool, Math.Min(cool, Cold * model.Pull)));
        double price = _penalty.Prices[0];
        MoveDepartments(price, temperature);
        _rebuilder.TryPushing(drafts: 0, new(price, rng.Allowance(AisleHeat * temperature)));
        Current.Wish(_wishes);
        for (int step = 0; step < AisleSteps * Math.Sqrt(outset.Focus.Departments.Length); step++)
        {
            TryAisles(new(price, rng.Allowance(AisleHeat * temperature)), temperature < PatternHeat * model.Side);
        }

        Note();
    }

    public void Steer(Cooling cooling)
    {
        double pace = cooling.Share > SteeringFrom ? cooling.Pace(gentlest: 1, outset.Growth) : 1;
        _penalty.Steer(0, !model.IsSound(Current.Fault), new Steering(pace, 1 / pace, FirstPrice, MostPrice));
    }

    /// <summary>Keeps the arrangement as a checkpoint would, so that a restored search goes on alike.</summary>
    public void Pause(bool over) => _paused = Saved();

    /// <summary>All but its outset, which its owner saves.</summary>
    public void KeepIn(Archive archive)
    {
        _paused = _paused.KeptIn(archive);
        _penalty.KeepIn(archive);
        _best = archive.Kept(_best is not null) ? (_best ?? _paused).KeptIn(archive) : null;
        Sound = archive.Kept(Sound is not null) ? (Sound ?? _paused).KeptIn(archive) : null;
    }

    private SavedArrangement Saved() => SavedArrangement.Of(Current) with { Strictness = outset.Start.Strictness };

    private void Note()
    {
        _work += model.Plant.Risk?.Work ?? 0;
        SavedArrangement now = Saved();
        _best = _best?.Rank(model) <= now.Rank(model) ? _best : now;
        Sound = !model.IsSound(now.Fault) || Sound?.Cost <= now.Cost ? Sound : now;
    }

    private void MoveDepartments(double price, double temperature)
    {
        double credit = 0;
        for (int step = 0; step < SeatSteps * outset.Focus.Departments.Length; step++)
        {
            credit += PushWorkPerStep;
            var terms = new Terms(price, rng.Allowance(temperature), MayPush: credit > 0);
            if (_seatMoves.Try(Current, terms) is > 0 and double margin)
            {
                long before = _rebuilder.Work;
                _rebuilder.TryPushing(drafts: 2, terms, margin);
                credit -= _rebuilder.Work - before;
            }
        }
    }

    private void TryAisles(in Terms terms, bool cool)
    {
        FixedParts parts = Current.Skeleton.FixedParts;
        bool homeward = model.Returning.Length > 0 && rng.Below(3) == 0;
        ReadOnlySpan<Aisle> aisles = homeward ? Current.Skeleton.Aisles
            : rng.Unit() < WallShare ? _wallMoves.Change(Current)
            : cool ? _aisleMoves.Change(Current.Skeleton) : _aisleMoves.Adjust(Current.Skeleton);
        if (homeward)
        {
            parts = _homeMoves.Change(parts, _wishes);
            _work += parts.Work;
        }

        if ((!aisles.IsEmpty && _rebuilder.Try(parts, aisles, _wishes, terms)) || homeward)
        {
            Current.Wish(_wishes);
        }
    }
}
