using System.Text.RegularExpressions;

namespace LayoutFarm.Formats.Parsing;

/// <summary>A unit of length. In the heading of an area it stands for its square.</summary>
internal sealed partial record LengthUnit(string Symbol, double Millimetres, int DxfCode, string[] Names)
{
    public static readonly LengthUnit Metre = new("m", 1000, 6, ["meter", "meters", "metre", "metres", "qm"]);
    public static readonly LengthUnit Foot = new("ft", 304.8, 2, ["foot", "feet", "sf"]);

    public static IReadOnlyList<LengthUnit> All { get; } =
    [
        new("mm", 1, 4, ["millimeter", "millimeters", "millimetre", "millimetres"]),
        new("cm", 10, 5, ["centimeter", "centimeters", "centimetre", "centimetres"]),
        Metre,
        new("in", 25.4, 1, ["inch", "inches"]),
        Foot,
        new("yd", 914.4, 10, ["yard", "yards"]),
    ];

    public bool IsMetric => Symbol.EndsWith('m');

    public static LengthUnit? Named(string? name) => All.FirstOrDefault(unit =>
        unit.Names.Append(unit.Symbol).Contains(name, StringComparer.OrdinalIgnoreCase));

    /// <summary>Splits words such as "floor area in sq ft" into "floor area" and the unit, if they end in one.</summary>
    public static (string Before, LengthUnit? Unit) Split(string words) =>
        Ending().Match(words) is { Success: true } ending && Named(ending.Groups["unit"].Value) is { } unit
            ? (words[..ending.Index], unit)
            : (words, null);

    [GeneratedRegex("(^| )(in )?(sq ?|square )?(?<unit>[a-z]+)( ?2)?$")]
    private static partial Regex Ending();
}
