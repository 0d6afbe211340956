using LayoutFarm.Numerics;

namespace LayoutFarm.Search;

/// <summary>Random orderings, made in place.</summary>
internal static class RandomOrders
{
    public static void FillPermutation(this Rng rng, Span<int> order)
    {
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = i;
        }

        rng.Shuffle(order);
    }

    /// <summary>Exchanges two different items, if there are two.</summary>
    public static void SwapTwo(this Rng rng, Span<int> items)
    {
        if (items.Length > 1)
        {
            int i = rng.Below(items.Length);
            int j = (i + 1 + rng.Below(items.Length - 1)) % items.Length;
            (items[i], items[j]) = (items[j], items[i]);
        }
    }
}
