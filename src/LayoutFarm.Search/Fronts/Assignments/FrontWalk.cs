using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Pareto;

namespace LayoutFarm.Search.Fronts.Assignments;

/// <summary>An assignment on a front.</summary>
internal sealed record Member(int[] Places)
{
    /// <summary>Whether all its exchanges have been offered to the front.</summary>
    public bool Explored { get; set; }

    /// <summary>Whether the next island has yet to hear of it.</summary>
    public bool IsNews { get; set; } = true;
}

/// <summary>An assignment with several objectives, which offers what it passes to a front.</summary>
/// <param name="costs">One for each objective.</param>
/// <param name="front">In the whole units of those costs.</param>
internal sealed class FrontWalk(CostTerms<double>[] costs, Front<Member> front)
{
    // Estimated work: of starting a sweep, of pricing an exchange in one objective, of finding a place in the front, and the
    // entries of a table that making an exchange updates for one unit.
    private const int WorkPerSweep = 100;
    private const int WorkPerPrice = 3;
    private const int WorkPerOffer = 10;
    private const int EntriesPerWork = 10;

    private readonly IncrementalAssignment<double>[] _views = [.. costs.Select(cost => new IncrementalAssignment<double>(cost))];
    private readonly double[] _values = new double[costs.Length];
    private long _work;

    public int[] Places => _views[0].Places;

    /// <summary>The work so far. Only its differences mean anything.</summary>
    public long Work => _work + 2 * front.Comparisons;

    /// <summary>That of a sweep in which nothing moves.</summary>
    public long WorkOfSweep => (long)Places.Length * Places.Length * _views.Length * WorkPerPrice / 2 + WorkPerSweep;

    private long WorkOfExchange => (long)Places.Length * Places.Length * _views.Length / EntriesPerWork + WorkPerSweep / 2;

    public void Reset(int[] places)
    {
        Array.ForEach(_views, view => view.Reset(places));
        _work += Places.Length * WorkOfExchange;
    }

    /// <summary>Neighbours on a front differ in few places, so exchanges get there sooner than a new start.</summary>
    public void MoveTo(int[] places)
    {
        for (int i = 0; i < places.Length; i++)
        {
            if (Places[i] != places[i])
            {
                Exchange(i, Array.IndexOf(Places, places[i]));
            }
        }
    }

    /// <summary>Offers the assignment as it is.</summary>
    public void Offer()
    {
        for (int objective = 0; objective < _views.Length; objective++)
        {
            _values[objective] = _views[objective].Cost;
        }

        Offer(0, 0);
    }

    /// <summary>Pareto local search (Paquete, Chiarandini and Stützle, 2004). It finds what no weights can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void OfferNeighbours()
    {
        for (int i = 1; i < Places.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                bool gains = false;
                for (int objective = 0; objective < _views.Length; objective++)
                {
                    double change = _views[objective].Delta(i, j);
                    _values[objective] = _views[objective].Cost + change;
                    gains |= change < 0;
                }

                if (gains)
                {
                    Offer(i, j);
                }
            }
        }

        _work += WorkOfSweep;
    }

    /// <summary>Tries every exchange once on a weighted sum, and offers each assignment that it moves to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(double[] weights, double temperature, Rng rng)
    {
        for (int i = 1; i < Places.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (Rise(weights, i, j) is var rise and not 0 && rise < rng.Allowance(temperature))
                {
                    Exchange(i, j);
                    Offer();
                }
            }
        }

        _work += WorkOfSweep;
    }

    /// <summary>The scale of temperatures here: the least rise that a department's exchanges have, on average.</summary>
    public double UsualRise(double[] weights)
    {
        _work += 2 * WorkOfSweep;
        return Enumerable.Range(0, Places.Length).Average(i => Enumerable.Range(0, Places.Length)
            .Select(j => j == i ? 0 : Rise(weights, i, j)).Where(rise => rise > 0).DefaultIfEmpty().Min());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Rise(double[] weights, int i, int j)
    {
        double rise = 0;
        for (int objective = 0; objective < _views.Length; objective++)
        {
            rise += weights[objective] * _views[objective].Delta(i, j);
        }

        return rise;
    }

    private void Exchange(int i, int j)
    {
        foreach (IncrementalAssignment<double> view in _views)
        {
            view.Exchange(i, j);
        }

        _work += WorkOfExchange;
    }

    /// <summary>The values at hand are those of the assignment with two departments exchanged.</summary>
    private void Offer(int i, int j)
    {
        _work += WorkPerOffer;
        if (!front.Covers(_values))
        {
            int[] places = [.. Places];
            (places[i], places[j]) = (places[j], places[i]);
            front.Add(_values, new(places));
            _work += places.Length + front.Members.Count / EntriesPerWork;
        }
    }
}
