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

        var tables = new DxfTables();
        List<DxfRecord> entities = [];
        List<DxfRecord>? open = null;
        double? units = null;
        int count = 0;
        string text = TextDecoder.Decode(name, DxfCodePage.InUtf8(name, bytes, Head(bytes), recoding));
        foreach (DxfRecord record in DxfRecord.All(name, text))
        {
            DxfLimits.Require(++count, DxfLimits.Elements, "entities and vertices", name);
            switch (record.Type)
            {
                case "SECTION":
                    open = record.Text(2)?.Trim() == "ENTITIES" ? entities : null;
                    units ??= record.Split(9).Find(variable => variable.Text(9)?.Trim() == "$INSUNITS")?.Number(70);
                    break;
                case "BLOCK":
                    tables.Blocks[record.Text(2)?.Trim() ?? ""] = record;
                    open = record.Parts;
                    break;
                case "ENDBLK" or "ENDSEC":
                    open = null;
                    break;
                case "VERTEX" or "ATTRIB" when open is [.., { Type: "POLYLINE" or "INSERT" } owner]:
                    owner.Parts.Add(record);
                    break;
                case var _ when open is null:
                    tables.Add(record);
                    break;
                case not ("SEQEND" or "VERTEX"):
                    open.Add(record);
                    break;
            }
        }

        var drawing = new CadDrawing(name, null, new DxfItems(name, tables).Of(entities)) { Hidden = tables.Hidden };
        LengthUnit? inHeader = LengthUnit.All.FirstOrDefault(unit => unit.DxfCode == units);
        return drawing with { Unit = DxfNames.StatedUnit(drawing) ?? inHeader };
    }

    private static string Head(ReadOnlySpan<byte> bytes) =>
        Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, HeaderBytes)]);

    [GeneratedRegex(@"^(ï»¿)?( *999\r?\n.*\n)* *0 *\r?\nSECTION\s")]
    private static partial Regex Opening();
}
