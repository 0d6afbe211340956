using System.Runtime.CompilerServices;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.SingleRow;

/// <summary>
/// An order of a row, with each item's pull: its flows to the left less those to the right. When two neighbours change places,
/// the cost changes by a sum of their pulls and lengths, so every place for one item is costed in one pass over the row.
/// </summary>
internal sealed class RowOrder(RowModel row)
{
    // A smaller gain is rounding, and could send a descent round in circles.
    private const double LeastGain = 1e-11;

    private readonly int[] _items = new int[row.Lengths.Length];
    private readonly double[] _pulls = new double[row.Lengths.Length];
    private readonly double[] _weights = new double[row.Lengths.Length];

    public ReadOnlySpan<int> Items => _items;

    /// <summary>The items and links gone through so far.</summary>
    public long Steps { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<int> items)
    {
        items.CopyTo(_items);
        double[] places = _weights;
        for (int place = 0; place < items.Length; place++)
        {
            places[items[place]] = place;
        }

        foreach (int item in items)
        {
            double pull = row.Slopes[item];
            foreach (PairWeight link in row.Partners[item])
            {
                pull += double.CopySign(1, places[item] - places[link.B]) * link.Weight;
            }

            _pulls[item] = pull;
            Steps += 1 + row.Partners[item].Length;
        }

        Array.Clear(places);
    }

    /// <summary>Moves the item at a place to wherever it costs least, and returns the change in cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Improve(int place)
    {
        PairWeight[] links = row.Partners[_items[place]];
        foreach (PairWeight link in links)
        {
            _weights[link.B] = link.Weight;
        }

        (int Place, double Change) left = Scan(place, -1);
        (int Place, double Change) right = Scan(place, 1);
        (int best, double change) = left.Change < right.Change ? left : right;
        Insert(place, best);
        foreach (PairWeight link in links)
        {
            _weights[link.B] = 0;
        }

        Steps += _items.Length + links.Length;
        return best == place ? 0 : change;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Place, double Change) Scan(int from, int direction)
    {
        int[] items = _items;
        double[] lengths = row.Lengths;
        double length = lengths[items[from]];
        double pull = direction * _pulls[items[from]];
        double change = 0;
        (int Place, double Change) best = (from, -LeastGain);
        for (int place = from + direction; (uint)place < (uint)items.Length; place += direction)
        {
            int other = items[place];
            double weight = _weights[other];
            change += lengths[other] * (pull + weight) + length * (weight - direction * _pulls[other]);
            pull += 2 * weight;
            if (change < best.Change)
            {
                best = (place, change);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(int from, int to)
    {
        int item = _items[from];
        int direction = Math.Sign(to - from);
        for (int place = from; place != to; place += direction)
        {
            int other = _items[place + direction];
            double turned = 2 * direction * _weights[other];
            _pulls[item] += turned;
            _pulls[other] -= turned;
            _items[place] = other;
        }

        _items[to] = item;
    }
}
