using System.Numerics;
using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// Robust tabu search (Taillard 1991). An exchange is tabu while it would return both departments to locations that
/// they left within a random tenure, unless it beats the best so far. One that would put a department where it has not
/// been for very long is forced.
/// </summary>
internal sealed class TabuWalk<T>(CostTerms<T> cost, TabuRules rules, Rng rng) : ITabuWalk
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private readonly IncrementalAssignment<T> _assignment = new(cost);
    private readonly int _size = cost.Size;
    private readonly bool[] _idle = [.. Enumerable.Range(0, cost.Size).Select(cost.IsIdle)];
    private readonly int[] _barredUntil = new int[cost.Size * cost.Size];
    private readonly int _shortestTenure = (int)(rules.MinTenure * cost.Size);
    private readonly int _longestTenure = (int)Math.Ceiling(rules.MaxTenure * cost.Size);
    private readonly int _aspiration = (int)Math.Ceiling(rules.Aspiration * cost.Size * cost.Size);

    public MoveTable<T> Moves { get; } = new(cost.Size);

    public ReadOnlySpan<int> Places => _assignment.Places;

    public int Iteration { get; private set; }

    public ScoredAssignment Best { get; } = new(cost.Size);

    public void Cool(Span<int> places, WorkMeter work) => ExchangeCooling.Run(_assignment, places, rng, work);

    public void Start(ReadOnlySpan<int> places)
    {
        Iteration = 0;

        // Distinct ages, so that the forced exchanges do not all fall due together. Idle departments are barred from
        // everywhere: it is their partners who decide, or the walk would do nothing but shuffle them for free.
        for (int at = 0; at < _barredUntil.Length; at++)
        {
            _barredUntil[at] = _idle[at / _size] ? int.MaxValue : -1 - at;
        }

        Resume(places);
        Best.Set(places, _assignment.Cost);
    }

    public void Step()
    {
        Iteration++;
        T record = T.CreateSaturating(Best.Cost - _assignment.Cost);
        int longAgo = Iteration - _aspiration;
        bool overdue = longAgo > -_barredUntil.Length && Moves.AnyFreeBefore(longAgo);
        if (Moves.Cheapest(overdue ? longAgo : Iteration, record) is not (int r, int s))
        {
            return;
        }

        BarReturn(r);
        BarReturn(s);
        _assignment.Exchange(r, s);
        foreach ((T[] weights, T[] distances) in _assignment.LastChange)
        {
            Moves.Update(weights, distances);
        }

        Refresh(r, _size);
        Refresh(s, _size);
        Best.Offer(Places, _assignment.Cost);
    }

    public void KeepIn(Archive archive)
    {
        Iteration = archive.Kept(Iteration);
        archive.Keep<int>(_barredUntil);
        archive.Keep(writer => writer.WriteArray(Places), reader => Resume(reader.ReadArray<int>()));
        Best.KeepIn(archive);
    }

    private void BarReturn(int department) => _barredUntil[department * _size + Places[department]] =
        _idle[department] ? int.MaxValue : Iteration + _shortestTenure + rng.Below(_longestTenure - _shortestTenure + 1);

    private void Resume(ReadOnlySpan<int> places)
    {
        _assignment.Reset(places);
        for (int i = 0; i < _size; i++)
        {
            Refresh(i, i);
        }
    }

    private void Refresh(int i, int partners)
    {
        int[] places = _assignment.Places;
        int[] barred = _barredUntil;
        int size = _size;
        for (int j = 0; j < partners; j++)
        {
            if (j != i)
            {
                Moves.Set(i, j, _assignment.Delta(i, j), Math.Min(barred[i * size + places[j]], barred[j * size + places[i]]));
            }
        }
    }
}
