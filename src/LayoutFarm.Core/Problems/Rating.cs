namespace LayoutFarm;

/// <summary>A closeness rating: one of the letters A, E, I, O, U and X, whose worth a method's scale sets, or a number.</summary>
public readonly record struct Rating
{
    internal const string Letters = "AEIOUX";

    /// <summary>The letter, from A (absolutely necessary) to X (undesirable); null for a number.</summary>
    public char? Letter { get; private init; }

    /// <summary>The number, or the letter's worth on the scale 4, 3, 2, 1, 0, −1.</summary>
    public double Value { get; private init; }

    /// <summary>A rating that no scale changes. A negative one keeps the pair apart.</summary>
    public static Rating OfNumber(double value) => new() { Value = value };

    /// <summary>One of the letters A, E, I, O, U and X, in either case.</summary>
    public static Rating OfLetter(char letter) =>
        Letters.IndexOf(char.ToUpperInvariant(letter)) is >= 0 and var rank
            ? new() { Letter = Letters[rank], Value = 4 - rank }
            : throw new ArgumentOutOfRangeException(nameof(letter), letter, "A rating is A, E, I, O, U or X.");

    /// <summary>Its worth on a scale that lists the worth of A, E, I, O, U and X.</summary>
    internal double On(ReadOnlySpan<double> scale) => Letter is { } letter ? scale[Letters.IndexOf(letter)] : Value;
}
