using System.Globalization;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Mapping;

/// <summary>
/// Cells of a sheet, counted from 0 and with both ends included. An end may be open, so that the table can grow: <c>A1:C</c> has
/// no last row, <c>A1:4</c> no last column, and <c>A1</c> neither.
/// </summary>
internal readonly partial record struct CellRange(int Top, int Left, int? Bottom = null, int? Right = null)
{
    public static CellRange? Parse(string text)
    {
        if (Form().Match(text.Replace("$", "").ToUpperInvariant()) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var range = new CellRange(Row("top") ?? 0, Column("left") ?? 0, Row("bottom"), Column("right"));
        return range.Bottom < range.Top || range.Right < range.Left ? null : range;

        int? Row(string name) => parts[name].Success ? int.Parse(parts[name].Value, CultureInfo.InvariantCulture) - 1 : null;

        int? Column(string name) =>
            parts[name].Success ? parts[name].Value.Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1) - 1 : null;
    }

    /// <summary>The least range that holds some cells, of which there must be one.</summary>
    public static CellRange Around(IReadOnlyList<SheetCell> cells) => new(
        cells.Min(cell => cell.InFile.Row), cells.Min(cell => cell.InFile.Column),
        cells.Max(cell => cell.InFile.Row), cells.Max(cell => cell.InFile.Column));

    public CellRange Transposed() => new(Left, Top, Right, Bottom);

    public CellRange MovedTo(int top) => this with { Top = top, Bottom = Bottom + top - Top };

    public bool SharesColumnsWith(CellRange other) => !(Right < other.Left || other.Right < Left);

    public bool Contains(int row, int column) => row >= Top && column >= Left && !(row > Bottom || column > Right);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture,
        $"{Sheet.Letters(Left)}{Top + 1}:{(Right is { } right ? Sheet.Letters(right) : "")}{Bottom + 1}").TrimEnd(':');

    [GeneratedRegex("^(?<left>[A-Z]{1,6})(?<top>[1-9][0-9]{0,7})(:(?<right>[A-Z]{1,6})?(?<bottom>[1-9][0-9]{0,7})?)?$")]
    private static partial Regex Form();
}
