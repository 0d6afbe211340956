using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Finds the tables on a sheet, whether it has one or several, above or beside each other.</summary>
internal sealed class TableFinder(ScanContext context)
{
    public List<FoundTable> Tables { get; } = [];

    /// <summary>The parts of the sheets that are in no table.</summary>
    public List<Leftover> Leftovers { get; } = [];

    public void Search(Sheet sheet)
    {
        foreach (Sheet part in new SideBySide(sheet, context).Parts())
        {
            Stacked(part, isBand: false);
        }
    }

    private void Stacked(Sheet sheet, bool isBand)
    {
        var finder = new TableStarts(sheet, context);
        TableStart[] starts = [.. finder.All()];
        int done = sheet.FirstRow;
        foreach ((int i, TableStart start) in starts.Index())
        {
            int top = Math.Max(done, finder.TitleRow(start.Row) ?? start.Row);
            string? title = top < start.Row ? sheet.Filled(top).FirstOrDefault().Text : null;
            Leave(sheet.OnlyRows(done, top), "above the table.");
            done = start.End ?? (i + 1 == starts.Length ? sheet.RowCount
                : Math.Max(start.Body, finder.TitleRow(starts[i + 1].Row) ?? starts[i + 1].Row));

            // Tables may stand side by side above or below a wider one.
            Sheet band = sheet.OnlyRows(top, done);
            if (!isBand && starts.Length > 1 && new SideBySide(band, context).Parts() is [_, _, ..] parts)
            {
                foreach (Sheet part in parts)
                {
                    Stacked(part, isBand: true);
                }
            }
            else if (start.Read is null)
            {
                Leave(band, where: null);
            }
            else
            {
                Tables.AddRange(start.Read(done, title));
            }
        }

        Leave(sheet.OnlyRows(done, sheet.RowCount), starts is [] ? null : "below the table.");
    }

    private void Leave(Sheet part, string? where)
    {
        if (part.Cells.Any())
        {
            Leftovers.Add(new(part, where));
        }
    }
}
