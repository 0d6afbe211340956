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

    public bool HasParents => _count >= Math.Max(2, capacity);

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

    /// <summary>Random until the pool is full. Then each department takes one of two parents' locations, if still free.</summary>
    /// <param name="child">Gets each department's location.</param>
    /// <param name="distances">
    /// Between the locations. If they are given, all that lies near some location comes from one parent, so that groups which
    /// belong together stay so (after Drezner 2003). Otherwise each department chooses its parent by chance.
    /// </param>
    public void NextStart(Span<int> child, double[,]? distances = null)
    {
        if (!HasParents)
        {
            rng.FillPermutation(child);
            return;
        }

        int first = rng.Below(capacity);
        (int[] mother, int[] father) = (_members[first].Places, _members[rng.BelowExcept(capacity, first)].Places);
        Span<int> order = stackalloc int[size];
        Span<bool> taken = stackalloc bool[size];
        rng.FillPermutation(order);
        child.Fill(-1);
        if (distances is not null)
        {
            int pivot = rng.Below(size);
            double reach = (distances[pivot, rng.Below(size)] + distances[pivot, rng.Below(size)]) / 2;
            foreach (int i in order)
            {
                taken[mother[i]] = distances[pivot, mother[i]] <= reach;
                child[i] = taken[mother[i]] ? mother[i] : -1;
            }
        }

        foreach (int i in order)
        {
            (int a, int b) = distances is null && rng.Coin() ? (mother[i], father[i]) : (father[i], mother[i]);
            child[i] = child[i] >= 0 ? child[i] : !taken[a] ? a : !taken[b] ? b : -1;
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
