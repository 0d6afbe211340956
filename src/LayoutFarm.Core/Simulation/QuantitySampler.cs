using LayoutFarm.Numerics;

namespace LayoutFarm.Simulation;

/// <summary>Draws one quantity by itself, from the distribution that <see cref="CostSampler"/> sums.</summary>
/// <param name="amount">What is drawn.</param>
/// <param name="ceiling">The most that a draw may be.</param>
internal sealed class QuantitySampler(Quantity amount, double ceiling = double.MaxValue)
{
    private readonly FittedNormal _fit =
        amount is NormalQuantity or LognormalQuantity && amount.DrawnSd(ceiling) > 0 ? FittedNormal.Of(amount, ceiling) : default;

    public double Mean => amount.Mean;

    /// <summary>It takes two numbers from the stream, so that no distribution shifts the draws of the next.</summary>
    public double Draw(Rng rng)
    {
        double a = rng.Unit(), b = rng.Unit();
        return amount switch
        {
            { Sd: 0 } => Mean,
            UniformQuantity(var min, var max) => min + a * (max - min),
            TriangularQuantity(var min, var mode, var max) => min + Math.Max(a, b) * (mode - min) + Math.Min(a, b) * (max - mode),
            _ => Fitted(Math.Sqrt(-2 * PortableMath.Log(1 - a)) * PortableMath.CosPi(2 * b)),
        };
    }

    private double Fitted(double normal)
    {
        double deviation = _fit.Shift + _fit.Spread * normal;
        return Math.Clamp(_fit.IsExponent ? Mean * PortableMath.Exp(deviation) : Mean + deviation, 0, ceiling);
    }
}
