using LayoutFarm.Binary;
using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// The best distinct results of tabu walks, whose children start the next walks (after Fleurent and Ferland 1994). A
/// pool that has stopped improving is emptied, so that a long run is not spent in one valley.
/// </summary>
internal sealed class ElitePool(int capacity, int size, Rng rng)
{
    // So many results in a row must be refused before the pool is emptied. Patience digs deeper, and tries fewer valleys.
    private const int RefusalsPerMember = 2;

    private readonly ScoredAssignment[] _members = [.. Enumerable.Range(0, capacity).Select(_ => new ScoredAssignment(size))];
    private int _count;
    private int _refused;

    public void Offer(ScoredAssignment result)
    {
        ScoredAssignment? worst = _count < capacity ? _members[_count] : null;
        bool known = false;
        foreach (ScoredAssignment member in _members.AsSpan(0, _count))
        {
            known |= member.Cost == result.Cost;
            worst = worst is null || (_count == capacity && member.Cost > worst.Cost) ? member : worst;
        }

        if (!known && (_count < capacity || result.Cost < worst!.Cost))
        {
            worst!.Set(result.Places, result.Cost);
            _count = Math.Min(capacity, _count + 1);
            _refused = 0;
        }
        else if (++_refused >= RefusalsPerMember * capacity)
        {
            _count = 0;
            _refused = 0;
        }
    }

    /// <summary>Random until the pool is full. Then each department takes either parent's location, if still free.</summary>
    public void NextStart(Span<int> child)
    {
        if (_count < Math.Max(2, capacity))
        {
            rng.FillPermutation(child);
            return;
        }

        int first = rng.Below(capacity);
        int second = rng.BelowExcept(capacity, first);
        Span<int> order = stackalloc int[size];
        Span<bool> taken = stackalloc bool[size];
        rng.FillPermutation(order);
        foreach (int i in order)
        {
            (int one, int other) = rng.Coin() ? (first, second) : (second, first);
            int a = _members[one].Places[i];
            int b = _members[other].Places[i];
            child[i] = !taken[a] ? a : !taken[b] ? b : -1;
            taken[child[i] < 0 ? a : child[i]] = true;
        }

        foreach (int i in order)
        {
            if (child[i] < 0)
            {
                child[i] = taken.IndexOf(false);
                taken[child[i]] = true;
            }
        }
    }

    public void Reprice(QuadraticCost cost) => Array.ForEach(_members[.._count], one => one.Set(one.Places, cost.Of(one.Places)));

    public void KeepIn(Archive archive)
    {
        archive.Keep(ref _count, ref _refused);
        Array.ForEach(_members[.._count], member => member.KeepIn(archive));
    }
}
