using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Tables;

/// <summary>Reads the sheets of an XLSX or XLS workbook. A formula counts as its value.</summary>
internal static class Workbook
{
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IReadOnlyList<Sheet> Read(byte[] bytes, string file)
    {
        try
        {
            ILookup<int, UnreadValue> lost = (IsZip(bytes) ? XlsxFormulas.Find(bytes, file) : XlsErrors.Find(bytes))
                .ToLookup(value => value.Sheet);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            List<Sheet> sheets = [];
            long cells = 0;
            do
            {
                cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                SheetLimits.RequireCells(cells, $"{file}, sheet {reader.Name}");
                bool hidden = reader.VisibleState != "visible";
                sheets.Add(new Sheet(file, reader.Name, Rows(reader, lost[sheets.Count])) { Hidden = hidden });
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(file, "the workbook is locked with a password. Save a copy without one.");
        }
        catch (Exception error) when (error is not InputException)
        {
            // The libraries meet a damaged file with whichever exception comes first.
            throw new InputException(file, "this is not an Excel workbook, or it is damaged. Save it again as XLSX or CSV.");
        }
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    private static List<object?[]> Rows(IExcelDataReader reader, IEnumerable<UnreadValue> lost)
    {
        List<object?[]> rows = [];
        while (rows.Count < reader.RowCount && reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => Value(reader.GetValue(column)))]);
        }

        foreach (UnreadValue value in lost.Where(value => value.Row < rows.Count && value.Column < reader.FieldCount))
        {
            rows[value.Row][value.Column] ??= Value(value.Value);
        }

        // A cell merged down over several rows speaks for each of them.
        foreach (CellRange merged in (reader.MergeCells ?? []).Where(merged => merged.FromColumn < reader.FieldCount))
        {
            int last = Math.Min(merged.ToRow, rows.Count - 1);
            for (int row = merged.FromRow + 1; row <= last && rows[row][merged.FromColumn] is null; row++)
            {
                rows[row][merged.FromColumn] = rows[merged.FromRow][merged.FromColumn];
            }
        }

        return rows;
    }

    private static object? Value(object? value) => value switch
    {
        string text => Label.Tidy(text),
        int whole => (double)whole,
        bool truth => truth ? "TRUE" : "FALSE",
        _ => value,
    };
}
