using System.Globalization;

namespace LayoutFarm.Formats.Tables;

/// <summary>One sheet of a workbook, or the whole of a CSV or TSV file: a grid of values with no meaning yet.</summary>
/// <param name="file">What messages call the file.</param>
/// <param name="name">The name on the sheet's tab; null for a text file.</param>
/// <param name="rows">
/// Each value is null, tidy text that is not empty, a double, a date or a <see cref="FormulaError"/>. Rows may differ in length.
/// </param>
internal sealed class Sheet(string file, string? name, IReadOnlyList<object?[]> rows)
{
    public string File => file;

    public string? Name => name;

    /// <summary>What separates the values of a text file, which hints at its decimal mark.</summary>
    public char? Separator { get; init; }

    public bool Hidden { get; init; }

    public int RowCount => rows.Count;

    public IEnumerable<SheetCell> Cells => Enumerable.Range(0, rows.Count).SelectMany(Filled);

    public string Place => name is null ? file : $"{file}, sheet {name}";

    public SheetCell this[int row, int column] =>
        new(this, row, column, row < rows.Count && column < rows[row].Length ? rows[row][column] : null);

    /// <summary>The cells of a row that are not empty, from left to right.</summary>
    public IEnumerable<SheetCell> Filled(int row) =>
        Enumerable.Range(0, row < rows.Count ? rows[row].Length : 0)
            .Where(column => rows[row][column] is not null)
            .Select(column => this[row, column]);

    /// <summary>The same sheet with everything outside some columns left empty.</summary>
    public Sheet OnlyColumns(int first, int last) =>
        Holding(rows.Select(row => row.Take(last + 1).Select((value, i) => i < first ? null : value)));

    /// <summary>The same sheet with other values in some of its filled cells.</summary>
    public Sheet With(IReadOnlyDictionary<(int Row, int Column), object?> changes) =>
        Holding(rows.Select((values, row) => values.Select((value, column) => changes.GetValueOrDefault((row, column), value))));

    /// <summary>Where a cell is, in the words of the program that shows it: <c>cell D4</c> or <c>line 4, column D</c>.</summary>
    public string Address(int row, int column) => name is null
        ? string.Create(CultureInfo.InvariantCulture, $"line {row + 1}, column {Letters(column)}")
        : string.Create(CultureInfo.InvariantCulture, $"cell {Letters(column)}{row + 1}");

    public static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    private Sheet Holding(IEnumerable<IEnumerable<object?>> values) =>
        new(file, name, [.. values.Select(row => row.ToArray())]) { Separator = Separator };
}
