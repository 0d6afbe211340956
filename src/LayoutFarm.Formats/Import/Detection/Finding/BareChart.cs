using LayoutFarm.Formats.Import.Detection.Evidence;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Recognises a square of numbers with nothing on its diagonal, which has labels on one side or on none.</summary>
internal sealed class BareChart
{
    // A smaller square with numbers on its diagonal may be a list of from, to and amount.
    private const int LeastWithDiagonal = 4;

    private readonly SheetCell _corner;
    private readonly int _height;
    private readonly int _width;
    private readonly ScanContext _context;

    private BareChart(SheetCell corner, int height, int width, ScanContext context)
    {
        _corner = corner;
        _height = height;
        _width = width;
        _context = context;
    }

    private SheetCell[] FirstRow => [.. Enumerable.Range(0, _width).Select(column => At(0, column))];

    private SheetCell[] FirstColumn => [.. Enumerable.Range(0, _height).Select(row => At(row, 0))];

    public static TableStart? At(Sheet sheet, int row, bool insideTable, ScanContext context)
    {
        // Words on both sides are a labelled chart's, unless its corner is a number. This spares a look at every cell.
        if (!sheet.Filled(row).First().IsNumber && !sheet.Filled(row).Skip(1).All(IsEntry)
            && !sheet.Filled(row + 1).Take(1).All(IsEntry))
        {
            return null;
        }

        int[] rows = [row, .. Sheet.Rows(row + 1, sheet.RowCount)
            .TakeWhile(line => sheet.Filled(line).Any(cell => cell.IsFigure || cell.IsBlank)
                && sheet.Filled(line).Skip(1).All(IsEntry))
            .Take(sheet.Filled(row).Last().Column + 3)];
        int left = rows.Min(line => sheet.Filled(line).First().Column);
        int width = rows.Max(line => sheet.Filled(line).Last().Column) + 1 - left;
        return new BareChart(sheet[row, left], rows.Length, width, context).Start(insideTable);
    }

    private static bool IsEntry(SheetCell cell) => cell.IsFigure || cell.IsBlank || cell.Text is "x" or "X";

    private SheetCell At(int row, int column) => _corner.Sheet[_corner.Row + row, _corner.Column + column];

    private TableStart? Start(bool insideTable) => (_height - _width) switch
    {
        0 when HasBothLabels() => _corner.IsNumber && IsSquare(1, 1, true) ? Chart(FirstColumn[1..], FirstRow[1..], 1, 1) : null,
        0 when IsSquare(0, 0, insideTable || _height < LeastWithDiagonal) && (!insideTable || _height > 2) =>
            Chart(null, null, 0, 0),
        1 when AreLabels(FirstRow) && IsSquare(1, 0, true)
            && FirstRow.Count(cell => Heading.Of(cell, _context.Options).IsWorded) < 2 => Chart(FirstRow, FirstRow, 1, 0),
        -1 when AreLabels(FirstColumn) && IsSquare(0, 1, true) && !(insideTable && At(0, 1).IsEmpty) =>
            Chart(FirstColumn, FirstColumn, 0, 1),
        _ => null,
    };

    private bool AreLabels(SheetCell[] cells) => cells.All(cell => !cell.IsBlank)
        && cells.DistinctBy(cell => cell.Text).Count() == cells.Length
        && (!cells.Any(cell => cell.IsFigure) || Figures.CountUp(cells) || cells.All(_context.Roster.IsListed));

    // The first row of a symmetric matrix is its first column too, and that of distances along a line even counts up.
    private bool HasBothLabels()
    {
        SheetCell[] top = FirstRow[1..];
        HashSet<string> side = [.. FirstColumn[1..].Select(cell => Label.Key(cell.Text))];
        bool isSymmetric = Enumerable.Range(0, _height).All(i => Enumerable.Range(0, i).All(j => At(i, j).Text == At(j, i).Text));
        return side.Count == top.Length && side.SetEquals(top.Select(cell => Label.Key(cell.Text)))
            && top.All(cell => !cell.IsBlank)
            && (_corner.IsNumber ? AreLabels(top) && !(isSymmetric && _corner.Text == "0")
                : !isSymmetric || AreLabels(top) || _corner.Text != At(1, 1).Text);
    }

    private bool IsSquare(int top, int left, bool needsEmptyDiagonal)
    {
        int[] places = [.. Enumerable.Range(0, _height - top)];
        return places.Length > 1 && places.All(i => places.All(j => IsEntry(At(top + i, left + j))))
            && places.All(i => At(top + i, left + i) is var own
                && (own.Number(DecimalMark.Point) is null or 0 || (!needsEmptyDiagonal && _corner.IsNumber)));
    }

    private TableStart Chart(SheetCell[]? side, SheetCell[]? top, int firstRow, int firstColumn)
    {
        int[] places = [.. Enumerable.Range(0, _height - firstRow)];
        SheetCell[] rows = [.. places.Select(i => At(firstRow + i, 0) with { Value = side?[i].Value ?? i + 1.0 })];
        SheetCell[] columns = [.. places.Select(i => At(0, firstColumn + i) with { Value = top?[i].Value ?? i + 1.0 })];
        ChartLabels labels = (firstRow, firstColumn) switch
        {
            (1, 1) => ChartLabels.Both,
            (1, _) => ChartLabels.Top,
            (_, 1) => ChartLabels.Side,
            _ => ChartLabels.None,
        };
        return new(_corner.Row, (_, title) => [new ChartTable(_corner, rows, columns, title) { Labels = labels }])
        {
            End = _corner.Row + _height,
        };
    }
}
