using System.Globalization;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Mapping;

/// <summary>The keys of a mapping file that stand for flags, and take the same values.</summary>
internal static class MappingSettings
{
    private static readonly Setting[] All =
    [
        new("site", now => now.Site is { } site ? $"{Text(site.Width)}x{Text(site.Height)}" : null,
            (now, text, place) => now with { Site = FlagText.Site(text, place) }),
        new("maxAspectRatio", now => now.MaxAspectRatio is double.PositiveInfinity ? "none" : Text(now.MaxAspectRatio),
            (now, text, place) => now with { MaxAspectRatio = FlagText.AspectRatio(text, place) }),
        new("aisleWidth", now => Text(now.AisleWidth),
            (now, text, place) => now with { AisleWidth = FlagText.Length(text, place) }),
        new("clearance", now => Text(now.Clearance), (now, text, place) => now with { Clearance = FlagText.Length(text, place) }),
        new("maxDoors", now => Text(now.MaxDoors), (now, text, place) => now with { MaxDoors = Doors(text, place) }),
        new("area", now => Text(now.Area), (now, text, place) => now with { Area = FlagText.Area(text, place) }),
        new("horizon", now => Text(now.Horizon), (now, text, place) => now with { Horizon = FlagText.Periods(text, place) }),
        new("moveBudget", now => Text(now.MoveBudget),
            (now, text, place) => now with { MoveBudget = FlagText.Money(text, place) }),
        new("currency", now => now.Currency, (now, text, place) => now with { Currency = FlagText.Name(text, place) }),
        new("period", now => now.Period, (now, text, place) => now with { Period = FlagText.Name(text, place) }),
        new("periodHours", now => Text(now.PeriodHours),
            (now, text, place) => now with { PeriodHours = FlagText.Hours(text, place) }),
        new("unitCost", now => Text(now.UnitCost), (now, text, place) => now with { UnitCost = FlagText.Money(text, place) }),
        new("vehicle", now => now.Vehicle, (now, text, _) => now with { Vehicle = text }),
        new("flexible", now => now.Flexible ? "true" : null, (now, text, place) => now with { Flexible = Truth(text, place) }),
        new("pairsOnce", now => now.PairsOnce ? "true" : null, (now, text, place) => now with { PairsOnce = Truth(text, place) }),
        new("units", now => now.Units?.Symbol, (now, text, place) => now with { Units = FlagText.Unit(text, place) }),
        new("planUnits", now => now.CadUnits?.Symbol, (now, text, place) => now with { CadUnits = FlagText.Unit(text, place) }),
        new("floorAt", now => now.FloorAt is { } point ? $"{Text(point.X)},{Text(point.Y)}" : null,
            (now, text, place) => now with { FloorAt = FlagText.Point(text, place) }),
        new("distance", now => now.Distance is { } distance ? Keyword.Of(distance) : null,
            (now, text, place) => now with { Distance = Keyword.Parse<Distance>(text, "a distance", place) }),
        new("decimal", now => now.Decimal is { } mark ? Keyword.Of(mark) : null,
            (now, text, place) => now with { Decimal = Keyword.Parse<DecimalMark>(text, "a decimal mark", place) }),
    ];

    public static IEnumerable<string> Keys => All.Select(setting => setting.Key);

    /// <summary>Those that have a value.</summary>
    public static IEnumerable<(string Key, string Text)> Of(ImportOptions options) =>
        from setting in All
        let text = setting.Write(options)
        where text is not null
        select (setting.Key, text);

    public static ImportOptions Read(DocumentNode root) => All.Aggregate(new ImportOptions(), (options, setting) =>
        root.Optional(setting.Key) is { } node ? setting.Read(options, node.Text(), node.Place) : options);

    /// <summary>The flags, and what a mapping says where they are silent.</summary>
    public static ImportOptions Merge(ImportOptions flags, ImportOptions saved)
    {
        var layers = saved.Layers.Where(layer => flags.KindOfLayer(layer.Key) is null).Concat(flags.Layers).ToDictionary();
        return All.Aggregate(flags with { Layers = layers }, (options, setting) =>
            setting.Write(flags) is null && setting.Write(saved) is { } text
                ? setting.Read(options, text, setting.Key)
                : options);
    }

    public static bool Truth(string text, string place) => text.ToLowerInvariant() switch
    {
        "true" or "yes" => true,
        "false" or "no" => false,
        _ => throw new InputException(place, $"\"{text}\" is neither true nor false."),
    };

    private static int Doors(string text, string place) => (int?)WholeNumber.Parse(text, 1, Limits.Doors)
        ?? throw new InputException(place, $"give {WholeNumber.Describe(1, Limits.Doors)}, not \"{text}\".");

    private static string? Text(double? number) => number?.ToString("R", CultureInfo.InvariantCulture);

    private sealed record Setting(
        string Key, Func<ImportOptions, string?> Write, Func<ImportOptions, string, string, ImportOptions> Read);
}
