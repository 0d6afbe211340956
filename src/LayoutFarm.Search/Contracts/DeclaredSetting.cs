using System.Globalization;
using System.Text.RegularExpressions;
using LayoutFarm.Text;

namespace LayoutFarm.Search.Contracts;

/// <summary>A setting of a user's method or program. Its default says what kind of value it takes.</summary>
internal sealed partial class DeclaredSetting(string name, object value)
    : Setting(name, Print(value), Kind(value), "Declared by the method.")
{
    private static readonly HashSet<string> Reserved = new(StringComparer.OrdinalIgnoreCase)
    {
        "problem", "method", "site", "maxAspectRatio", "minSide", "moveCost", "horizon",
        "replicate", "seed", "feasible", "cost", "evaluations", "status", "node", "started", "seconds",
        "island", "best", "mean", "diversity", "immigrants",
    };

    /// <summary>Whether a method, a setting or a response may be so called. Such names head columns and name files.</summary>
    public static bool IsName(string text) => NamePattern().IsMatch(text);

    /// <summary>Why a setting cannot be so called, as a clause; null if it can.</summary>
    public static string? NameFault(string name) =>
        !IsName(name) ? "a name is a letter, and then letters, digits, hyphens and underscores"
        : Reserved.Contains(name) ? "studies and their results use that name for something else"
        : null;

    public static bool Takes(object? value) => value is int or long or double or bool or string or Enum or double[];

    public override string? Normalise(string text) => Parse(text.Trim()) is { } parsed ? Print(parsed) : null;

    /// <summary>The value among these settings, of the type of the default.</summary>
    public object Read(MethodSettings settings) => settings.Changed.TryGetValue(Name, out string? text) ? Parse(text)! : value;

    private static string Print(object value) => value switch
    {
        bool truth => truth ? "true" : "false",
        double[] numbers => string.Join(',', numbers.Select(number => Print(number))),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Kind(object value) => value switch
    {
        int or long => "a whole number",
        double => "a number",
        bool => "true or false",
        double[] => "a list of numbers",
        Enum => $"one of {Figure.List(Enum.GetNames(value.GetType()), "or")}",
        _ => "any text",
    };

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : null;

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_-]{0,63}\z")]
    private static partial Regex NamePattern();

    private object? Parse(string text) => value switch
    {
        int => int.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out int whole) ? whole : null,
        long => long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out long whole) ? whole : null,
        double => Number(text),
        bool => bool.TryParse(text, out bool truth) ? truth : null,
        double[] => text.Split(',').Select(Number).ToArray() is var numbers && numbers.All(number => number is not null)
            ? Array.ConvertAll(numbers, number => number!.Value)
            : null,
        Enum => Enum.GetValues(value.GetType()).Cast<object>()
            .FirstOrDefault(choice => Print(choice).Equals(text, StringComparison.OrdinalIgnoreCase)),
        _ => text,
    };
}
