using System.Numerics;

namespace LayoutFarm.Farm.Workers;

/// <summary>
/// Lets the segments of a ring save the same epochs without a word between them. Each saves the multiples of a power of
/// two that suits its pace, and lock-step gives all nearly one pace. Where two still differ, the larger power's multiples
/// are common to both.
/// </summary>
internal sealed class CheckpointCadence(TimeSpan every, int firstEpoch)
{
    /// <summary>Shorter loses less work in a crash, and writes more to the journal.</summary>
    public static TimeSpan DefaultInterval { get; } = TimeSpan.FromMinutes(1);

    /// <param name="epoch">The epochs that are complete.</param>
    /// <param name="elapsed">The time since <c>firstEpoch</c>.</param>
    public bool IsDue(int epoch, TimeSpan elapsed)
    {
        double epochsPerInterval = Math.Clamp((epoch - firstEpoch) * (every / elapsed), 1, int.MaxValue);
        return elapsed >= every / 2 && epoch % (1 << BitOperations.Log2((uint)epochsPerInterval)) == 0;
    }
}
