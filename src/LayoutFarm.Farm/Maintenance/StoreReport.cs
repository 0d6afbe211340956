using System.Data.Common;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;
using Microsoft.Data.Sqlite;

namespace LayoutFarm.Farm.Maintenance;

/// <summary>Something that is wrong in a store.</summary>
/// <param name="Part">Where, in words.</param>
/// <param name="Cause">What.</param>
/// <param name="Study">The id, if the part is a study.</param>
internal sealed record StoreFault(string Part, string Cause, string? Study = null);

/// <summary>What reading every record of a store has shown.</summary>
internal sealed class StoreReport
{
    // More name more bad pages, and all have the same cure.
    private static readonly Verbatim MostPageFaults = new("10");

    public bool Sound => Damage is [];

    public int Studies { get; private set; }

    public long Records { get; private set; }

    /// <summary>False before version 4, where a change that leaves a record readable cannot be seen.</summary>
    public bool Checksums { get; set; } = true;

    public List<StoreFault> Damage { get; } = [];

    /// <summary>The losses that a salvage has written off.</summary>
    public List<StoreFault> Salvaged { get; } = [];

    /// <summary>Reads a journal of today's version. What the database cannot read is thrown.</summary>
    public void AddRecords(JournalTable table)
    {
        Extent[] extents = table.Extents();
        Array.ForEach(extents, JournalSchema.RequireKnownVersion);
        IEnumerable<string> writers = table.Database.Query($"SELECT DISTINCT persistence_id FROM journal")
            .Select(row => row[0] as string ?? "")
            .Union(extents.Where(extent => extent.Count > 0).Select(extent => extent.Writer))
            .Except([JournalStore.ProbeWriter]);
        foreach (string writer in writers.Order(StringComparer.Ordinal))
        {
            Studies += StudyOf(writer) is null ? 0 : 1;
            if (table.RecordedExtent(writer) is null)
            {
                Damage.Add(Fault(writer, "The count of its records is damaged or missing."));
            }

            foreach ((_, object record) in table.Records(writer))
            {
                Records += record is Loss ? 0 : 1;
                if (record is Loss loss)
                {
                    (loss.Salvaged ? Salvaged : Damage).Add(Fault(writer, loss.Cause));
                }
            }
        }
    }

    /// <summary>PostgreSQL has no such check without an extension. Its damage shows when the rows are read.</summary>
    public void AddPages(DbConnection database)
    {
        IEnumerable<object?[]> faults =
            database is SqliteConnection ? database.Query($"PRAGMA integrity_check({MostPageFaults})") : [];
        Damage.AddRange(faults.SelectMany(fault => $"{fault[0]}".Split('\n'))
            .Where(line => line is not ("ok" or ['*', ..]))
            .Select(line => new StoreFault("the file", $"{line}.")));
    }

    public void AddDuplicates(DbConnection database) => Damage.AddRange(JournalUpgrade.WritersWithDuplicates(database)
        .Select(writer => Fault(writer, "Two coordinators have written records of the same number.")));

    private static string? StudyOf(string writer) =>
        writer.StartsWith(StudyActor.IdPrefix, StringComparison.Ordinal) ? writer[StudyActor.IdPrefix.Length..] : null;

    private static StoreFault Fault(string writer, string cause) => StudyOf(writer) is { } id
        ? new($"study {id}", cause, id)
        : new(writer == Coordinator.Writer ? "the list of studies" : writer, cause);
}
