using System.Text;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Formats.Tables;

/// <summary>Reads XLSX, XLS, CSV, TSV or JSON. The bytes say which, since exports often have the wrong extension.</summary>
internal static class SheetFile
{
    public static IReadOnlyList<Sheet> Read(string path, Encoding? codePage = null, ReadingNotes? notes = null) =>
        Parse(path, InputFile.Read(path), codePage, notes);

    /// <param name="name">What messages call the file.</param>
    /// <param name="bytes">Its contents.</param>
    /// <param name="codePage">What <c>--encoding</c> names.</param>
    /// <param name="notes">Where to say that it does not apply.</param>
    public static IReadOnlyList<Sheet> Parse(string name, byte[] bytes, Encoding? codePage = null, ReadingNotes? notes = null)
    {
        if (Workbook.IsWorkbook(bytes))
        {
            return Workbook.Read(bytes, name);
        }

        var recoding = new Recoding(codePage, notes is null ? null : notes.Assume);
        string text = TextDecoder.Decode(name, recoding.Apply(name, bytes));
        return JsonTables.Claims(name, text) ? JsonTables.Read(text, name) : [DelimitedText.Read(text, name)];
    }
}
