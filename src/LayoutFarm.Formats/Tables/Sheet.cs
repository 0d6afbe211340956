using System.Globalization;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables.Workbooks;

namespace LayoutFarm.Formats.Tables;

/// <summary>
/// One sheet of a workbook, or the whole of a text file: a grid of values with no meaning yet. A view of it may show only a part,
/// or its columns as rows, and still names each cell as the user sees it.
/// </summary>
/// <param name="file">What messages call the file.</param>
/// <param name="name">The name on the sheet's tab; null for a text file.</param>
/// <param name="rows">
/// Each value is null, tidy text that is not empty, a double, a date or a <see cref="FormulaError"/>. Rows may differ in length.
/// </param>
internal sealed class Sheet(string file, string? name, IReadOnlyList<object?[]> rows)
{
    // The part in view, and the values that stand in for others, by the rows and columns of the file.
    private int _top;
    private int _bottom = int.MaxValue;
    private int _left;
    private int _right = int.MaxValue;
    private Dictionary<(int Row, int Column), object?>? _changes;
    private Func<int, int, bool>? _isMasked;
    private bool _hasOwnName;

    public string File => file;

    public string? Name => name;

    /// <summary>What separates the values of a text file, which hints at its decimal mark.</summary>
    public char? Separator { get; init; }

    /// <summary>What its workbook hides and merges.</summary>
    public StoredSheet? Stored { get; init; }

    /// <summary>Words a cell's place, in a file whose own lines and columns are not those of the grid.</summary>
    public Func<int, int, string>? Addresses { get; init; }

    /// <summary>Whether its workbook hides it, and no part of it is read.</summary>
    public bool Hidden => Stored?.Hidden == true && _isMasked is null;

    /// <summary>Whether its rows are the columns of the file.</summary>
    public bool IsTransposed { get; private set; }

    public int FirstRow => IsTransposed ? _left : _top;

    /// <summary>The first row past those in view.</summary>
    public int RowCount => IsTransposed ? _right : Math.Min(rows.Count, _bottom);

    public IEnumerable<SheetCell> Cells => Rows(FirstRow, RowCount).SelectMany(Filled);

    public string Place => name is null ? file : $"{file}, {(Addresses is null ? "sheet" : "key")} {name}";

    /// <summary>What a flag calls it, such as <c>plant.xlsx:Flows</c>.</summary>
    public string InFlags => name is null ? FileInFlags : $"{FileInFlags}:{name}";

    /// <summary>The name of its file, or the path if another file has that name.</summary>
    public string FileInFlags { get; private set; } = Path.GetFileName(file);

    /// <summary>The name on its tab if that means no other sheet, and else <see cref="InFlags"/>.</summary>
    public string ShortestInFlags => _hasOwnName ? name ?? InFlags : InFlags;

    public SheetCell this[int row, int column] => new(this, row, column, IsTransposed ? Value(column, row) : Value(row, column));

    /// <summary>The numbers from the first up to the end, which is left out.</summary>
    public static IEnumerable<int> Rows(int first, int end) => Enumerable.Range(first, Math.Max(0, end - first));

    public static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    /// <summary>Gives the sheets of several files names that tell them apart.</summary>
    public static void TellApart(IReadOnlyList<Sheet> sheets)
    {
        ILookup<string, string> files = sheets.Select(sheet => sheet.File).Distinct()
            .ToLookup(path => Label.Key(Path.GetFileName(path)));
        ILookup<string, Sheet> tabs = sheets.ToLookup(sheet => Label.Key(sheet.Name ?? ""));
        foreach (Sheet sheet in sheets)
        {
            sheet.FileInFlags = files[Label.Key(sheet.FileInFlags)].Count() > 1 ? sheet.File : sheet.FileInFlags;
            sheet._hasOwnName = sheet.Name is { } tab && tabs[Label.Key(tab)].Count() == 1 && !files.Contains(Label.Key(tab));
        }
    }

    /// <summary>The cells of a row that are not empty, from left to right.</summary>
    public IEnumerable<SheetCell> Filled(int row)
    {
        int end = IsTransposed ? Math.Min(rows.Count, _bottom)
            : row >= _top && row < RowCount ? Math.Min(rows[row].Length, _right)
            : 0;
        int first = IsTransposed ? _top : _left;
        for (int column = NextStored(row, first, end); column < end; column = NextStored(row, column + 1, end))
        {
            if (this[row, column] is { IsEmpty: false } cell)
            {
                yield return cell;
            }
        }
    }

    /// <summary>The columns that are not empty, from left to right.</summary>
    public int[] FilledColumns()
    {
        if (IsTransposed)
        {
            return [.. Cells.Select(cell => cell.Column).Distinct().Order()];
        }

        int width = Rows(_top, RowCount).Select(row => Math.Min(rows[row].Length, _right)).DefaultIfEmpty().Max();
        return [.. Rows(_left, width).Where(column => Rows(_top, RowCount).Any(row => Value(row, column) is not null))];
    }

    public bool HasFigures(int row) => Filled(row).Any(cell => cell.IsFigure);

    /// <summary>The same sheet with everything outside some columns left empty. The end is the first one left out.</summary>
    public Sheet OnlyColumns(int first, int end) =>
        IsTransposed ? Part(first, end, _left, _right) : Part(_top, _bottom, first, end);

    public Sheet OnlyRows(int first, int end) => IsTransposed ? Part(_top, _bottom, first, end) : Part(first, end, _left, _right);

    /// <summary>The same cells with rows and columns exchanged, so that a list that runs across reads like any other.</summary>
    public Sheet Transposed()
    {
        int width = Rows(_top, Math.Min(rows.Count, _bottom)).Select(row => rows[row].Length).DefaultIfEmpty().Max();
        Sheet view = Part(_top, _bottom, _left, width);
        view.IsTransposed = !IsTransposed;
        return view;
    }

    /// <summary>The same sheet with other values in some of its filled cells.</summary>
    public Sheet With(IEnumerable<SheetCell> changed)
    {
        var view = (Sheet)MemberwiseClone();
        view._changes = new(_changes ?? []);
        foreach (SheetCell cell in changed)
        {
            view._changes[InFile(cell.Row, cell.Column)] = cell.Value;
        }

        return view;
    }

    /// <summary>The same sheet with the cells at some rows and columns of the file left empty.</summary>
    public Sheet Without(Func<int, int, bool> isMasked)
    {
        var view = (Sheet)MemberwiseClone();
        view._isMasked = isMasked;
        return view;
    }

    /// <summary>The row and column that a cell of this view has in the file.</summary>
    public (int Row, int Column) InFile(int row, int column) => IsTransposed ? (column, row) : (row, column);

    /// <summary>Where a cell is, in the words of the program that shows it: <c>cell D4</c> or <c>line 4, column D</c>.</summary>
    public string Address(int row, int column)
    {
        (row, column) = InFile(row, column);
        return Addresses?.Invoke(row, column) ?? (name is null
            ? string.Create(CultureInfo.InvariantCulture, $"line {row + 1}, column {Letters(column)}")
            : string.Create(CultureInfo.InvariantCulture, $"cell {Letters(column)}{row + 1}"));
    }

    // Most cells of a large chart are empty, so they are passed over without the checks of a view.
    private int NextStored(int row, int column, int end)
    {
        object?[] values = IsTransposed || _changes is not null || column >= end ? [] : rows[row];
        while (column < values.Length && column < end && values[column] is null)
        {
            column++;
        }

        return column;
    }

    private object? Value(int row, int column) =>
        row < _top || row >= _bottom || row >= rows.Count || column < _left || column >= _right || column >= rows[row].Length
        || (rows[row][column] is null && _changes is null) || (_isMasked is not null && _isMasked(row, column))
            ? null
        : _changes is not null && _changes.TryGetValue((row, column), out object? changed) ? changed
        : rows[row][column];

    private Sheet Part(int top, int bottom, int left, int right)
    {
        var view = (Sheet)MemberwiseClone();
        view._top = Math.Max(_top, top);
        view._bottom = Math.Min(_bottom, bottom);
        view._left = Math.Max(_left, left);
        view._right = Math.Min(_right, right);
        return view;
    }
}
