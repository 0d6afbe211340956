using System.Data.Common;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.Farm.Maintenance;

/// <summary>Keeps coordinators off a store without reading it, since it may be damaged or empty.</summary>
internal static class StoreLock
{
    private static readonly TimeSpan ConfirmEvery = TimeSpan.FromSeconds(1);

    public static IDisposable Take(JournalStore store) => store switch
    {
        SqliteStore file => SqliteFile.TryLock(file.FullPath),
        PostgresStore database when database.TryHold(prepare: false) =>
            new Timer(_ => Confirm(database), null, ConfirmEvery, ConfirmEvery),
        _ => default(IDisposable),
    } ?? throw new InputException($"{store}", "a coordinator or a run is using it. Stop that first, and any standby.");

    private static void Confirm(PostgresStore database)
    {
        try
        {
            _ = database.Held && database.TryHold(prepare: false);
        }
        catch (DbException)
        {
            // The next write finds the lock gone, and says so.
        }
    }
}
