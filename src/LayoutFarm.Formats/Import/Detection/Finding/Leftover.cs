using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>A part of a sheet in which no table was recognised.</summary>
/// <param name="Part">A view that shows nothing else.</param>
/// <param name="Where">Where it lies, if it is just above or below a table.</param>
internal sealed record Leftover(Sheet Part, string? Where)
{
    public SheetCell First => Part.Cells.First();

    /// <summary>The rows that are not empty.</summary>
    public IEnumerable<int> Rows => Sheet.Rows(Part.FirstRow, Part.RowCount).Where(row => Part.Filled(row).Any());

    /// <summary>Its runs of rows between empty ones.</summary>
    public IEnumerable<Leftover> Blocks() => Rows.Index().GroupBy(row => row.Item - row.Index, row => row.Item)
        .Select(run => this with { Part = Part.OnlyRows(run.First(), run.Last() + 1) });
}
