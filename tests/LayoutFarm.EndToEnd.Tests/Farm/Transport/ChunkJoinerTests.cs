using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Transport;

namespace LayoutFarm.EndToEnd.Tests.Farm.Transport;

public sealed class ChunkJoinerTests
{
    [Fact]
    public void A_message_that_loses_a_chunk_is_dropped_and_never_spliced_with_the_next()
    {
        var noise = new byte[3 * Chunk.Size - 5000];
        new Random(1).NextBytes(noise);
        Chunk[] Chunks(int transfer) => [.. Chunk.Split(new ProblemChunk("d", transfer, 0, noise), transfer)];
        var joiner = new ChunkJoiner();

        Chunk[] arrived = [Chunks(1)[0], .. Chunks(2)[1..], Chunks(3)[0], Chunks(3)[2], .. Chunks(4)];
        var whole = (ProblemChunk)Assert.Single(arrived.Select(chunk => joiner.Add("sender", chunk)).OfType<object>());

        Assert.Equal(4, whole.Offset);
        Assert.Equal(noise, whole.Bytes);
    }
}
