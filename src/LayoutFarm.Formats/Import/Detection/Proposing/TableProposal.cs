using LayoutFarm.Formats.Import.Detection.Evidence;
using LayoutFarm.Formats.Import.Detection.Recognition;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Proposing;

/// <summary>Writes down the tables that were found, so that a reader finds the same cells, in a longer export too.</summary>
/// <param name="found">What the search made of the sheets.</param>
/// <param name="kept">The tables of the user's mapping.</param>
/// <param name="hasDistances">Whether a table gives today's distances.</param>
/// <param name="context">That of the search.</param>
internal sealed class TableProposal(TableSearch found, IReadOnlyList<TableArea> kept, bool hasDistances, ScanContext context)
{
    // A table with more lines of notes below it gets a last row, and not a key for each line.
    private const int MostNotes = 20;

    public IEnumerable<TableArea> Areas(IReadOnlyList<Sheet> sheets)
    {
        Dictionary<string, Sheet> whole = sheets.DistinctBy(sheet => sheet.Place).ToDictionary(sheet => sheet.Place);
        (FoundTable Table, TableMapping Mapping)[] tables = [.. found.Tables.Select(table => (table, Outline(table)))];
        (Doubt Doubt, TableMapping Mapping)[] doubts = [.. found.Doubts.Select(doubt => (doubt, Outline(doubt)))];
        ILookup<string, CellRange> ranges = tables.Select(one => (one.Table.Corner.Sheet.Place, one.Mapping.Range))
            .Concat(doubts.Select(one => (one.Doubt.Part.Place, one.Mapping.Range)))
            .Concat(kept.Select(area => (area.Sheet.Place, area.Mapping.Range)))
            .ToLookup(one => one.Place, one => one.Range.GetValueOrDefault());
        return tables.Select(one => Widest(one.Table, one.Mapping, mapping => Area(mapping, one.Table.Corner.Sheet)))
            .Concat(doubts.Select(one => AllOpen(Area(one.Mapping, one.Doubt.Part))));

        TableArea Area(TableMapping mapping, Sheet view) =>
            new(SkippedCells.Anchored(mapping, whole[view.Place]), whole[view.Place], [.. ranges[view.Place]]);
    }

    private static TableMapping Outline(Doubt doubt)
    {
        var whole = new TableMapping(doubt.Part.FileInFlags, doubt.Part.Name, Kind: null) { Question = doubt.Question };
        return doubt.IsWholeSheet ? whole : whole with
        {
            Range = CellRange.Around([.. doubt.Part.Cells]),
            Headings = doubt.Part.HasFigures(doubt.Part.Cells.First().Row) ? 0 : 1,
        };
    }

    private static TableArea AllOpen(TableArea area) => area.Mapping.Range is null ? area : area.With(
        area.Mapping with { Columns = [.. area.Columns.Select(column => new ColumnMapping(area.KeyOf(column), null))] });

    private static int[] RowsOf(FoundTable table) =>
        table is ListTable list ? [.. list.Rows] : [.. ((ChartTable)table).Side.Select(label => label.Row)];

    private TableMapping Outline(FoundTable table)
    {
        Sheet view = table.Corner.Sheet;
        var mapping = new TableMapping(view.FileInFlags, view.Name, table.Question is null ? table.Kind : null)
        {
            Title = table.Title,
            Question = table.Question,
        };
        return table is ListTable list ? ListProposal.Outline(list, mapping, context.Options)
            : Outline((ChartTable)table, mapping);
    }

    private TableMapping Outline(ChartTable chart, TableMapping mapping)
    {
        FlowEnd? said = chart.Kind is TableKind.Closeness or TableKind.Skip ? null
            : ChartDirection.OfRows(chart.Corner, chart.Side, chart.Top);
        if (said == FlowEnd.To && context.Options.ChartRows is null)
        {
            context.Notes.Assume(chart.Place,
                "things go from each column to each row, as the headings say. If not, add --chart-rows from.");
        }

        return mapping with
        {
            Range = CellRange.Around([chart.Corner, .. chart.Side, .. chart.Top]),
            Form = TableForm.Chart,
            Labels = chart.Labels,
            Side = said ?? FlowEnd.From,
        };
    }

    // Each end is left open if all that then comes into the range can be left out by its label.
    private TableArea Widest(FoundTable table, TableMapping closed, Func<TableMapping, TableArea> place)
    {
        CellRange range = closed.Range.GetValueOrDefault();
        HashSet<int> rows = [.. RowsOf(table)];
        CellRange[] wider =
            [range with { Bottom = null, Right = null }, range with { Bottom = null }, range with { Right = null }];
        return wider.Select(open => place(closed with { Range = open })).Where(area => Suits(area, table, range))
            .Select(area => Described(area, table, rows))
            .FirstOrDefault(area => rows.SetEquals(area.Entries) && !area.Mapping.Rows.Any(row => TableArea.IsPlace(row.Key)))
            ?? Described(place(closed), table, rows);
    }

    // It takes in no other table, and nothing but notes.
    private bool Suits(TableArea area, FoundTable table, CellRange closed)
    {
        CellRange inView = area.View.IsTransposed ? closed.Transposed() : closed;
        FoundTable[] others = [.. found.Tables.Where(other => other != table && other.Corner.Sheet.Place == area.Sheet.Place)];
        bool isShared = table is ListTable { IsCarried: true } or ChartTable { Labels: ChartLabels.Both };
        Sheet own = table.Corner.Sheet;
        return area.Lines.Count(row => row > inView.Bottom) <= MostNotes
            && area.Columns.Where(column => column > inView.Right).All(column => isShared && IsMargin(column))
            && !others.Any(other => other.Corner.InFile is var (row, column) && other.Corner.InFile != table.Corner.InFile
                && area.Covered.Contains(row, column) && !closed.Contains(row, column))
            && !found.Doubts.Exists(doubt => doubt.Part.Place == area.Sheet.Place
                && doubt.Part.Cells.First().InFile is var (row, column) && area.Covered.Contains(row, column));

        bool IsMargin(int column) =>
            area.Lines.Prepend(area.Top).All(row => area.View[row, column].IsEmpty == own[row, column].IsEmpty);
    }

    private TableArea Described(TableArea area, FoundTable table, HashSet<int> rows)
    {
        area = area.With(area.Mapping with
        {
            Columns = table is ListTable list ? ListProposal.Columns(list, area, hasDistances, context)
                : Margins((ChartTable)table, area),
        });
        int[] extra = [.. area.Lines.Where(row => !rows.Contains(row))];
        HashSet<string> taken = extra is [] ? [] : [.. rows.SelectMany(area.KeysOf).Select(Label.Key)];
        return area.With(area.Mapping with { Rows = [.. extra.Select(Skipped).DistinctBy(row => Label.Key(row.Key))] });

        RowMapping Skipped(int row)
        {
            string? question = area.View.Filled(row).Take(2).Select(cell => context.RowQuestions.GetValueOrDefault(cell.Place))
                .FirstOrDefault(text => text is not null);
            return new(area.KeysOf(row).First(key => !taken.Contains(Label.Key(key)) || TableArea.IsPlace(key)),
                question is null ? RowUse.Skip : null)
            { Question = question };
        }
    }

    private static ColumnMapping[] Margins(ChartTable chart, TableArea area) => chart.Labels != ChartLabels.Both ? []
        : [.. area.Columns.Where(column => column > area.Left).Except(chart.Top.Select(label => label.Column))
            .Select(column => new ColumnMapping(KeyOfMargin(column, chart, area), ColumnRole.Skip))
            .DistinctBy(column => column.Key)];

    // An empty corner has the same key as a total with no label, and a chart never takes its first column for a margin.
    private static string KeyOfMargin(int column, ChartTable chart, TableArea area) =>
        area.HeadingAt(column).IsEmpty && !chart.Top.Any(label => label.IsEmpty) ? "" : area.KeyOf(column);
}
