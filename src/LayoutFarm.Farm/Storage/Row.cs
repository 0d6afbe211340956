using System.IO.Hashing;
using LayoutFarm.Binary;

namespace LayoutFarm.Farm.Storage;

/// <summary>A record in the journal, or a chunk of one. Its checksum covers its place, so none passes for another.</summary>
/// <param name="Writer">The persistence id of the actor that it belongs to.</param>
/// <param name="Number">A writer numbers its rows without a gap, and never uses a number again.</param>
/// <param name="Manifest">The kind of record.</param>
/// <param name="Message">Its bytes.</param>
/// <param name="Checksum">As it is stored.</param>
internal sealed record Row(string Writer, long Number, string Manifest, byte[] Message, long? Checksum)
{
    public static Verbatim Columns { get; } = new("persistence_id, sequence_number, manifest, message, checksum");

    public bool IsSound => Checksum == Sum();

    public static Row Sealed(string writer, long number, string manifest, byte[] message)
    {
        var row = new Row(writer, number, manifest, message, null);
        return row with { Checksum = row.Sum() };
    }

    /// <summary>From the values of <see cref="Columns"/>.</summary>
    public static Row Of(object?[] values) => new(
        values[0] as string ?? "", values[1] as long? ?? 0, values[2] as string ?? "", values[3] as byte[] ?? [],
        values[4] as long?);

    public long Sum()
    {
        var crc = new Crc64();
        crc.Append(Bytes.Write(place =>
        {
            place.Write(Writer);
            place.Write(Number);
            place.Write(Manifest);
        }));
        crc.Append(Message);
        return (long)crc.GetCurrentHashAsUInt64();
    }
}
