using System.Numerics;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// For every exchange of two departments, its change in cost and the iteration until which it is tabu. Row i holds the
/// exchanges with the departments before i and is padded to whole vectors; no choice depends on that padding.
/// </summary>
internal sealed class MoveTable<T>
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private readonly int[] _rowStart;
    private readonly T[] _delta, _tabuUntil, _real;

    public MoveTable(int size)
    {
        _rowStart = new int[size + 1];
        for (int i = 0; i < size; i++)
        {
            _rowStart[i + 1] = _rowStart[i] + VectorRows.Padded<T>(i);
        }

        _delta = new T[_rowStart[size]];
        _tabuUntil = new T[_rowStart[size]];
        _real = new T[_rowStart[size]];
        Array.Fill(_tabuUntil, T.MaxValue);
        for (int i = 0; i < size; i++)
        {
            _real.AsSpan(_rowStart[i], i).Fill(Vector<T>.AllBitsSet[0]);
        }
    }

    public T Delta(int i, int j) => _delta[At(i, j)];

    public void Set(int i, int j, T delta, int tabuUntil)
    {
        int at = At(i, j);
        _delta[at] = delta;
        _tabuUntil[at] = T.CreateTruncating(tabuUntil);
    }

    /// <summary>Taillard's update, which is right for every exchange that shares no department with the one just made.</summary>
    /// <param name="weights">One term of <see cref="IncrementalAssignment{T}.LastChange"/>.</param>
    /// <param name="distances">Its other half.</param>
    public void Update(T[] weights, T[] distances)
    {
        Span<Vector<T>> deltas = _delta.Vectors(), u = weights.Vectors(), v = distances.Vectors();
        for (int i = 1, start = 0; i < _rowStart.Length - 1; i++)
        {
            Span<Vector<T>> row = deltas.Slice(start, (i + Vector<T>.Count - 1) / Vector<T>.Count);
            Vector<T> ui = new(weights[i]), vi = new(distances[i]);
            for (int j = 0; j < row.Length; j++)
            {
                row[j] -= (ui - u[j]) * (vi - v[j]);
            }

            start += row.Length;
        }
    }

    public bool AnyFreeBefore(int iteration)
    {
        Vector<T> now = new(T.CreateTruncating(iteration));
        Vector<T> free = Vector<T>.Zero;
        foreach (Vector<T> until in _tabuUntil.Vectors())
        {
            free |= Vector.LessThan(until, now);
        }

        return Vector.AnyWhereAllBitsSet(free);
    }

    /// <summary>
    /// The first of the cheapest exchanges among those that are free before an iteration or whose delta is below a
    /// bound; null if there is none.
    /// </summary>
    public (int I, int J)? Cheapest(int iteration, T bound)
    {
        Span<Vector<T>> deltas = _delta.Vectors();
        Span<Vector<T>> tabu = _tabuUntil.Vectors()[..deltas.Length], real = _real.Vectors()[..deltas.Length];
        Vector<T> now = new(T.CreateTruncating(iteration));
        Vector<T> below = new(bound);
        Vector<T> none = new(T.MaxValue);
        Vector<T> lowest = none;
        for (int k = 0; k < deltas.Length; k++)
        {
            Vector<T> allowed = Vector.LessThan(tabu[k], now) | (Vector.LessThan(deltas[k], below) & real[k]);
            lowest = Vector.MinNative(lowest, Vector.ConditionalSelect(allowed, deltas[k], none));
        }

        T least = T.MaxValue;
        for (int lane = 0; lane < Vector<T>.Count; lane++)
        {
            least = T.Min(least, lowest[lane]);
        }

        for (int k = 0; k < deltas.Length && least < T.MaxValue; k++)
        {
            Vector<T> hits = Vector.Equals(deltas[k], new Vector<T>(least))
                & (least < bound ? real[k] : Vector.LessThan(tabu[k], now));
            if (Vector.AnyWhereAllBitsSet(hits))
            {
                return Pair(k * Vector<T>.Count + Vector.IndexOfWhereAllBitsSet(hits));
            }
        }

        return null;
    }

    private int At(int i, int j) => _rowStart[Math.Max(i, j)] + Math.Min(i, j);

    private (int I, int J) Pair(int at)
    {
        int found = Array.BinarySearch(_rowStart, 1, _rowStart.Length - 1, at);
        int i = found >= 0 ? found : ~found - 1;
        return (i, at - _rowStart[i]);
    }
}
