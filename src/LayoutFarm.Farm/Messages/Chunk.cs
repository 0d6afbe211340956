using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>A slice of a serialized message. Akka.Remote silently drops whatever exceeds 128,000 bytes.</summary>
[MessagePackObject]
internal sealed record Chunk(
    [property: Key(0)] long Transfer,
    [property: Key(1)] string Manifest,
    [property: Key(2)] int Index,
    [property: Key(3)] int Count,
    [property: Key(4)] byte[] Bytes) : IFarmData
{
    public const int Size = 96_000;

    public static IEnumerable<Chunk> Split(IFarmData message, long transfer)
    {
        byte[] bytes = FarmSerializer.Write(message);
        int count = (bytes.Length + Size - 1) / Size;
        return Enumerable.Range(0, count).Select(index =>
            new Chunk(transfer, FarmSerializer.ManifestOf(message), index, count, Slice(bytes, index * Size)));
    }

    public static byte[] Slice(byte[] bytes, int offset) => bytes[offset..Math.Min(offset + Size, bytes.Length)];
}
