using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Transport;

namespace LayoutFarm.Farm.Storage;

/// <summary>A record with the number of its last row.</summary>
internal readonly record struct StoredRecord(long Number, object Record);

/// <summary>Turns rows into records. Whatever lies between two good records is one <see cref="Loss"/>.</summary>
internal static class RecordReader
{
    public static IEnumerable<StoredRecord> Records(this JournalTable table, string writer) =>
        table.Records(table.ExtentOf(writer));

    public static IEnumerable<StoredRecord> Records(this JournalTable table, Extent extent)
    {
        var joiner = new ChunkJoiner();
        long next = extent.First, writtenOff = 0;
        string? cause = null;
        foreach (Row row in table.Rows(extent))
        {
            object part = Decode(row);
            long first = row.Number - ((part as Chunk)?.Index ?? 0);
            object? record = part is Chunk chunk ? joiner.Add(first, chunk) : part;
            if (record is UnreadableRecord unreadable)
            {
                cause ??= unreadable.Cause;
            }
            else if (record is RowsWrittenOff rows)
            {
                writtenOff += rows.Count;
            }
            else if (record is not null && first >= next)
            {
                if (first > next)
                {
                    yield return LostUpTo(first - 1);
                }

                yield return new(row.Number, record);
                (next, writtenOff, cause) = (row.Number + 1, 0, null);
            }
        }

        if (extent.Last >= next)
        {
            yield return LostUpTo(extent.Last);
        }

        StoredRecord LostUpTo(long last)
        {
            bool salvaged = cause is null && writtenOff == last - next + 1;
            string rows = next == last ? $"Record {last} is" : $"Records {next} to {last} are";
            string why = $"{rows} {(cause is not null ? $"unreadable. {cause}" : salvaged ? "lost to damage." : "missing.")}";
            return new(last, new Loss(new(next, last), why, salvaged));
        }
    }

    /// <summary>The one record that ends at a row; null if it cannot be read.</summary>
    public static object? Record(this JournalTable table, string writer, long last)
    {
        object? part = table.Rows(new(writer, last, last)).Select(Decode).FirstOrDefault();
        return part is Chunk chunk ? table.Records(new Extent(writer, last - chunk.Index, last)).First().Record : part;
    }

    private static object Decode(Row row) => row.IsSound
        ? FarmSerializer.Read(row.Message, row.Manifest)
        : new UnreadableRecord("The stored bytes are damaged: they do not match their checksum.");
}
