using System.IO.Compression;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Files;

/// <summary>The largest tables accepted. A small workbook can unpack to gigabytes, or span billions of empty cells.</summary>
internal static class SheetLimits
{
    /// <summary>Cells in one file, counting the empty ones among the others: room for a chart of the most departments.</summary>
    public const int Cells = 30_000_000;

    public const int UnpackedBytes = 256 << 20;

    public static void RequireCells(long cells, string place)
    {
        if (cells > Cells)
        {
            throw new InputException(place, $"it spans {Figure.Whole(cells)} cells, and the limit is {Figure.Whole(Cells)}. "
                + "Copy the tables that you need to a new file.");
        }
    }

    /// <summary>Trusts the sizes that the archive states, since no entry is unpacked beyond its stated size.</summary>
    public static void RequireUnpackedSize(ZipArchive workbook, string file)
    {
        if (workbook.Entries.Sum(entry => (double)entry.Length) > UnpackedBytes)
        {
            throw new InputException(file, $"it unpacks to more than the limit of {UnpackedBytes >> 20} MB. "
                + "Copy the sheets that you need to a new workbook.");
        }
    }
}
