using System.Text.RegularExpressions;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Search;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>A value given to a factor or a setting, or drawn from its range, with its place in the study file.</summary>
internal sealed partial record FactorLevel(string Name, DocumentNode Node, string? Drawn = null)
{
    /// <summary>
    /// As written, but with methods in lower case, decimal points for decimal commas, and a list joined by commas as on the
    /// command line. It names cells and files, and without pairing it decides seeds.
    /// </summary>
    public string Text { get; init; } = Drawn ?? Name switch
    {
        Factor.Problem => Node.Text(),
        Factor.Layout when !Node.IsList => Node.Text(),
        Factor.Method => Node.Text().ToLowerInvariant(),
        _ when Node.IsList => string.Join(',', Node.Items().Select(WithPoints)),
        _ => IsListFor(Name, Node.Text()) ? Node.Text() : WithPoints(Node),
    };

    /// <summary>Finding a place walks the document, so it is done once however many cells have this level.</summary>
    public string Place => field ??= Node.Place;

    private static bool IsListFor(string name, string text) => text.Contains(',') && MethodCatalog.All
        .SelectMany(method => method.Settings)
        .Any(setting => setting.Name == name && setting.Normalise(text) is not null);

    // A level may hold several numbers, as 57,5x40 does.
    private static string WithPoints(DocumentNode node) => NumberWithComma().Replace(node.Text(), number =>
        (NumberText.Parse(number.Value, DecimalMark.Point), NumberText.Parse(number.Value, DecimalMark.Comma)) switch
        {
            (double point, double comma) => throw node.Error($"\"{number.Value}\" may mean {Figure.Exact(point)} or "
                + $"{Figure.Exact(comma)}. Write numbers with a decimal point and no thousands separator."),
            var (point, comma) => (point ?? comma) is { } value ? FormattableString.Invariant($"{value}") : number.Value,
        });

    [GeneratedRegex("(?<![0-9.])[0-9.]+,[0-9.,]*[0-9]")]
    private static partial Regex NumberWithComma();
}
