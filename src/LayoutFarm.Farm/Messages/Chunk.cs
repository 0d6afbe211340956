using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>A slice of a serialized message or record that is too large to be sent or stored whole.</summary>
[MessagePackObject]
internal sealed record Chunk(
    [property: Key(0)] long Transfer,
    [property: Key(1)] string Manifest,
    [property: Key(2)] int Index,
    [property: Key(3)] int Count,
    [property: Key(4)] byte[] Bytes) : IFarmData
{
    /// <summary>Its own manifest.</summary>
    public const string Kind = "chunk/1";

    /// <summary>On the network. Akka.Remote silently drops whatever exceeds 128,000 bytes.</summary>
    public const int Size = 96_000;

    public static IEnumerable<Chunk> Split(IFarmData message, long transfer) =>
        Split(FarmSerializer.Write(message), FarmSerializer.ManifestOf(message), transfer, Size);

    public static IEnumerable<Chunk> Split(byte[] bytes, string manifest, long transfer, int size)
    {
        int count = (bytes.Length - 1) / size + 1;
        return Enumerable.Range(0, count).Select(index =>
            new Chunk(transfer, manifest, index, count, Slice(bytes, index * size, size)));
    }

    public static byte[] Slice(byte[] bytes, int offset, int size = Size) => bytes[offset..Math.Min(offset + size, bytes.Length)];
}
