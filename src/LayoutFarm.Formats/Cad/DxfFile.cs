using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Cad;

/// <summary>Reads an ASCII DXF of any release: its unit, and the flat geometry and text of its model space.</summary>
internal static partial class DxfFile
{
    // The header names the code page within so many bytes.
    private const int HeaderBytes = 4096;

    public static bool Claims(string name, ReadOnlySpan<byte> bytes) =>
        Path.GetExtension(name).ToLowerInvariant() is ".dxf" or ".dwg" || Opening().IsMatch(Head(bytes));

    /// <param name="name">What messages call the file.</param>
    /// <param name="bytes">Its contents.</param>
    /// <param name="recoding">For a drawing that states no code page.</param>
    public static CadDrawing Parse(string name, byte[] bytes, Recoding recoding)
    {
        if (bytes.AsSpan().StartsWith("AutoCAD Binary DXF"u8) || bytes.AsSpan().StartsWith("AC10"u8))
        {
            throw new InputException(name,
                $"this is {(bytes[1] == 'C' ? "a DWG" : "a binary DXF")} file. Save the drawing as ASCII DXF.");
        }

        Dictionary<string, DxfRecord> blocks = new(StringComparer.OrdinalIgnoreCase);
        List<DxfRecord> entities = [];
        List<DxfRecord>? open = null;
        double? units = null;
        int count = 0;
        foreach (DxfRecord record in DxfRecord.All(name, TextDecoder.Decode(name, InUtf8(name, bytes, recoding))))
        {
            DxfLimits.Require(++count, DxfLimits.Elements, "entities and vertices", name);
            switch (record.Type)
            {
                case "SECTION":
                    open = record.Text(2)?.Trim() == "ENTITIES" ? entities : null;
                    units ??= record.Split(9).Find(variable => variable.Text(9)?.Trim() == "$INSUNITS")?.Number(70);
                    break;
                case "BLOCK":
                    blocks[record.Text(2)?.Trim() ?? ""] = record;
                    open = record.Parts;
                    break;
                case "ENDBLK" or "ENDSEC":
                    open = null;
                    break;
                case "VERTEX" or "ATTRIB" when open is [.., { Type: "POLYLINE" or "INSERT" } owner]:
                    owner.Parts.Add(record);
                    break;
                case not ("SEQEND" or "VERTEX"):
                    open?.Add(record);
                    break;
            }
        }

        var drawing = new CadDrawing(name, null, new DxfItems(name, blocks).Of(entities));
        LengthUnit? inHeader = LengthUnit.All.FirstOrDefault(unit => unit.DxfCode == units);
        return drawing with { Unit = DxfNames.StatedUnit(drawing) ?? inHeader };
    }

    private static string Head(ReadOnlySpan<byte> bytes) =>
        Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, HeaderBytes)]);

    private static byte[] InUtf8(string name, byte[] bytes, Recoding recoding)
    {
        if (CodePageOf(bytes) is not { } stated)
        {
            return recoding.Apply(name, bytes);
        }

        // From release 2007 on, the text is UTF-8 and the code page a leftover, which needs no note.
        byte[] text = new Recoding(stated, UnicodeRelease().IsMatch(Head(bytes)) ? null : recoding.Note).Apply(name, bytes);
        if (text != bytes && recoding.Encoding is { } named && named.CodePage != stated.CodePage)
        {
            recoding.Note?.Invoke(name, $"the drawing states {TextDecoder.NameOf(stated)}, so it is not read as "
                + $"{TextDecoder.NameOf(named)}. If its names are garbled, save the file as UTF-8.");
        }

        return text;
    }

    private static Encoding? CodePageOf(byte[] bytes) => CodePage().Match(Head(bytes)) is { Success: true } named
        ? CodePagesEncodingProvider.Instance.GetEncoding(int.Parse(named.Groups[1].Value, CultureInfo.InvariantCulture))
        : null;

    [GeneratedRegex(@"^(ï»¿)?( *999\r?\n.*\n)* *0 *\r?\nSECTION\s")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\$DWGCODEPAGE\s+3\s+(?i:ANSI_)([0-9]{3,4})\b")]
    private static partial Regex CodePage();

    [GeneratedRegex(@"\$ACADVER\s+1\s+AC10(2[1-9]|[3-9][0-9])\b")]
    private static partial Regex UnicodeRelease();
}
