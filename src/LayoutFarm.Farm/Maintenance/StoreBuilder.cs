using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.Farm.Maintenance;

/// <summary>Makes a journal of today's version in an empty database, from whatever rows of another are sound.</summary>
internal static class StoreBuilder
{
    /// <param name="table">The empty database.</param>
    /// <param name="found">The rows of <see cref="StoreContents"/> or <see cref="SqlitePages"/>. They are read twice.</param>
    /// <returns>Whether any was a journal's.</returns>
    public static bool Fill(JournalTable table, IEnumerable<object?[]> found)
    {
        // A row that was sealed may have left its earlier self in a free page.
        if (found.Any(values => Sealed(values) is not null || Extent.Of(values) is not null))
        {
            FillSealed(table, found);
            return true;
        }

        JournalSchema.CreateUnchecked(table.Database);
        int count = found.Count(values => AddUnchecked(table, values));
        JournalSchema.Prepare(table);
        return count > 0;
    }

    /// <summary>Puts a mark in the place of each loss, so that the store is sound and the study still knows.</summary>
    public static void WriteOffLosses(JournalTable table)
    {
        foreach (Extent extent in table.Extents())
        {
            foreach (Loss loss in table.Records(extent).Select(stored => stored.Record).OfType<Loss>().ToList())
            {
                var rows = new Extent(extent.Writer, loss.Rows.First, loss.Rows.Last);
                var mark = new RowsWrittenOff(rows.Count);
                table.Delete(rows);
                table.Insert(Row.Sealed(rows.Writer, rows.Last, FarmSerializer.ManifestOf(mark), FarmSerializer.Write(mark)));
            }
        }
    }

    private static Row? Sealed(object?[] values) =>
        values is [_, _, _, string writer, long number, byte[] message, string manifest, _, _, long checksum]
        && new Row(writer, number, manifest, message, checksum) is { IsSound: true } row
            ? row
            : null;

    /// <summary>Both ends of an extent only ever rise, so the latest of several is known.</summary>
    private static void FillSealed(JournalTable table, IEnumerable<object?[]> found)
    {
        JournalSchema.Prepare(table);
        Dictionary<string, Extent> extents = [];
        HashSet<(string, long)> taken = [];
        foreach (object?[] values in found)
        {
            if (Sealed(values) is { Writer: not JournalStore.ProbeWriter } row && taken.Add((row.Writer, row.Number)))
            {
                table.Insert(row);
                Widen(new(row.Writer, 1, row.Number));
            }
            else if (Extent.Of(values) is { } extent)
            {
                JournalSchema.RequireKnownVersion(extent);
                Widen(extent);
            }
        }

        foreach (Extent extent in extents.Values)
        {
            table.Record(extent);
            table.Trim(extent.Writer, extent.First - 1);
        }

        void Widen(Extent more) => extents[more.Writer] = extents.GetValueOrDefault(more.Writer) is { } known
            ? new(more.Writer, Math.Max(known.First, more.First), Math.Max(known.Last, more.Last))
            : more;
    }

    /// <summary>A snapshot of version 1 takes the place of the row of its number.</summary>
    private static bool AddUnchecked(JournalTable table, object?[] values)
    {
        object?[] row = values is [JournalUpgrade.Checkpoints, var last, var time, var snapshot, var kind, _]
            ? [null, time, false, JournalUpgrade.Checkpoints, last, snapshot, kind, null, null]
            : values;
        if (row is not [_, long created, false or 0L, string writer, long number, byte[] message, string manifest, _, var by])
        {
            return false;
        }

        table.Database.Execute($"""
            INSERT INTO journal (created, deleted, persistence_id, sequence_number, message, manifest, writer_uuid)
            VALUES ({created}, false, {writer}, {number}, {message}, {manifest}, {by as string ?? ""})
            """);
        return true;
    }
}
