using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Annealing;

/// <summary>Where a chain stands in its cooling.</summary>
/// <param name="Share">How much of it lies behind, from 0 to 1.</param>
/// <param name="Stride">How much of it the last sweep took; zero during a sweep.</param>
/// <param name="Length">About how much work the whole of it holds.</param>
internal readonly record struct Cooling(double Share, double Stride = 0, double Length = 0)
{
    // Faster prices would overshoot.
    private const double FastestPace = 2;

    /// <summary>The value here of one that falls geometrically, such as the temperature.</summary>
    public double Between(double first, double last) => first * PortableMath.Pow(last / first, Share);

    /// <summary>
    /// The first temperature, between two bounds. A cooling earns the hotter with so much work, since a shorter one would not
    /// find its way back.
    /// </summary>
    public double Earned(double coolest, double hottest, double work) =>
        Math.Clamp(hottest * Math.Sqrt(Length / work), coolest, hottest);

    /// <summary>The factor by which to steer a price: a gentle one, or more where the cooling is hurried.</summary>
    /// <param name="gentlest">The least factor.</param>
    /// <param name="growth">Over a whole cooling, the price can then grow by about e to this power.</param>
    public double Pace(double gentlest, double growth) => Math.Clamp(1 + growth * Stride, gentlest, FastestPace);

    /// <summary>This cooling as a part of another, in which it runs between two shares.</summary>
    public Cooling Within(double from, double to) => new(from + (to - from) * Share, (to - from) * Stride, Length);

    /// <summary>The part of this cooling between two shares, as a whole one.</summary>
    public Cooling Part(double from, double to) => new((Share - from) / (to - from), Stride / (to - from), Length);
}
