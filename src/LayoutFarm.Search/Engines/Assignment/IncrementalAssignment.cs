using System.Numerics;
using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// An assignment that knows what each department would cost at each location if all others stayed. That gives the
/// change in cost of any exchange in constant time, and an exchange updates it by one outer product for each term.
/// </summary>
internal sealed class IncrementalAssignment<T>(CostTerms<T> cost)
    where T : unmanaged, INumber<T>
{
    private readonly T[] _costAt = new T[cost.Alone.Length];
    private readonly T[] _change = new T[cost.Stride];
    private readonly (T[] Weights, T[] Distances)[] _terms = cost.Terms;
    private readonly int _stride = cost.Stride;

    /// <summary>Each department's location.</summary>
    public int[] Places { get; } = new int[cost.Size];

    public double Cost { get; private set; }

    /// <summary>For each term and department, how the last exchange changed its weight and its distance to the pair.</summary>
    public (T[] Weights, T[] Distances)[] LastChange { get; } =
        [.. cost.Terms.Select(_ => (new T[cost.Stride], new T[cost.Stride]))];

    public void Reset(ReadOnlySpan<int> places)
    {
        places.CopyTo(Places);
        Cost = cost.Exact.Of(places);
        cost.Alone.CopyTo(_costAt, 0);
        foreach ((T[] weights, T[] distances) in _terms)
        {
            for (int j = 0; j < Places.Length; j++)
            {
                VectorRows.AddOuterProduct(
                    _costAt, weights.AsSpan(j * _stride, Places.Length), distances.AsSpan(Places[j] * _stride, _stride));
            }
        }
    }

    /// <summary>The change in cost if two different departments exchanged their locations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Delta(int i, int j)
    {
        int k = Places[i];
        int l = Places[j];
        int stride = _stride;
        T[] costAt = _costAt;
        T delta = costAt[i * stride + l] - costAt[i * stride + k] + costAt[j * stride + k] - costAt[j * stride + l];

        // The table has each of the two arrive while the other is still there, and so misses the flows between them.
        foreach ((T[] weights, T[] distances) in _terms)
        {
            delta += weights[i * stride + j] * (distances[k * stride + l] + distances[l * stride + k]);
        }

        return delta;
    }

    public void Exchange(int r, int s)
    {
        Cost += double.CreateTruncating(Delta(r, s));
        int[] places = Places;
        (places[r], places[s]) = (places[s], places[r]);
        for (int term = 0; term < _terms.Length; term++)
        {
            (T[] weights, T[] distances) = LastChange[term];
            Subtract(_terms[term].Weights, r, s, weights);
            Subtract(_terms[term].Distances, places[r], places[s], _change);
            VectorRows.AddOuterProduct<T>(_costAt, weights.AsSpan(0, places.Length), _change);
            for (int i = 0; i < places.Length; i++)
            {
                distances[i] = _change[places[i]];
            }
        }
    }

    private static void Subtract(T[] table, int row, int other, T[] difference)
    {
        Span<Vector<T>> rows = table.Vectors(), target = difference.Vectors();
        for (int k = 0; k < target.Length; k++)
        {
            target[k] = rows[row * target.Length + k] - rows[other * target.Length + k];
        }
    }
}
