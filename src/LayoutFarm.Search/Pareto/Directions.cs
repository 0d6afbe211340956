using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Pareto;

/// <summary>The weights by which the islands of a ring search different parts of a front.</summary>
internal static class Directions
{
    /// <summary>What the other objectives weigh at an end of the front. It only has to break ties.</summary>
    public const double LeastWeight = 1e-3;

    // The share of the draws that go to an end. Weights drawn evenly would seldom reach one.
    private const double EndShare = 0.1;

    /// <summary>Even over all weights that sum to 1, but the first lies in the island's own stretch.</summary>
    public static double[] Draw<T>(Front<T> front, (int Index, int Size) ring, Rng rng)
    {
        int count = front.ValuesOf(0).Length;
        double own = (ring.Index + rng.Unit()) / ring.Size;
        double first = count == 2 ? own : 1 - Math.Sqrt(own), second = count == 2 ? 1 : rng.Unit();
        double[] shares = [first, (1 - first) * second, (1 - first) * (1 - second)];
        int end = rng.Unit() < EndShare ? rng.Below(count) : -1;
        return Scaled(front, [.. shares.Select((share, objective) => end < 0 ? share : objective == end ? 1 : LeastWeight)]);
    }

    /// <summary>The weights that give each objective a share, when it is counted in its range on a front with members.</summary>
    public static double[] Scaled<T>(Front<T> front, double[] shares) => [.. front.Ranges().Select((range, objective) =>
        shares[objective] / (range > 0 ? range : 1 + Math.Abs(front.ValuesOf(0)[objective])))];
}
