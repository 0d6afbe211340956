using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>A few of the numbers below a bound, in the order in which they came. Adding takes no branch and no hash.</summary>
internal sealed class IndexSet(int bound)
{
    private readonly int[] _items = new int[bound + 1];
    private readonly byte[] _present = new byte[bound];
    private int _count;

    public ReadOnlySpan<int> Items => _items.AsSpan(0, _count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item)
    {
        _items[_count] = item;
        _count += 1 - _present[item];
        _present[item] = 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        foreach (int item in Items)
        {
            _present[item] = 0;
        }

        _count = 0;
    }
}
