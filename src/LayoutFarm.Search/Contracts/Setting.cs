using System.Globalization;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Search.Contracts;

/// <summary>A parameter of a method. Users give it as text, in <c>--set</c> or in a study.</summary>
internal abstract class Setting(string name, string defaultText, string allowed, string summary)
{
    public const string IslandsName = "islands";

    public const string Unlimited = "unlimited";
    private const int MostIslands = 256;

    // What an unlimited count is read as. It is beyond any budget in practice, and can still be counted past in an int.
    private const int UnlimitedCount = 2_000_000_000;

    public string Name => name;

    public string Default => defaultText;

    /// <summary>The values it takes, as a phrase: "a whole number from 1 to 64".</summary>
    public string Allowed => allowed;

    public string Summary => summary;

    /// <summary>For a <see cref="Limit"/>, the settings by which a user can set its stopping rule; otherwise none.</summary>
    public IReadOnlyList<string> StoppingRule { get; init; } = [];

    /// <summary>The size of the ring, which every method that has one calls by the same name.</summary>
    public static Setting<int> Islands(int value, string summary) => Whole(IslandsName, value, 1, MostIslands, summary);

    public static Setting<int> Whole(string name, int value, int min, int max, string summary) => new(
        name, value, $"a whole number from {Figure.Whole(min)} to {Figure.Whole(max)}", summary,
        (string text, out int parsed) => TryWhole(text, out parsed) && parsed >= min && parsed <= max,
        whole => whole.ToString(CultureInfo.InvariantCulture));

    /// <summary>A count at which a search stops by itself. A stated budget lifts it, unless the user has set its rule.</summary>
    /// <param name="name">The setting's.</param>
    /// <param name="value">Its default.</param>
    /// <param name="max">The highest number that it takes.</param>
    /// <param name="summary">What it counts.</param>
    /// <param name="others">Any other settings of the same rule.</param>
    public static Setting<int> Limit(string name, int value, int max, string summary, params Setting[] others) => new(
        name, value, $"a whole number from 1 to {Figure.Whole(max)}, or {Unlimited}", summary,
        (string text, out int parsed) =>
        {
            parsed = UnlimitedCount;
            return text.Equals(Unlimited, StringComparison.OrdinalIgnoreCase)
                || (TryWhole(text, out parsed) && parsed >= 1 && parsed <= max);
        },
        whole => whole == UnlimitedCount ? Unlimited : whole.ToString(CultureInfo.InvariantCulture))
    {
        StoppingRule = [name, .. others.Select(other => other.Name)],
    };

    public static Setting<double> Number(string name, double value, double min, double max, string summary) => new(
        name, value, $"a number from {Figure.Of(min)} to {Figure.Of(max)}", summary,
        (string text, out double parsed) => TryNumber(text, out parsed) && parsed >= min && parsed <= max,
        number => number.ToString(CultureInfo.InvariantCulture));

    /// <summary>Numbers separated by commas; a list in a study file arrives in this form too.</summary>
    public static Setting<double[]> Numbers(string name, double[] value, double min, double max, string summary) => new(
        name, value, $"a list of numbers from {Figure.Of(min)} to {Figure.Of(max)}", summary,
        (string text, out double[] parsed) =>
        {
            parsed = [.. text.Split(',').Select(part => TryNumber(part, out double number) ? number : double.NaN)];
            return parsed.All(number => number >= min && number <= max);
        },
        numbers => string.Join(',', numbers.Select(number => number.ToString(CultureInfo.InvariantCulture))));

    /// <summary>Sizes such as 30x20, separated by commas.</summary>
    public static Setting<Site[]> Sites(string name, string summary) => new(
        name, [], "a list of sizes such as 30x20,25x24", summary,
        (string text, out Site[] parsed) =>
        {
            parsed = [.. text.Split(',').Select(size =>
                size.Split('x', 'X', '×') is [var x, var y] && TryNumber(x, out double width) && TryNumber(y, out double height)
                    ? new Site(width, height)
                    : new Site(0, 0))];
            return parsed.All(site => site.ShortSide > 0 && site.LongSide <= Limits.Magnitude);
        },
        sites => string.Join(',', sites.Select(site => FormattableString.Invariant($"{site.Width}x{site.Height}"))));

    /// <summary>One of an enum's names, with a lower-case first letter.</summary>
    public static Setting<TEnum> Choice<TEnum>(string name, TEnum value, string summary)
        where TEnum : struct, Enum => OneOf(
            name, value, Enum.GetValues<TEnum>(), one => char.ToLowerInvariant($"{one}"[0]) + $"{one}"[1..], summary);

    /// <summary>One of an enum's names, with hyphens between its words.</summary>
    public static Setting<TEnum> Keyword<TEnum>(string name, TEnum value, string summary)
        where TEnum : struct, Enum => OneOf(name, value, Enum.GetValues<TEnum>(), Text.Keyword.Of, summary);

    /// <summary>One of some things, by its name. The first is the default.</summary>
    public static Setting<T> OneOf<T>(string name, IReadOnlyList<T> all, Func<T, string> word, string summary) =>
        OneOf(name, all[0], all, word, summary);

    /// <summary>The one spelling of a value, so that "4" and "4.0" name the same run; null when it is not allowed.</summary>
    public abstract string? Normalise(string text);

    private static Setting<T> OneOf<T>(string name, T value, IEnumerable<T> all, Func<T, string> word, string summary)
    {
        Dictionary<string, T> choices = all.ToDictionary(word, StringComparer.OrdinalIgnoreCase);
        return new(name, value, $"one of {string.Join(", ", choices.Keys)}", summary, choices.TryGetValue!, word);
    }

    private static bool TryWhole(string text, out int whole) =>
        int.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out whole);

    private static bool TryNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
}

internal delegate bool SettingParser<T>(string text, out T value);

internal sealed class Setting<T>(
    string name, T value, string allowed, string summary, SettingParser<T> parse, Func<T, string> print)
    : Setting(name, print(value), allowed, summary)
{
    public override string? Normalise(string text) => parse(text.Trim(), out T parsed) ? print(parsed) : null;

    public T Read(string? text) => text is not null && parse(text, out T parsed) ? parsed : value;

    /// <summary>The same setting, but its default is a word that stands for a value worked out from the problem.</summary>
    public OptionalSetting<T> Or(string word) => new(this, word) { StoppingRule = StoppingRule };
}
