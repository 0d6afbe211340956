using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Formats.Tables.Workbooks;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>A table with departments down its side and along its top, and a value for each pair: full or triangular.</summary>
internal sealed class ChartTable : FoundTable
{
    // Enough to tell letters from numbers, without reading a huge chart twice.
    private const int SampledCells = 10_000;

    // A row with no more cells than this may be a footnote, even below the smallest chart.
    private const int FootnoteCells = 3;

    private readonly int[] _rows;
    private readonly SheetCell[] _top;

    public ChartTable(SheetCell corner, int end, string? title, ImportOptions options, ReadingNotes notes)
        : base(corner, title)
    {
        HashSet<string> topKeys = [.. ChartFinder.Top(corner).Select(label => Label.Key(label.Text))];
        int last = corner.Row + topKeys.Count;
        end = Footnotes.Start(corner.Sheet, corner.Row, end, notes, row => topKeys.Contains(Label.Key(corner.InRow(row).Text))
            || row <= last || corner.Sheet.Filled(row).Count() > Math.Max(FootnoteCells, topKeys.Count - 1));
        _rows = [.. new SheetTable(corner.Sheet, corner.Row, end, notes).Rows];

        HashSet<string> sideKeys = [.. _rows.Select(row => Label.Key(corner.InRow(row).Text))];
        Heading[] others = [.. corner.Sheet.Filled(corner.Row).Where(cell => cell.Column != corner.Column)
            .Where(cell => !sideKeys.Contains(Label.Key(cell.Text)) && cell.Text.Length > 1)
            .Select(cell => Heading.Of(cell, options))];
        Heading[] sizes =
            [.. others.Where(heading => heading.IsMeasure || heading.Role is ColumnRole.MaxAspectRatio or ColumnRole.MoveCost)];
        Heading[] list = [new(corner, ColumnRole.Id), .. sizes];
        Sizes = ListShape.Kinds(list, rows: 2) is [] ? null : new(list, _rows, title);

        SheetCell[] unwanted =
            [.. others.Select(heading => heading.Cell).Where(cell => options.RoleOf(cell.Text) == ColumnRole.Skip)];
        _top = [.. ChartFinder.Top(corner).Except(unwanted).Except(Sizes?.Headings.Select(heading => heading.Cell) ?? [])];
        notes.Skip([.. others.Select(heading => heading.Cell).Where(cell => Label.IsTotal(cell.Text))], "a column of totals.");
        notes.Skip(unwanted, "as you asked.");
    }

    /// <summary>The list of departments that shares the chart's rows, if the chart has a column such as Area.</summary>
    public ListTable? Sizes { get; }

    public override IEnumerable<SheetCell> Values => _rows.SelectMany(row => _top.Select(label => label.InRow(row)));

    public override IReadOnlyList<TableKind> Possible => field ??= Classify();

    /// <summary>Each pair of departments that has a value, with the cell that holds it.</summary>
    public IEnumerable<(string From, string To, SheetCell Value)> Pairs(DepartmentNames names, ReadingNotes notes)
    {
        RequireLabels(notes);
        (SheetCell Label, string Id)[] rows = Resolve(_rows.Select(Corner.InRow), names, notes,
            label => _top.Select(top => top.InRow(label.Row)));
        (SheetCell Label, string Id)[] columns;
        if (ChartFinder.IsNumbered(Corner, _rows) && !_top.All(names.Knows) && rows.Length == _top.Length)
        {
            notes.Assume(Place, "the numbered columns follow the order of the rows.");
            columns = [.. _top.Zip(rows, (label, row) => (label, row.Id))];
        }
        else
        {
            columns = Resolve(_top, names, notes, label => _rows.Select(label.InRow));
        }

        return rows.SelectMany(row => columns.Select(column => (row.Id, column.Id, Value: column.Label.InRow(row.Label.Row))))
            .Where(pair => !pair.Value.IsBlank);
    }

    // A label that is no department is a slip if it has values, and otherwise heads a line of remarks.
    private static (SheetCell, string)[] Resolve(
        IEnumerable<SheetCell> labels, DepartmentNames names, ReadingNotes notes, Func<SheetCell, IEnumerable<SheetCell>> line)
    {
        ILookup<bool, SheetCell> wanted = labels.ToLookup(label => names.Knows(label) || line(label).Any(IsValue));
        notes.Skip([.. wanted[false].Where(label => !label.IsEmpty)], "not a department, and it has no values.");
        HashSet<string> seen = [];
        return [.. wanted[true].Select(label => names.Find(label) is var id && seen.Add(id) ? (label, id)
            : throw label.Error($"{label.Quoted} is on this side of the chart twice."))];
    }

    private static bool IsValue(SheetCell cell) => cell.IsNumber || RatingText.Letter(cell) is not null;

    private TableKind[] Classify()
    {
        SheetCell[] sample = [.. Values.Where(cell => !cell.IsBlank && Label.Key(cell.InRow(Corner.Row).Text)
            != Label.Key(Corner.InRow(cell.Row).Text)).Take(SampledCells)];
        int numbers = sample.Count(cell => cell.IsNumber);
        int letters = sample.Count(cell => RatingText.Letter(cell) is not null);
        return 2 * letters > sample.Length ? [TableKind.Closeness]
            : numbers + letters > 0 || sample is []
                || sample.Any(cell => cell.Value is FormulaError || char.IsDigit(cell.Text[0]))
                ? [TableKind.Flows, TableKind.Period, TableKind.UnitCosts, TableKind.Closeness, TableKind.Skip]
            : [TableKind.Skip];
    }

    // Numbers under no label mean that the labels have slipped, or that a separator split a number in two.
    private void RequireLabels(ReadingNotes notes)
    {
        SheetCell[] loose = [.. _rows.SelectMany(Corner.Sheet.Filled)
            .Where(cell => cell.Column > Corner.Column && cell.InRow(Corner.Row).IsEmpty && !cell.IsBlank)];
        if (loose.FirstOrDefault(cell => cell.IsNumber) is { IsEmpty: false } number)
        {
            throw number.Error($"{number.Quoted} has no department above it. If this column holds sums, head it \"Total\".");
        }

        notes.Skip(loose, "in a column with no heading.");
    }
}
