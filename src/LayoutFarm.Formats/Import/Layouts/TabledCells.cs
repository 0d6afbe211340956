using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Layouts;

/// <summary>
/// A grid layout in the workbook that it was exported to. The positions there are only the boxes round its cells.
/// </summary>
internal static class TabledCells
{
    /// <summary>Null if the sheets hold a layout of rectangles.</summary>
    public static GridLayout? Read(IReadOnlyList<Sheet> sheets, Problem problem, ReadingNotes notes)
    {
        if (!LayoutSheets.AreIn(sheets))
        {
            return null;
        }

        Sheet positions = sheets.First(sheet => sheet.Name == LayoutSheets.Positions);
        if (sheets.FirstOrDefault(sheet => sheet.Name == LayoutSheets.Cells) is not { } cells)
        {
            return positions.Cells.Where(cell => cell.Text == LayoutSheets.NoRectangle).ToArray() is [var noted, ..]
                ? throw noted.Error(
                    "this department is no rectangle, and the workbook lacks its cells. Give the layout's JSON file.")
                : null;
        }

        notes.Skip(positions.Place, $"the layout is that on the sheet {LayoutSheets.Cells}.");
        var ids = new NameIndex(problem.Departments.Select(department => department.Id));
        int columns = cells.FilledColumns().DefaultIfEmpty().Max();
        var grid = new GridLayout(
            Sheet.Rows(1, cells.RowCount).Where(row => cells.Filled(row).Any()).Select(row =>
                Enumerable.Range(1, columns)
                    .Select(column => cells[row, column] is { IsEmpty: false } own ? ids.Resolve(own.Text) : null)),
            cells[1, 0].Number(DecimalMark.Point) ?? throw cells[1, 0].Error("this must be the size of a cell."));
        return grid.Mismatch(problem) is { } fault ? throw new InputException(cells.Place, fault.Cause) : grid;
    }
}
