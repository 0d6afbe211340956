using System.Runtime.InteropServices;

namespace LayoutFarm.Binary;

/// <summary>Compact binary state in memory. Values are little-endian, as on every platform that LayoutFarm runs on.</summary>
internal static class Bytes
{
    public static byte[] Write(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        write(writer);
        return stream.ToArray();
    }

    public static BinaryReader Reader(byte[] bytes) => new(new MemoryStream(bytes, writable: false));

    /// <summary>Writes the values without their count, which the reader must know.</summary>
    public static void WriteValues<T>(this BinaryWriter writer, ReadOnlySpan<T> values)
        where T : unmanaged => writer.Write(MemoryMarshal.AsBytes(values));

    public static void ReadValues<T>(this BinaryReader reader, Span<T> values)
        where T : unmanaged => reader.ReadExactly(MemoryMarshal.AsBytes(values));

    /// <summary>Writes the count and then the values.</summary>
    public static void WriteArray<T>(this BinaryWriter writer, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        writer.Write(values.Length);
        writer.WriteValues(values);
    }

    public static T[] ReadArray<T>(this BinaryReader reader)
        where T : unmanaged
    {
        var values = new T[reader.ReadInt32()];
        reader.ReadValues<T>(values);
        return values;
    }
}
