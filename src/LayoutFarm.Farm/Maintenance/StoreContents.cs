using System.Data.Common;
using LayoutFarm.Farm.Storage;
using Npgsql;

namespace LayoutFarm.Farm.Maintenance;

/// <summary>The rows of a store's tables, each with its values in the order in which SQLite stores them.</summary>
internal static class StoreContents
{
    // A page of PostgreSQL has no room for more rows.
    private const int MostRowsOnPage = 291;

    /// <summary>As the database gives them. It throws at the first that it cannot read.</summary>
    public static IEnumerable<object?[]> All(DbConnection database) => Tables(database)
        .SelectMany(table => database.Query($"SELECT {table.Columns} FROM {table.Name}"));

    /// <summary>All that PostgreSQL can still read, page by page and without the indexes.</summary>
    public static IEnumerable<object?[]> Readable(DbConnection database)
    {
        foreach ((Verbatim name, Verbatim columns) in Tables(database))
        {
            long pages = (long)database.Scalar($"SELECT pg_relation_size({name.Text}) / current_setting('block_size')::int")!;
            for (long page = 0; page < pages; page++)
            {
                IEnumerable<object?[]> rows = Try(page, 1, MostRowsOnPage)
                    ?? Enumerable.Range(1, MostRowsOnPage).SelectMany(row => Try(page, row, row) ?? []);
                foreach (object?[] row in rows)
                {
                    yield return row;
                }
            }

            object?[][]? Try(long page, int first, int last)
            {
                try
                {
                    (string from, string to) = ($"({page},{first})", $"({page},{last})");
                    return [.. database.Query($"SELECT {columns} FROM {name} WHERE ctid BETWEEN {from}::tid AND {to}::tid")];
                }
                catch (PostgresException fault) when (fault.SqlState is ['X', 'X', ..])
                {
                    return null;
                }
            }
        }
    }

    private static (Verbatim Name, Verbatim Columns)[] Tables(DbConnection database)
    {
        const string Journal =
            "ordering, created, deleted, persistence_id, sequence_number, message, manifest, identifier, writer_uuid";
        return JournalSchema.HasChecksums(database)
            ? [(new("journal"), new($"{Journal}, checksum")), (new("journal_extents"), Extent.Columns)]
            : [.. new (Verbatim Name, Verbatim)[]
            {
                (new("journal"), new(Journal)),
                (new("snapshot"), new("persistence_id, sequence_number, created, snapshot, manifest, serializer_id")),
            }.Where(table => JournalSchema.Has(database, table.Name.Text))];
    }
}
