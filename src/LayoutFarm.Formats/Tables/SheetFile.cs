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
    /// <param name="codePage">The encoding of a text file that is not Unicode, as given with <c>--encoding</c>.</param>
    /// <param name="notes">Where to say that a code page had to be assumed.</param>
    public static IReadOnlyList<Sheet> Parse(string name, byte[] bytes, Encoding? codePage = null, ReadingNotes? notes = null)
    {
        if (Workbook.IsWorkbook(bytes))
        {
            return Workbook.Read(bytes, name);
        }

        string text = TextDecoder.Decode(name, bytes, codePage);
        IReadOnlyList<Sheet> sheets =
            JsonTables.Claims(name, text) ? JsonTables.Read(text, name) : [DelimitedText.Read(text, name)];
        IEnumerable<SheetCell> cells = sheets.SelectMany(sheet => sheet.Cells);
        if (codePage is null && TextDecoder.NeedsCodePage(bytes)
            && cells.FirstOrDefault(cell => !Ascii.IsValid(cell.Text)) is { IsEmpty: false } sample)
        {
            notes?.Assume(sample.Place, $"the text is in the Western code page, which makes this {sample.Quoted}. "
                + "If that is garbled, name the right one, as in --encoding windows-1251.");
        }

        return sheets;
    }
}
