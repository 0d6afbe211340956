using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>The last resort for a plain list whose headings are missing or unknown: its columns in their usual order.</summary>
internal static class HeadlessList
{
    /// <summary>The sheet as a list, if from its first number on each row has just these columns and ends in a number.</summary>
    public static ListTable? List(Sheet sheet, ColumnRole[] roles, ImportOptions options, ReadingNotes notes)
    {
        SheetCell[][] rows = [.. Enumerable.Range(0, sheet.RowCount)
            .Select(row => sheet.Filled(row).Take(roles.Length + 1).ToArray())
            .SkipWhile(cells => !Fits(cells)).Where(cells => cells is [var label, ..] && !Label.IsTotal(label.Text))];
        if (rows is not [var first, _, ..] || !rows.All(cells => Fits(cells) && cells[^1].Column == first[^1].Column))
        {
            return null;
        }

        notes.Assume(first[0].Place, $"the columns from here are {string.Join(", ", roles.Select(Keyword.Of))}.");
        int header = first[0].Row - 1;
        notes.Skip([.. Enumerable.Range(0, header + 1).SelectMany(sheet.Filled)], "above the table.");
        return new ListTable(
            [.. first.Zip(roles, (cell, role) =>
                new Heading(cell, role, header < 0 ? null : Heading.Of(cell.InRow(header), options).Unit))],
            [.. rows.Select(cells => cells[0].Row)],
            title: null);

        bool Fits(SheetCell[] cells) => cells.Length == roles.Length && cells[^1].IsNumber;
    }
}
