using System.Buffers.Binary;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>Finds the cells of an XLS file that hold an error. Left as empty cells, they would pass for flows of zero.</summary>
internal static class XlsErrors
{
    /// <summary>
    /// Looks for the BOF, BoolErr and Formula records of BIFF8 by their fixed bytes, which spares unpacking the compound
    /// file around them. A chance match is harmless unless it also names an empty cell of a table.
    /// </summary>
    public static List<(int Sheet, int Row, int Column)> Find(ReadOnlySpan<byte> bytes)
    {
        List<(int, int, int)> errors = [];
        for (int sheet = -1; !bytes.IsEmpty; bytes = bytes[1..])
        {
            if (bytes is [0x09, 0x08, 0x10, 0, 0, 0x06, 0x10, 0, ..])
            {
                sheet++;
            }
            else if (bytes is [0x05, 0x02, 8, 0, _, _, _, 0, _, _, <= 0x2A, 1, ..]
                or [0x06, 0, _, _, _, _, _, 0, _, _, 2, 0, <= 0x2A, 0, _, _, 0xFF, 0xFF, ..])
            {
                int row = BinaryPrimitives.ReadUInt16LittleEndian(bytes[4..]);
                errors.Add((sheet, row, bytes[6]));
            }
        }

        return errors;
    }
}
