using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>Reads the worksheets of an XLS file, the format of Excel 97 to 2003.</summary>
internal static class XlsFile
{
    static XlsFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<StoredSheet> Read(byte[] bytes, string file)
    {
        ILookup<int, (int Row, int Column)> errors = XlsErrors.Find(bytes).ToLookup(at => at.Sheet, at => (at.Row, at.Column));
        using IExcelDataReader reader = Open(bytes, file);
        List<StoredSheet> sheets = [];
        do
        {
            var sheet = new StoredSheet(file, reader.Name, sheets.LastOrDefault()?.CellsSoFar ?? 0)
            {
                Hidden = reader.VisibleState != "visible",
            };
            Fill(sheet, reader);
            foreach ((int row, int column) in errors[sheets.Count].Where(at => at.Row < reader.RowCount))
            {
                sheet[row, column] ??= new FormulaError("an error");
            }

            sheets.Add(sheet);
        }
        while (reader.NextResult());
        return sheets;
    }

    // An XLSX file with a password is wrapped in the container of XLS, and so comes here too.
    private static IExcelDataReader Open(byte[] bytes, string file)
    {
        try
        {
            return ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(file, "the workbook is locked with a password. Save a copy without one.");
        }
    }

    private static void Fill(StoredSheet sheet, IExcelDataReader reader)
    {
        for (int row = 0; row < reader.RowCount && reader.Read(); row++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                sheet[row, column] = reader.GetValue(column);
            }

            if (reader.RowHeight == 0)
            {
                sheet.HiddenRows.Add(row);
            }
        }

        sheet.HiddenColumns.AddRange(Enumerable.Range(0, reader.FieldCount)
            .Where(column => reader.GetColumnWidth(column) == 0).Select(column => (column, column)));
        sheet.Merges.AddRange((reader.MergeCells ?? [])
            .Select(range => new MergedCells(range.FromRow, range.FromColumn, range.ToRow, range.ToColumn)));
    }
}
