using System.Globalization;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>The cells that one table of a mapping covers today. Rows and columns are those of <see cref="View"/>.</summary>
internal sealed partial class TableArea
{
    // YAML allows a key some more than this, and nobody reads one so long.
    private const int LongestKey = 200;

    private readonly Lazy<int[]> _columns;

    /// <param name="mapping">With its range where the table now starts.</param>
    /// <param name="sheet">Its sheet.</param>
    /// <param name="neighbours">The ranges on that sheet. One with no last row ends before the next below it.</param>
    public TableArea(TableMapping mapping, Sheet sheet, IReadOnlyList<CellRange> neighbours)
    {
        CellRange range = mapping.Range.GetValueOrDefault();
        Sheet part = sheet.OnlyColumns(range.Left, range.Right + 1 ?? int.MaxValue);
        int end = neighbours.Where(next => next.Top > range.Top && next.SharesColumnsWith(range))
            .Select(next => next.Top).Append(sheet.RowCount).Min();
        bool takesAll = mapping is { Range: null, Kind: null or TableKind.Skip };
        end = range.Bottom + 1 ?? (takesAll ? end : BeforeNotes(part, range, end));
        part = part.OnlyRows(range.Top, end);
        (Mapping, Sheet, Covered) = (mapping, sheet, range with { Bottom = end - 1 });
        View = mapping.Form == TableForm.Across ? part.Transposed() : part;
        (Top, Left) = View.IsTransposed ? (range.Left, range.Top) : (range.Top, range.Left);
        _columns = new(View.FilledColumns);
    }

    private TableArea(TableArea area, TableMapping mapping) =>
        (Mapping, Sheet, Covered, View, Top, Left, _columns) =
            (mapping, area.Sheet, area.Covered, area.View, area.Top, area.Left, area._columns);

    public TableMapping Mapping { get; }

    public Sheet Sheet { get; }

    /// <summary>In the rows and columns of the file.</summary>
    public CellRange Covered { get; }

    /// <summary>Its cells alone, turned if it runs across.</summary>
    public Sheet View { get; }

    public int Top { get; }

    public int Left { get; }

    public int HeadingRows => !Mapping.IsChart ? Mapping.Headings : Mapping.Labels is ChartLabels.Both or ChartLabels.Top ? 1 : 0;

    /// <summary>Those that have any cell.</summary>
    public int[] Columns => _columns.Value;

    /// <summary>The rows below the headings, other than empty ones and those that repeat the headings.</summary>
    public int[] Lines => field ??= Mapping is { IsChart: true, Labels: ChartLabels.Top or ChartLabels.None }
        ? [.. Sheet.Rows(Top + HeadingRows, View.RowCount)]
        : SheetTable.RowsBelow(View, Top + HeadingRows - 1, View.RowCount);

    /// <summary>The lines that are not skipped, whether or not they pass the filters.</summary>
    public int[] Entries => field ??= [.. Lines.Where(row => RowMappingOf(row) is null or { Use: RowUse.Keep })];

    /// <summary>The entries that pass the filters.</summary>
    public int[] Rows =>
        field ??= [.. Entries.Where(row => Filters.All(filter => Passes(View[row, filter.Key], filter.Value.Only)))];

    /// <summary>What the mapping says of each column that it names.</summary>
    public IReadOnlyDictionary<int, ColumnMapping> Mapped => field ??= MatchColumns();

    public KeyValuePair<int, ColumnMapping>[] Filters => field ??= [.. Mapped.Where(column => column.Value.Only.Count > 0)];

    /// <summary>The columns that the mapping needs, and that are not there.</summary>
    public IEnumerable<ColumnMapping> Missing =>
        Mapping.Columns.Except(Mapped.Values).Where(column => column.IsNeeded && !IsPlace(column.Key));

    private ILookup<string, int> ColumnsByHeading => field ??= Columns.ToLookup(column => Label.Key(HeadingAt(column).Text));

    private ILookup<string, RowMapping> RowsByKey => field ??= Mapping.Rows.ToLookup(row => Label.Key(row.Key));

    /// <summary>Whether a key is a place, such as <c>column C</c> or <c>row 12</c>, and not a text of the table.</summary>
    public static bool IsPlace(string key) => Place().IsMatch(key);

    public static bool Passes(SheetCell cell, IEnumerable<string> values) =>
        values.Any(value => Label.Key(value) == (cell.IsBlank ? "" : Label.Key(cell.Text)));

    /// <summary>An upper heading goes before each lower one that it spans. With no headings, the cell has no text.</summary>
    public static SheetCell HeadingAt(Sheet view, int top, int rows, int column)
    {
        SheetCell lower = view[top + Math.Max(0, rows - 1), column];
        SheetCell upper = rows == 2 ? view.Filled(top).LastOrDefault(cell => cell.Column <= column) : default;
        return rows == 0 ? lower with { Value = null }
            : upper.IsEmpty || upper.Text == lower.Text || (lower.IsEmpty && upper.Column < column) ? lower
            : lower with { Value = $"{upper.Text} {lower.Text}".TrimEnd() };
    }

    /// <summary>The same cells, read in another way.</summary>
    public TableArea With(TableMapping mapping) => new(this, mapping);

    public SheetCell HeadingAt(int column) => HeadingAt(View, Top, HeadingRows, column);

    /// <summary>The cell that a row goes by: its label in a chart, and its first text in a list.</summary>
    public SheetCell LabelOf(int row) =>
        Mapping.IsChart ? View[row, Left] : View.Filled(row).FirstOrDefault(cell => !cell.IsNumber, View[row, Left]);

    /// <summary>What a mapping may call a row, from the plainest key to the surest.</summary>
    public IEnumerable<string> KeysOf(int row)
    {
        IEnumerable<string> names = Mapped.Where(column => Roles.IsName(column.Value.Role ?? ColumnRole.Skip))
            .Select(column => View[row, column.Key].Text);
        string[] texts = names.Any() ? [LabelOf(row).Text, string.Join(" | ", names).Trim()] : [LabelOf(row).Text];
        return texts.Where(IsKey).Append(PlaceOf(row, isRow: true));
    }

    /// <summary>What a mapping calls a column: its heading, if no other has it.</summary>
    public string KeyOf(int column) => HeadingAt(column).Text is var text && HeadingRows > 0 && IsKey(text)
        && ColumnsByHeading[Label.Key(text)].Count() == 1 ? text : PlaceOf(column, isRow: false);

    public RowMapping? RowMappingOf(int row) =>
        Mapping.Rows.Count == 0 ? null : KeysOf(row).Reverse().SelectMany(key => RowsByKey[Label.Key(key)]).FirstOrDefault();

    /// <summary>Whether it is a list whose other columns belong to a chart.</summary>
    public bool IsCarriedBy(TableArea other) => !Mapping.IsChart && other.Mapping.IsChart && other.Sheet == Sheet
        && other.Covered.Top == Covered.Top && other.Covered.SharesColumnsWith(Covered);

    /// <summary>A name for <c>--column</c> that changes no column of another table.</summary>
    public string InFlags(int column, IEnumerable<TableArea> areas)
    {
        SheetCell heading = HeadingAt(column);
        bool isNeededElsewhere = areas.Where(other => other != this && other.Mapping.Kind != TableKind.Skip)
            .Any(other => other.ColumnsByHeading[Label.Key(heading.Text)]
                .Any(twin => other.Mapped.GetValueOrDefault(twin)?.IsNeeded ?? other.Mapping.IsChart));
        return heading.IsNumber || isNeededElsewhere || IsPlace(KeyOf(column)) ? heading.InFlags : heading.LabelInFlags;
    }

    private static bool IsKey(string text) => text.Length <= LongestKey && !IsPlace(text);

    // Lone texts after the last empty row are notes, or the title of the next table.
    private static int BeforeNotes(Sheet part, CellRange range, int end)
    {
        bool isWide = part.Filled(range.Top).Concat(part.Filled(range.Top + 1)).Any(cell => cell.Column > range.Left);
        for (int row = end - 1; row > range.Top; row--)
        {
            SheetCell[] cells = [.. part.Filled(row).Take(2)];
            if (cells is not ([] or [{ IsFigure: false }]) || (cells is [_] && !isWide))
            {
                break;
            }

            end = cells is [] ? row : end;
        }

        return end;
    }

    private string PlaceOf(int line, bool isRow) => isRow != View.IsTransposed
        ? string.Create(CultureInfo.InvariantCulture, $"row {line + 1}")
        : $"column {Sheet.Letters(line)}";

    private SortedDictionary<int, ColumnMapping> MatchColumns()
    {
        ILookup<string, ColumnMapping> byKey = Mapping.Columns.ToLookup(column => Label.Key(column.Key));
        SortedDictionary<int, ColumnMapping> matched = [];
        foreach (int column in byKey.Count == 0 ? [] : Columns)
        {
            IEnumerable<ColumnMapping> byHeading = HeadingRows == 0 ? [] : byKey[Label.Key(HeadingAt(column).Text)];
            if (byKey[Label.Key(PlaceOf(column, isRow: false))].Concat(byHeading.Where(one => !IsPlace(one.Key)))
                .FirstOrDefault() is { } mapping)
            {
                matched[column] = mapping;
            }
        }

        return matched;
    }

    [GeneratedRegex("^(column [A-Z]{1,6}|row [0-9]+)$")]
    private static partial Regex Place();
}
