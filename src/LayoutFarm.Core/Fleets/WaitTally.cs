using System.Runtime.CompilerServices;

namespace LayoutFarm.Fleets;

/// <summary>Any number of waits in a fixed room: each is counted in a bin that is less than 1% wide.</summary>
internal sealed class WaitTally
{
    // A bin is the leading bits of a double: 128 for each doubling, from 1/16 of a second to 8 years.
    private const int Shift = 52 - 7;
    private const int Bins = 32 << 7;
    private const long FirstBin = (1023L - 4) << 7;

    private readonly (long Count, double Sum)[] _bins = new (long, double)[Bins];

    public long Count { get; private set; }

    public double Sum { get; private set; }

    /// <summary>The shortest wait that a bin holds.</summary>
    public static double Floor(int bin) => bin == 0 ? 0 : BitConverter.Int64BitsToDouble((bin + FirstBin) << Shift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double seconds)
    {
        long bin = (BitConverter.DoubleToInt64Bits(seconds) >> Shift) - FirstBin;
        ref (long Count, double Sum) own = ref _bins[Math.Min(Math.Max(bin, 0), Bins - 1)];
        own.Count++;
        own.Sum += seconds;
        Count++;
        Sum += seconds;
    }

    public void Add(WaitTally other)
    {
        Count += other.Count;
        Sum += other.Sum;
        for (int bin = 0; bin < Bins; bin++)
        {
            _bins[bin] = (_bins[bin].Count + other._bins[bin].Count, _bins[bin].Sum + other._bins[bin].Sum);
        }
    }

    /// <summary>The waits in this bin and all later ones.</summary>
    public long CountFrom(int bin)
    {
        long count = 0;
        foreach ((long later, _) in _bins.AsSpan(bin))
        {
            count += later;
        }

        return count;
    }

    /// <summary>The bin of the wait that this share of them do not exceed. There must be some.</summary>
    public int BinOf(double share)
    {
        long left = Math.Clamp((long)Math.Ceiling(share * Count), 1, Count);
        int bin = 0;
        while ((left -= _bins[bin].Count) > 0)
        {
            bin++;
        }

        return bin;
    }

    /// <summary>The mean of that bin, which is exact where many waits are one and the same empty trip.</summary>
    public double Quantile(double share)
    {
        (long count, double sum) = _bins[BinOf(share)];
        return sum / count;
    }
}
