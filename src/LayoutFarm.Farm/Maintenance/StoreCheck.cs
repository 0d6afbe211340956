using System.Data.Common;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.Farm.Maintenance;

/// <summary><c>store verify</c>. It changes nothing, and a coordinator may be at work meanwhile.</summary>
internal static class StoreCheck
{
    public static StoreReport Of(JournalStore store)
    {
        var report = new StoreReport();
        try
        {
            return store.Read(table =>
            {
                report.AddPages(table.Database);
                if (JournalSchema.HasChecksums(table.Database))
                {
                    report.AddRecords(table);
                }
                else if (JournalSchema.Has(table.Database, "journal"))
                {
                    AddUnchecked(report, table.Database);
                }
                else if (report.Sound)
                {
                    throw new InputException($"{store}", "it holds no journal.");
                }

                return report;
            });
        }
        catch (DbException fault) when (store.IsDamage(fault))
        {
            report.Damage.Add(new("the database", fault.Message.Split('\n')[0]));
            return report;
        }
    }

    /// <summary>A journal from before version 4 is read in an upgraded copy.</summary>
    private static void AddUnchecked(StoreReport report, DbConnection database)
    {
        report.Checksums = false;
        report.AddDuplicates(database);
        NewStore.Scratch(copy =>
        {
            StoreBuilder.Fill(copy, StoreContents.All(database));
            report.AddRecords(copy);
        });
    }
}
