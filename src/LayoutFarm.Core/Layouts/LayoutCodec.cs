using LayoutFarm.Binary;

namespace LayoutFarm.Layouts;

/// <summary>A layout as bytes, for the journal and the wire.</summary>
internal static class LayoutCodec
{
    public static byte[] Encode(Layout layout) => Bytes.Write(layout.Encode);

    public static Layout Decode(byte[] bytes)
    {
        using BinaryReader reader = Bytes.Reader(bytes);
        return Decode(reader);
    }

    /// <summary>Writes a layout and gives it back, or gives the one that is read in its place. There may be none.</summary>
    public static T? Kept<T>(this Archive archive, T? layout)
        where T : Layout
    {
        byte[] bytes = archive.Kept(layout is null || archive.IsReading ? [] : Encode(layout));
        return !archive.IsReading ? layout : bytes.Length > 0 ? (T)Decode(bytes) : null;
    }

    public static Layout Decode(BinaryReader reader) => (LayoutEncoding)reader.ReadByte() switch
    {
        LayoutEncoding.Rectangles => RectangleLayout.Decode(reader),
        LayoutEncoding.RectanglesWithDoors => RectangleLayout.DecodeWithDoors(reader),
        LayoutEncoding.Grid => GridLayout.Decode(reader),
        LayoutEncoding.Assignment => AssignmentLayout.Decode(reader),
        LayoutEncoding.Plan => PlanLayout.Decode(reader),
        var unknown => throw new InvalidDataException($"Layout encoding {unknown} needs a newer LayoutFarm."),
    };
}

/// <summary>The first byte of an encoded layout. Journals hold these, so encodings are added but never changed.</summary>
internal enum LayoutEncoding : byte
{
    Rectangles = 1,
    Grid = 2,
    Assignment = 3,
    Plan = 4,
    RectanglesWithDoors = 5,
}
