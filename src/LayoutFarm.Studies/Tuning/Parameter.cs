using System.Globalization;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Studies.Tuning;

/// <summary>A setting to tune, or the choice of the method. It has either a range or choices.</summary>
internal sealed record Parameter(string Name, NumberRange? Range, IReadOnlyList<string> Choices)
{
    /// <summary>The value of a parameter that a candidate has no use for.</summary>
    public const string Inactive = "";

    /// <summary>It is tuned only where all of these hold.</summary>
    public IReadOnlyList<Requirement> When { get; init; } = [];

    /// <summary>The value at a share from 0 to 1.</summary>
    public string At(double share) => Range?.At(share) ?? Choices[Math.Min(Choices.Count - 1, (int)(share * Choices.Count))];

    /// <summary>
    /// A value as a point of a space in which the ends of a range, or any two choices, are 1 apart. An inactive value, or a word
    /// such as auto in place of a number, lies to one side of all others.
    /// </summary>
    public double[] Place(string value) => Range is null
        ? [.. Choices.Select(choice => choice == value ? Math.Sqrt(0.5) : 0)]
        : Range.ShareOf(value) is { } share ? [Math.Clamp(share, -1, 2), 0] : [0.5, 0.5];

    public override string ToString() =>
        FormattableString.Invariant($"{Name} {Range} {string.Join('|', Choices)} {string.Join(' ', When)}");
}

/// <summary>That an earlier parameter has one of some values or, if none are given, a number between two bounds.</summary>
internal sealed record Requirement(int Parameter, IReadOnlyList<string> Values, double Min, double Max)
{
    public bool Holds(IReadOnlyList<string> values) => Values is not []
        ? Values.Contains(values[Parameter])
        : double.TryParse(values[Parameter], NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && number >= Min && number <= Max;

    public override string ToString() => FormattableString.Invariant($"{Parameter}:{string.Join('|', Values)}:{Min}:{Max}");
}
