namespace LayoutFarm.Formats.Tables;

/// <summary>Reads an XLSX, XLS, CSV or TSV file. Its bytes say which it is, since exports often have the wrong extension.</summary>
internal static class SheetFile
{
    public static IReadOnlyList<Sheet> Read(string path)
    {
        byte[] bytes = File.ReadAllBytes(path);
        return Workbook.IsWorkbook(bytes)
            ? Workbook.Read(bytes, path)
            : [DelimitedText.Read(new StreamReader(new MemoryStream(bytes)).ReadToEnd(), path)];
    }
}
