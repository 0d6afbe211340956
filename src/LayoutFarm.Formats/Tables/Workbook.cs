using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables.Workbooks;

namespace LayoutFarm.Formats.Tables;

/// <summary>Reads the sheets of an XLSX or XLS workbook. A formula counts as its value.</summary>
internal static class Workbook
{
    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IReadOnlyList<Sheet> Read(byte[] bytes, string file)
    {
        try
        {
            IEnumerable<StoredSheet> sheets = IsZip(bytes) ? XlsxFile.Read(bytes, file) : XlsFile.Read(bytes, file);
            return [.. sheets.Select(sheet => Shown(sheet, file))];
        }
        catch (Exception error) when (error is not InputException)
        {
            // The archive, its XML and the library for XLS each meet a damaged file with whichever exception comes first.
            throw new InputException(file, "this is not an Excel workbook, or it is damaged. Save it again as XLSX or CSV.");
        }
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    private static Sheet Shown(StoredSheet stored, string file)
    {
        foreach (object?[] row in stored.Rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = Value(row[column]);
            }
        }

        foreach (MergedCells merged in stored.Merges)
        {
            FillDown(stored, merged);
        }

        return new Sheet(file, stored.Name, stored.Rows) { Stored = stored };
    }

    // A cell merged down over several rows speaks for each of them.
    private static void FillDown(StoredSheet sheet, MergedCells merged)
    {
        object? value = sheet[merged.Row, merged.Column];
        int last = value is null ? merged.Row : Math.Min(merged.LastRow, sheet.Rows.Count - 1);
        for (int row = merged.Row + 1; row <= last && sheet[row, merged.Column] is null; row++)
        {
            sheet[row, merged.Column] = value;
        }
    }

    private static object? Value(object? value) => value switch
    {
        string text => Label.Tidy(text),
        int whole => (double)whole,
        bool truth => truth ? "TRUE" : "FALSE",
        _ => value,
    };
}
