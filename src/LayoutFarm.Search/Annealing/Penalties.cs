using System.Runtime.CompilerServices;
using LayoutFarm.Binary;

namespace LayoutFarm.Search.Annealing;

/// <summary>How one price is steered.</summary>
/// <param name="Rise">Its factor while its rule is broken. More ends feasible sooner, and shakes the chain more.</param>
/// <param name="Fall">Its factor while the rule is kept. Less lets the chain pass through broken layouts more often.</param>
/// <param name="Least">It stays above this, so that it can soon rise again.</param>
/// <param name="Most">It stays below this, or it would swamp the cost.</param>
internal readonly record struct Steering(double Rise, double Fall, double Least, double Most);

/// <summary>
/// The prices at which a chain may break its rules. Each rises while its rule is broken and falls while it is kept, so only the
/// rules that it pays to break are held hard.
/// </summary>
internal sealed class Penalties(int count)
{
    /// <summary>In single precision, for vector kernels.</summary>
    public float[] Prices { get; } = new float[count];

    public void Reset(double price) => Array.Fill(Prices, (float)price);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Steer(int rule, bool broken, in Steering steering) => Prices[rule] =
        (float)double.ClampNative(Prices[rule] * (broken ? steering.Rise : steering.Fall), steering.Least, steering.Most);

    public void KeepIn(Archive archive) => archive.Keep<float>(Prices);
}
