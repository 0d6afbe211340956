using System.Data.Common;

namespace LayoutFarm.Farm.Storage;

/// <summary>The rows of a journal and their extents, within one transaction.</summary>
internal sealed class JournalTable(DbConnection database)
{
    // In the column where Akka.Persistence.Sql looks for a serializer. Releases that know no checksums have no such one, and so
    // refuse the store, where they would add rows without any.
    public const int Identifier = 7444;

    public DbConnection Database => database;

    /// <summary>Every extent that is undamaged.</summary>
    public Extent[] Extents() =>
        [.. database.Query($"SELECT {Extent.Columns} FROM journal_extents").Select(Extent.Of).OfType<Extent>()];

    /// <summary>Null if it is missing or damaged.</summary>
    public Extent? RecordedExtent(string writer) => database
        .Query($"SELECT {Extent.Columns} FROM journal_extents WHERE persistence_id = {writer}")
        .Select(Extent.Of)
        .FirstOrDefault();

    /// <summary>As it is recorded, or as far as the writer's rows go if that is further.</summary>
    public Extent ExtentOf(string writer)
    {
        Extent recorded = RecordedExtent(writer) ?? new(writer, 1, 0);
        object? highest = database.Scalar($"SELECT max(sequence_number) FROM journal WHERE persistence_id = {writer}");
        return recorded with { Last = Math.Max(recorded.Last, highest as long? ?? 0) };
    }

    public IEnumerable<Row> Rows(Extent extent) => database.Query($"""
        SELECT {Row.Columns} FROM journal
        WHERE persistence_id = {extent.Writer} AND sequence_number BETWEEN {extent.First} AND {extent.Last}
        ORDER BY sequence_number
        """).Select(Row.Of);

    /// <summary>Whether a writer has rows, and all are there as they were written. It decodes none, and so is quick.</summary>
    public bool IsWhole(string writer) =>
        ExtentOf(writer) is { Count: > 0 } extent && Rows(extent).LongCount(row => row.IsSound) == extent.Count;

    /// <summary>Adds the next rows of one writer.</summary>
    public void Append(IReadOnlyList<Row> rows)
    {
        foreach (Row row in rows)
        {
            Insert(row);
        }

        Record(new Extent(rows[0].Writer, RecordedExtent(rows[0].Writer)?.First ?? 1, rows[^1].Number));
    }

    /// <summary>Deletes a writer's rows up to a number.</summary>
    public void Trim(string writer, long last)
    {
        Extent before = ExtentOf(writer);
        Delete(before with { First = long.MinValue, Last = last });
        Record(before with { First = Math.Max(before.First, Math.Min(last, before.Last) + 1) });
    }

    public void Insert(Row row) => database.Execute($"""
        INSERT INTO journal (created, deleted, identifier, {Row.Columns})
        VALUES ({DateTime.UtcNow.Ticks}, false, {Identifier},
                {row.Writer}, {row.Number}, {row.Manifest}, {row.Message}, {row.Checksum})
        """);

    public void Delete(Extent rows) => database.ExecutePatiently(
        $"DELETE FROM journal WHERE persistence_id = {rows.Writer} AND sequence_number BETWEEN {rows.First} AND {rows.Last}");

    public void Record(Extent extent) => database.Execute($"""
        INSERT INTO journal_extents ({Extent.Columns}) VALUES ({extent.Writer}, {extent.First}, {extent.Last}, {extent.Checksum})
        ON CONFLICT (persistence_id) DO UPDATE
        SET first_number = excluded.first_number, last_number = excluded.last_number, checksum = excluded.checksum
        """);
}
