using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Notes and legends below a table: what follows an empty row with no data anywhere after it.</summary>
internal static class Footnotes
{
    /// <summary>The row where the table ends and its footnotes start; <paramref name="end"/> if it has none.</summary>
    public static int Start(Sheet sheet, int header, int end, ReadingNotes notes, Func<int, bool> isData)
    {
        int start = end;
        for (int row = end - 1; row > header && !isData(row); row--)
        {
            start = sheet.Filled(row).Any() ? start : row;
        }

        notes.Skip([.. Enumerable.Range(start, end - start).SelectMany(sheet.Filled)], "below the table.");
        return start;
    }
}
