using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Finds the rows at which the tables of a sheet start, from the top down.</summary>
internal sealed class TableStarts(Sheet sheet, ScanContext context)
{
    // How far a table may start from the top of its sheet.
    private const int MostTitleRows = 200;

    private readonly ListFinder _lists = new(context);

    public IEnumerable<TableStart> All()
    {
        TableStart? open = null;
        bool hasBody = false;

        // The rows that the open chart has yet to have.
        HashSet<string> awaited = [];
        for (int row = sheet.FirstRow, passed = 0; row < sheet.RowCount && passed < MostTitleRows; row++)
        {
            bool isAwaited = open?.Corner is { } corner && awaited.Remove(Label.Key(corner.InRow(row).Text));
            TableStart? start = isAwaited || Count(row) == 0 || row == open?.Body ? null
                : open is not null && Count(row - 1) > 1 ? Touching(row, open)
                : Apart(row, open, mayBeBody: open is not null && !hasBody);
            if (start is null)
            {
                passed += open is null && Count(row) > 1 ? 1 : 0;
                hasBody |= Count(row) > 1;
                continue;
            }

            yield return start;
            open = start.End is null ? start : null;
            hasBody = false;
            awaited = [.. sheet.Filled(row).Where(cell => cell.Column > start.Corner?.Column)
                .Select(cell => Label.Key(cell.Text))];
            row = (start.End ?? start.Body) - 1;
        }
    }

    /// <summary>The row of the lone text above a table, unless that may be the last entry of another.</summary>
    public int? TitleRow(int start)
    {
        int row = start - (Count(start - 1) == 0 ? 2 : 1);
        SheetCell text = sheet.Filled(row).FirstOrDefault();
        return Count(row) == 1 && !text.IsFigure && (Count(row - 1) < 2 || (row == start - 1 && !context.Roster.Knows(text)))
            ? row
            : null;
    }

    private TableStart? Apart(int row, TableStart? open, bool mayBeBody)
    {
        bool inside = open is not null;
        if (Count(row) == 1)
        {
            return mayBeBody ? null : List(row, open);
        }

        return SiteForm.At(sheet, row, context)
            ?? (mayBeBody ? null : BareChart.At(sheet, row, inside || Count(row - 1) > 1, context))
            ?? (mayBeBody ? null : AcrossList.At(sheet, row, context))
            ?? Chart(ChartFinder.CornerAt(sheet, row, inside, context.Options))
            ?? (mayBeBody ? null : Chart(ChartFinder.MirroredAt(sheet, row)))
            ?? List(row, open)
            ?? (inside && !mayBeBody && IsWords(row) ? Chart(ChartFinder.CornerAt(sheet, row, false, context.Options)) : null)
            ?? (inside && !mayBeBody && HeadsUnknown(row) ? new TableStart(row, Read: null) : null);
    }

    // With no empty row before it, a table shows only by its labels, its width, or a row of words among rows of numbers.
    private TableStart? Touching(int row, TableStart open)
    {
        bool amongPairs = open.Headings?.Any(heading => heading.Role is ColumnRole.From or ColumnRole.Product) ?? false;
        bool isWider = sheet.Filled(row).Last().Column > open.Headings?[^1].Cell.Column;
        bool isWords = !sheet.HasFigures(row) && (sheet.HasFigures(row - 1) || sheet.HasFigures(row + 1));
        bool isHead = (isWords && sheet.HasFigures(row + 1)) || IsLabelHeading(sheet.Filled(row).First());
        return Chart(ChartFinder.MirroredAt(sheet, row))
            ?? (amongPairs ? null : SiteForm.At(sheet, row, context))
            ?? (isWider || isHead ? BareChart.At(sheet, row, insideTable: true, context) : null)
            ?? (isWords || isHead ? AcrossList.At(sheet, row, context) : null)
            ?? (isHead && !Repeats(open.Row, row) ? Chart(ChartFinder.CornerAt(sheet, row, true, context.Options)) : null)
            ?? (isWords ? WordedList(row, open) : null);
    }

    // A row of data may have A and B in it, or "Machine 2".
    private TableStart? WordedList(int row, TableStart open) =>
        !sheet.Filled(row).Any(context.Roster.IsListed) && List(row, open) is { Headings: { } headings } list
        && headings.Any(heading => heading.IsWorded && !heading.Cell.IsEmpty)
        && headings.All(heading => heading.IsWorded || heading.Role is not (ColumnRole.From or ColumnRole.To))
            ? list
            : null;

    private TableStart? Chart(SheetCell? corner) =>
        corner is { } found && Heading.Of(found, context.Options).Role != ColumnRole.Product
            ? new(found.Row, (end, title) => new ChartMargins(context).Read(found, end, title)) { Corner = found } : null;

    private TableStart? List(int row, TableStart? open)
    {
        Heading[]? headings = _lists.TwoRowsAt(sheet, row) ?? _lists.HeadingsAt(sheet, row);
        bool headsChart = headings is not null && (headings[0].Cell.Row > row || headings.Count(heading => heading.IsWorded) < 2)
            && ChartFinder.CornerAt(sheet, row + 1, insideTable: true, context.Options) is not null;
        return headings is null || headsChart || (open is not null && Repeats(open.Row, row)) ? null
            : new(row, (end, title) => [_lists.Read(headings, end, title, headings[0].Cell.Row > row)])
            { Headings = headings };
    }

    private bool IsWords(int row) => Count(row - 1) < 2 && !sheet.Filled(row).Any(ChartTable.IsValue)
        && sheet.Filled(row + 1).Any(ChartTable.IsValue) && sheet.Filled(row).Skip(2).Any();

    // Words above numbers for departments are headings, even if none of them is understood.
    private bool HeadsUnknown(int row) => !sheet.HasFigures(row) && !sheet.Filled(row).Any(context.Roster.Knows)
        && sheet.Filled(row + 1).Any(context.Roster.Knows)
        && sheet.Filled(row + 1).Where(cell => cell.IsFigure).ToArray() is [_, ..] figures
        && figures.All(cell => !cell.InRow(row).IsEmpty);

    // A list's headings again, as at the top of each printed page. Under a title, they start a table of their own.
    private bool Repeats(int header, int row) => TitleRow(row) is null
        && sheet.Filled(header).Select(cell => cell.Text).SequenceEqual(sheet.Filled(row).Select(cell => cell.Text));

    private bool IsLabelHeading(SheetCell cell) => !cell.IsNumber && !context.Roster.IsListed(cell)
        && Heading.Of(cell, context.Options) is { IsWorded: true, Role: var role }
        && (Roles.IsLabel(role) || role == ColumnRole.From);

    private int Count(int row) => sheet.Filled(row).Take(2).Count();
}
