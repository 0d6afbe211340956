using System.Data.Common;

namespace LayoutFarm.Farm.Storage;

/// <summary>Brings the rows of versions 1 to 3 to version 4. No record's bytes change.</summary>
internal static class JournalUpgrade
{
    /// <summary>The one writer that deleted its oldest rows. Every other's begin at 1.</summary>
    public const string Checkpoints = "checkpoints";

    // More make fewer statements, and longer ones.
    private const int RowsPerUpdate = 500;

    public static void Apply(JournalTable table)
    {
        DbConnection database = table.Database;
        database.ExecutePatiently($"DELETE FROM journal WHERE deleted");
        AdoptSnapshot(database);
        foreach (string writer in WritersWithDuplicates(database))
        {
            Renumber(database, writer);
        }

        Seal(table);
    }

    /// <summary>Those in which two coordinators have used the same number, for want of a unique index.</summary>
    public static string[] WritersWithDuplicates(DbConnection database) => [.. database
        .Query($"""
            SELECT DISTINCT persistence_id FROM journal WHERE NOT deleted
            GROUP BY persistence_id, sequence_number HAVING count(*) > 1
            """)
        .Select(writer => writer[0]).OfType<string>()];

    /// <summary>In version 1, a snapshot stood for the checkpoints before it. A study's only repeated its rows.</summary>
    private static void AdoptSnapshot(DbConnection database)
    {
        if (!JournalSchema.Columns(database, "snapshot").Contains("persistence_id"))
        {
            return;
        }

        if (database.Scalar($"SELECT max(sequence_number) FROM snapshot WHERE persistence_id = {Checkpoints}") is long number)
        {
            database.Execute($"DELETE FROM journal WHERE persistence_id = {Checkpoints} AND sequence_number <= {number}");
            database.ExecutePatiently($"""
                INSERT INTO journal (created, deleted, persistence_id, sequence_number, message, manifest)
                SELECT 0, false, persistence_id, sequence_number, snapshot, manifest FROM snapshot
                WHERE persistence_id = {Checkpoints} AND sequence_number = {number}
                """);
        }

        database.Execute($"DROP TABLE snapshot");
        database.Execute($"DROP TABLE IF EXISTS tags");
    }

    /// <summary>
    /// Keeps the rows of both coordinators, since a later one may have counted on either. Those of the one that stopped first
    /// come first, so the other has the last word. A gap stays a gap.
    /// </summary>
    private static void Renumber(DbConnection database, string writer)
    {
        database.ExecutePatiently($"""
            DELETE FROM journal WHERE persistence_id = {writer} AND ordering NOT IN (
                SELECT min(ordering) FROM journal WHERE persistence_id = {writer} GROUP BY sequence_number, manifest, message)
            """);
        (object? Key, long Number)[] rows = [.. database
            .Query($"SELECT ordering, sequence_number, writer_uuid, created FROM journal WHERE persistence_id = {writer}")
            .GroupBy(row => row[2], (_, own) => own.OrderBy(row => row[1] as long?).ToArray())
            .OrderBy(own => (own[0][1] as long?, own[^1][1] as long?, own[0][3] as long?))
            .SelectMany(own => own, (_, row) => (row[0], row[1] as long? ?? 0))];
        long highest = 0, next = 1;
        foreach ((object? key, long number) in rows)
        {
            next += Math.Max(0, number - highest - 1);
            highest = Math.Max(highest, number);
            database.Execute($"UPDATE journal SET sequence_number = {next++} WHERE ordering = {key}");
        }
    }

    private static void Seal(JournalTable table)
    {
        List<string> sums = [];
        Dictionary<string, Extent> extents = [];
        foreach (object?[] values in table.Database.Query($"SELECT {Row.Columns}, ordering FROM journal"))
        {
            var row = Row.Of(values);
            sums.Add(FormattableString.Invariant($"({(long)values[^1]!}, {row.Sum()})"));
            Extent known = extents.GetValueOrDefault(row.Writer)
                ?? new(row.Writer, row.Writer == Checkpoints ? row.Number : 1, 0);
            extents[row.Writer] = new(row.Writer, Math.Min(known.First, row.Number), Math.Max(known.Last, row.Number));
        }

        foreach (string[] some in sums.Chunk(RowsPerUpdate))
        {
            table.Database.ExecutePatiently($"""
                UPDATE journal SET checksum = sums.column2, identifier = {JournalTable.Identifier}
                FROM (VALUES {new Verbatim(string.Join(", ", some))}) AS sums WHERE ordering = sums.column1
                """);
        }

        foreach (Extent extent in extents.Values)
        {
            table.Record(extent);
        }
    }
}
