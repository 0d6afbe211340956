using System.Data.Common;
using Npgsql;

namespace LayoutFarm.Farm.Storage;

/// <summary>The tables of a journal. A new one is made as an empty one of version 3, and upgraded like any other.</summary>
internal static class JournalSchema
{
    public const int Version = 4;

    /// <summary>The version is stored as an extent of no rows, which gives it a checksum.</summary>
    private static readonly Extent VersionMark = new("layoutfarm/version", Version + 1, Version);

    // The first lets no number be used twice, and finds a study's rows among those of others.
    private static readonly (string Kind, string Name, string Columns)[] Indexes =
    [
        ("UNIQUE", "journal_uq", "persistence_id, sequence_number"),
        ("", "journal_created_idx", "created"),
        ("", "journal_sequence_number_idx", "sequence_number"),
    ];

    /// <summary>Makes or upgrades whatever is needed. The caller commits it all, or nothing.</summary>
    public static void Prepare(JournalTable table)
    {
        DbConnection database = table.Database;
        if (!HasChecksums(database))
        {
            CreateUnchecked(database);
            database.Execute($"ALTER TABLE journal ADD COLUMN checksum BIGINT");
            database.Execute($"""
                CREATE TABLE journal_extents (
                    persistence_id VARCHAR(255) NOT NULL PRIMARY KEY, first_number BIGINT NOT NULL, last_number BIGINT NOT NULL,
                    checksum BIGINT NOT NULL)
                """);
            JournalUpgrade.Apply(table);
            table.Record(VersionMark);
        }

        RequireKnownVersion(table.RecordedExtent(VersionMark.Writer));
        foreach ((string kind, string name, string columns) in Indexes.Where(index => !Has(database, index.Name)))
        {
            database.ExecutePatiently($"{new Verbatim($"CREATE {kind} INDEX {name} ON journal ({columns})")}");
        }
    }

    /// <summary>Keeps a journal in PostgreSQL under another name, and frees every name that a new one needs.</summary>
    public static void SetAside(DbConnection database, Verbatim name)
    {
        database.Execute($"ALTER TABLE journal RENAME TO {name}");
        database.Execute($"ALTER TABLE {name} DROP CONSTRAINT IF EXISTS journal_uq");
        database.Execute($"DROP INDEX IF EXISTS {new Verbatim(string.Join(", ", Indexes.Select(index => index.Name)))}");
        database.Execute($"DROP TABLE IF EXISTS journal_extents");
    }

    /// <summary>The table as Akka.Persistence.Sql made it for versions 1 to 3.</summary>
    public static void CreateUnchecked(DbConnection database)
    {
        (string counter, string bytes) =
            database is NpgsqlConnection ? ("BIGSERIAL PRIMARY KEY", "BYTEA") : ("INTEGER PRIMARY KEY AUTOINCREMENT", "BLOB");
        database.Execute($"""
            CREATE TABLE IF NOT EXISTS journal (
                ordering {new Verbatim(counter)}, created BIGINT NOT NULL, deleted BOOLEAN NOT NULL,
                persistence_id VARCHAR(255) NOT NULL, sequence_number BIGINT NOT NULL, message {new Verbatim(bytes)} NOT NULL,
                manifest VARCHAR(500), identifier INTEGER, writer_uuid VARCHAR(128))
            """);
    }

    /// <summary>Either sign will do, so that damage to one never has all rows sealed anew.</summary>
    public static bool HasChecksums(DbConnection database) =>
        Columns(database, "journal").Contains("checksum") || Has(database, "journal_extents");

    /// <summary>Whether there is a table or an index of this name.</summary>
    public static bool Has(DbConnection database, string name) => Columns(database, name) is not [];

    public static void RequireKnownVersion(Extent? extent)
    {
        if (extent?.Writer == VersionMark.Writer && extent.Last > Version)
        {
            throw new InputException($"The journal is of version {extent.Last}, which needs a newer LayoutFarm.");
        }
    }

    public static string[] Columns(DbConnection database, string name) => [.. (database is NpgsqlConnection
        ? database.Query($"SELECT attname::text FROM pg_attribute WHERE attrelid = to_regclass({name}) AND attnum > 0")
        : database.Query($"SELECT name FROM pragma_table_info({name}) UNION ALL SELECT name FROM pragma_index_info({name})"))
        .Select(column => column[0]).OfType<string>()];
}
