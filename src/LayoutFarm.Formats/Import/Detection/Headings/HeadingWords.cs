using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Headings;

/// <summary>What the words of a heading say that its column holds.</summary>
internal static partial class HeadingWords
{
    // The search for tables asks about the same texts again and again, and each answer takes dozens of patterns.
    private const int MostRemembered = 20_000;

    private static readonly ConcurrentDictionary<string, Meaning> Meanings = new();

    extension(Heading heading)
    {
        /// <summary>Whether it counts machines, if it stands in a list of them.</summary>
        public bool Counts =>
            heading.Role == ColumnRole.Count || (heading.Role == ColumnRole.Amount && Vocabulary.SaysCount(heading.Cell.Text));

        /// <summary>Whether it could hardly be a name in a row of data, as "B" and "Machine 2" could.</summary>
        public bool IsWorded => heading.Role is not (ColumnRole.Skip or ColumnRole.Step)
            && !(heading.Role is ColumnRole.From or ColumnRole.To && heading.Cell.Text.Length == 1);

        public static Heading Of(SheetCell cell, ImportOptions options)
        {
            (ColumnRole said, LengthUnit? unit, bool saysCentre) = MeaningOf(cell.Text);
            ColumnRole? stated = options.RoleOf(cell);
            Heading plain = Heading.As(cell, stated ?? said, unit);
            return plain with
            {
                IsStated = stated is not null,
                IsCentre = plain.IsCentre || (plain.Role is ColumnRole.X or ColumnRole.Y && saysCentre),
            };
        }
    }

    private static Meaning MeaningOf(string text)
    {
        if (Meanings.TryGetValue(text, out Meaning known))
        {
            return known;
        }

        string all = Label.Words(text);
        (string before, LengthUnit? unit) = LengthUnit.Split(all);
        (string bare, LengthUnit? earlierUnit) = LengthUnit.Split(Heading.Unbracketed(text));
        ColumnRole role = before == "" && unit is not null && all != unit.Symbol && all.AsSpan().ContainsAny('2', 'q')
            ? ColumnRole.Area
            : new[] { all, before, bare }.Distinct().Select(Vocabulary.RoleOf).FirstOrDefault(found => found != ColumnRole.Skip);
        if (Meanings.Count >= MostRemembered)
        {
            Meanings.Clear();
        }

        return Meanings[text] = new(role, unit ?? earlierUnit, SaysCentre().IsMatch(all));
    }

    [GeneratedRegex(@"\b(cent(re|er|roid)|middle)\b")]
    private static partial Regex SaysCentre();

    private readonly record struct Meaning(ColumnRole Role, LengthUnit? Unit, bool SaysCentre);
}
