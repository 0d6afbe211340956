namespace LayoutFarm;

/// <summary>
/// A layout as bytes, for the journal and the wire. The first byte names the encoding; journals hold these, so an
/// encoding is never changed, only joined by a new one.
/// </summary>
internal static class LayoutCodec
{
    private const byte Rectangles = 1;

    public static byte[] Encode(Layout layout) => Bytes.Write(writer =>
    {
        var rectangles = (RectangleLayout)layout;
        writer.Write(Rectangles);
        writer.Write(rectangles.Departments.Count);
        foreach (Placement placed in rectangles.Departments)
        {
            writer.Write(placed.Id);
            writer.WriteValues<double>([placed.X, placed.Y, placed.Width, placed.Height]);
        }
    });

    public static Layout Decode(byte[] bytes)
    {
        using BinaryReader reader = Bytes.Reader(bytes);
        return reader.ReadByte() switch
        {
            Rectangles => new RectangleLayout(Enumerable.Range(0, reader.ReadInt32()).Select(_ => new Placement(
                reader.ReadString(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble()))),
            var unknown => throw new InvalidDataException($"Layout encoding {unknown} needs a newer LayoutFarm."),
        };
    }
}
