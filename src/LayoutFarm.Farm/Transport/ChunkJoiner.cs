using LayoutFarm.Binary;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Transport;

/// <summary>Puts messages together again. A sender's chunks come in order, so a gap means that the message is lost.</summary>
internal sealed class ChunkJoiner
{
    private readonly Dictionary<object, List<Chunk>> _unfinished = [];

    /// <summary>The whole message if this chunk completes it.</summary>
    public object? Add(object sender, Chunk chunk)
    {
        if (!_unfinished.Remove(sender, out List<Chunk>? chunks) || chunk.Index == 0 || chunks[0].Transfer != chunk.Transfer)
        {
            chunks = [];
        }

        if (chunk.Index != chunks.Count)
        {
            return null;
        }

        chunks.Add(chunk);
        if (chunks.Count < chunk.Count)
        {
            _unfinished[sender] = chunks;
            return null;
        }

        return FarmSerializer.Read(Join(chunks), chunk.Manifest);
    }

    private static byte[] Join(List<Chunk> chunks) => Bytes.Write(writer =>
    {
        foreach (Chunk chunk in chunks)
        {
            writer.Write(chunk.Bytes);
        }
    });
}
