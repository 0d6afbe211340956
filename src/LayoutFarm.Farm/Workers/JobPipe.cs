using System.Buffers.Text;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Transport;

namespace LayoutFarm.Farm.Workers;

/// <summary>Messages between a worker and a job's own process, as marked lines. A user's method may print others.</summary>
internal static class JobPipe
{
    private const string Mark = "layoutfarm-chunk ";

    public static void Write(TextWriter pipe, IFarmData message)
    {
        lock (pipe)
        {
            foreach (Chunk chunk in Chunk.Split(message, transfer: 0))
            {
                pipe.WriteLine();
                pipe.WriteLine(Mark + Convert.ToBase64String(FarmSerializer.Write(chunk)));
            }

            pipe.Flush();
        }
    }

    /// <summary>Ends when the pipe closes.</summary>
    public static IEnumerable<IFarmData> Read(TextReader pipe)
    {
        var joiner = new ChunkJoiner();
        while (pipe.ReadLine() is { } line)
        {
            // A process that is killed may leave half a line.
            if (line.StartsWith(Mark, StringComparison.Ordinal) && Base64.IsValid(line.AsSpan(Mark.Length))
                && FarmSerializer.Read(Convert.FromBase64String(line[Mark.Length..]), Chunk.Kind) is Chunk chunk
                && joiner.Add(pipe, chunk) is IFarmData message)
            {
                yield return message;
            }
        }
    }
}
