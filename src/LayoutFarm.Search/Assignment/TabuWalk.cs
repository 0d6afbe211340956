using System.Numerics;
using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Assignment;

/// <summary>
/// Robust tabu search (Taillard 1991). An exchange is tabu while it would return both departments to locations that
/// they left within a random tenure, unless it beats the best so far. One that would put a department where it has not
/// been for very long is forced.
/// </summary>
internal sealed class TabuWalk<T>(CostTerms<T> cost, MethodSettings settings, Rng rng)
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private readonly Arrangement<T> _arrangement = new(cost);
    private readonly int _size = cost.Size;
    private readonly bool[] _idle = [.. Enumerable.Range(0, cost.Size).Select(cost.IsIdle)];
    private readonly int[] _barredUntil = new int[cost.Size * cost.Size];
    private readonly int _shortestTenure = (int)(settings.Get(Tabu.MinTenure) * cost.Size);
    private readonly int _longestTenure = (int)Math.Ceiling(settings.Get(Tabu.MaxTenure) * cost.Size);
    private readonly int _aspiration = (int)Math.Ceiling(settings.Get(Tabu.Aspiration) * cost.Size * cost.Size);

    public MoveTable<T> Moves { get; } = new(cost.Size);

    public ReadOnlySpan<int> Places => _arrangement.Places;

    public int Iteration { get; private set; }

    public Candidate Best { get; } = new(cost.Size);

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
        Best.Set(places, _arrangement.Cost);
    }

    public void Step()
    {
        Iteration++;
        T record = T.CreateSaturating(Best.Cost - _arrangement.Cost);
        int longAgo = Iteration - _aspiration;
        if (Moves.Cheapest(Moves.AnyFreeBefore(longAgo) ? longAgo : Iteration, record) is not (int r, int s))
        {
            return;
        }

        BarReturn(r);
        BarReturn(s);
        _arrangement.Exchange(r, s);
        foreach ((T[] weights, T[] distances) in _arrangement.LastChange)
        {
            Moves.Update(weights, distances);
        }

        Refresh(r, _size);
        Refresh(s, _size);
        Best.Offer(Places, _arrangement.Cost);
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(Iteration);
        writer.WriteValues<int>(_barredUntil);
        writer.WriteArray(Places);
        Best.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        Iteration = reader.ReadInt32();
        reader.ReadValues<int>(_barredUntil);
        Resume(reader.ReadArray<int>());
        Best.Restore(reader);
    }

    private void BarReturn(int department) => _barredUntil[department * _size + Places[department]] =
        _idle[department] ? int.MaxValue : Iteration + _shortestTenure + rng.Below(_longestTenure - _shortestTenure + 1);

    private void Resume(ReadOnlySpan<int> places)
    {
        _arrangement.Reset(places);
        for (int i = 0; i < _size; i++)
        {
            Refresh(i, i);
        }
    }

    private void Refresh(int i, int partners)
    {
        int[] places = _arrangement.Places;
        int[] barred = _barredUntil;
        int size = _size;
        for (int j = 0; j < partners; j++)
        {
            if (j != i)
            {
                Moves.Set(i, j, _arrangement.Delta(i, j), Math.Min(barred[i * size + places[j]], barred[j * size + places[i]]));
            }
        }
    }
}
