using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>Units written beside each number, as in "4200 mm" or "$1.50", as formatted cells reach a CSV file.</summary>
internal static partial class CellUnits
{
    /// <summary>
    /// The headings on a copy of their sheet that has the bare numbers, each with the unit that its cells named.
    /// A column whose units disagree stays as it is, and is refused when it is read.
    /// </summary>
    public static Heading[] Lift(Heading[] headings, IEnumerable<int> rows)
    {
        List<SheetCell> bare = [];
        Heading[] lifted = [.. headings.Select(heading => Lift(heading, rows, bare))];
        Sheet sheet = bare.Count == 0 ? headings[0].Cell.Sheet : headings[0].Cell.Sheet.With(bare);
        return [.. lifted.Select(heading => heading with { Cell = heading.Cell with { Sheet = sheet } })];
    }

    private static Heading Lift(Heading heading, IEnumerable<int> rows, List<SheetCell> bare)
    {
        if (!heading.IsMeasure && !Roles.IsMoney(heading.Role))
        {
            return heading;
        }

        SheetCell[] cells = [.. rows.Select(heading.Cell.InRow)];
        Regex form = heading.IsMeasure ? Measured() : Priced();
        (SheetCell Cell, Match Parts)[] marked = [.. cells.Where(cell => cell.Value is string)
            .Select(cell => (Cell: cell, Parts: form.Match(cell.Text))).Where(found => found.Parts.Success)];
        if (marked.Select(found => found.Parts.Groups["unit"].Value).Distinct().ToArray() is not [string written])
        {
            return heading;
        }

        if (heading.IsMeasure)
        {
            // A bare number among them could be in any unit, unless the heading says which.
            if (LengthUnit.Split(
                Label.Words(written switch { "'" => "ft", "\"" => "in", _ => written })) is not ("", { } unit)
                || (heading.Unit is null ? cells.Any(cell => cell.IsNumber) : heading.Unit != unit))
            {
                return heading;
            }

            heading = heading with { Unit = unit };
        }
        else
        {
            heading = heading with { MoneySign = written };
        }

        foreach ((SheetCell cell, Match parts) in marked)
        {
            bare.Add(cell with { Value = parts.Groups["number"].Value });
        }

        return heading;
    }

    [GeneratedRegex(@"^(?<number>-?[0-9]([0-9.,' ]*[0-9])?) ?(?<unit>\p{L}[\p{L}. ]*[2²]?|['""])$")]
    private static partial Regex Measured();

    [GeneratedRegex(@"^((?<unit>\p{Sc}) ?(?<number>[0-9][0-9.,' ]*)|(?<number>[0-9]([0-9.,' ]*[0-9])?) ?(?<unit>\p{Sc}))$")]
    private static partial Regex Priced();
}
