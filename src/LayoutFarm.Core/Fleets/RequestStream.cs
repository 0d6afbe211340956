using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;

namespace LayoutFarm.Fleets;

/// <summary>The Poisson streams of several legs, merged into one. It knows nothing of layouts or vehicles.</summary>
internal sealed class RequestStream
{
    /// <summary>What each request takes from the random stream: its gap, and its leg.</summary>
    public const int Draws = 2;

    private const double Shares = 1L << 32;

    private readonly Rng _rng;
    private readonly double _meanGap;

    // Walker's alias method: a slot is drawn evenly, and stands for its own leg or for one other.
    private readonly (long Own, int Other)[] _slots;

    /// <param name="rates">Requests a second on each leg. Some must be above zero.</param>
    /// <param name="rng">Decides the requests.</param>
    public RequestStream(double[] rates, Rng rng)
    {
        double total = rates.Sum();
        _rng = rng;
        _meanGap = 1 / total;
        _slots = [.. rates.Select((_, leg) => ((long)Shares, leg))];
        double[] left = [.. rates.Select(rate => rate / total * rates.Length)];
        Stack<int> light = new(Enumerable.Range(0, rates.Length).Where(leg => left[leg] < 1));
        Stack<int> heavy = new(Enumerable.Range(0, rates.Length).Where(leg => left[leg] >= 1));
        while (light.TryPop(out int leg) && heavy.TryPop(out int other))
        {
            _slots[leg] = ((long)(left[leg] * Shares), other);
            left[other] -= 1 - left[leg];
            (left[other] < 1 ? light : heavy).Push(other);
        }
    }

    /// <summary>The seconds since the request before, and the leg of this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Gap, int Leg) Next()
    {
        double gap = _rng.Exponential() * _meanGap;
        ulong bits = _rng.Next();
        int slot = (int)(((bits >> 32) * (uint)_slots.Length) >> 32);
        (long own, int other) = _slots[slot];

        // All ones if the slot keeps its own leg. A branch here could not be predicted.
        int keeps = (int)(((uint)bits - own) >> 63);
        return (gap, other ^ ((other ^ slot) & keeps));
    }
}
