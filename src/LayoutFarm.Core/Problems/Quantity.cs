namespace LayoutFarm;

/// <summary>A non-negative amount that is either known or follows a distribution.</summary>
public abstract record Quantity
{
    private protected Quantity()
    {
    }

    /// <summary>The expected value, which is what a search designs for.</summary>
    public abstract double Mean { get; }

    /// <summary>The standard deviation as stated; zero for a known amount.</summary>
    public abstract double Sd { get; }

    /// <summary>A known amount.</summary>
    public static implicit operator Quantity(double value) => Exactly(value);

    /// <summary>A known amount.</summary>
    internal static Quantity Exactly(double value) => new KnownQuantity(value);

    /// <summary>Any amount between two bounds, all equally likely.</summary>
    public static Quantity Uniform(double min, double max) => new UniformQuantity(min, max);

    /// <summary>
    /// A normal amount. Where that could be negative, a wider and lower normal is drawn and its negative values count as zero,
    /// so that the draws have this mean and standard deviation.
    /// </summary>
    public static Quantity Normal(double mean, double sd) => new NormalQuantity(mean, sd);

    /// <summary>An amount whose logarithm is normal. The mean and standard deviation are those of the amount itself.</summary>
    public static Quantity Lognormal(double mean, double sd) => new LognormalQuantity(mean, sd);

    /// <summary>An amount between two bounds that is most likely near <paramref name="mode"/>.</summary>
    public static Quantity Triangular(double min, double mode, double max) => new TriangularQuantity(min, mode, max);

    /// <summary>
    /// The standard deviation of its draws. That is the stated one, unless no amount from zero to the ceiling can have it with
    /// this mean (Bhatia and Davis 2000).
    /// </summary>
    internal double DrawnSd(double ceiling = double.MaxValue) => Math.Min(Sd, Math.Sqrt(Mean * (ceiling - Mean)));

    /// <summary>The same distribution, with every draw divided by a number.</summary>
    internal Quantity Over(double divisor) => this switch
    {
        UniformQuantity q => Uniform(q.Min / divisor, q.Max / divisor),
        NormalQuantity q => Normal(q.Mean / divisor, q.Sd / divisor),
        LognormalQuantity q => Lognormal(q.Mean / divisor, q.Sd / divisor),
        TriangularQuantity q => Triangular(q.Min / divisor, q.Mode / divisor, q.Max / divisor),
        _ => Mean / divisor,
    };

    /// <summary>Whether two uncertain amounts differ in scale alone, to the digits that a person would type.</summary>
    internal bool IsMultipleOf(Quantity other)
    {
        const double Typed = 1e-2;
        return GetType() == other.GetType() && Math.Abs(Mean / Sd - other.Mean / other.Sd) <= Typed * Mean / Sd
            && (this is not TriangularQuantity one || Math.Abs(one.Rise - ((TriangularQuantity)other).Rise) <= Typed);
    }
}

internal sealed record KnownQuantity(double Value) : Quantity
{
    public override double Mean => Value;

    public override double Sd => 0;
}

internal sealed record UniformQuantity(double Min, double Max) : Quantity
{
    public override double Mean => (Min + Max) / 2;

    public override double Sd => (Max - Min) / Math.Sqrt(12);
}

internal sealed record NormalQuantity(double Mean, double Sd) : Quantity
{
    public override double Mean { get; } = Mean;

    public override double Sd { get; } = Sd;
}

internal sealed record LognormalQuantity(double Mean, double Sd) : Quantity
{
    public override double Mean { get; } = Mean;

    public override double Sd { get; } = Sd;
}

internal sealed record TriangularQuantity(double Min, double Mode, double Max) : Quantity
{
    /// <summary>The share of its range that lies below the mode.</summary>
    public double Rise => (Mode - Min) / (Max - Min);

    public override double Mean => (Min + Mode + Max) / 3;

    public override double Sd => Math.Sqrt(((Max - Min) * (Max - Min) - (Mode - Min) * (Max - Mode)) / 18);
}
