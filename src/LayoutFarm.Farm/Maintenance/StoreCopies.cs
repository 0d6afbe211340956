using System.Data.Common;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.Farm.Maintenance;

/// <summary><c>store backup</c> and <c>store salvage</c>. Either store may be of either kind.</summary>
internal static class StoreCopies
{
    /// <summary>Copies a store as it is at one moment, while a coordinator may be at work.</summary>
    public static void Backup(JournalStore source, JournalStore target)
    {
        if (source is SqliteStore && target is SqliteStore file)
        {
            // Such a copy keeps its version, so it also serves an earlier release.
            using DbConnection database = source.ConnectToRead();
            NewStore.MakeFile(file, draft => database.Execute($"VACUUM INTO {draft}"));
            return;
        }

        source.Read(table =>
        {
            NewStore.Make(target, copy => Fill(copy, StoreContents.All(table.Database), source));
            return target;
        });
    }

    /// <summary>Makes a sound store of all that can be read, and leaves the damaged one as it is.</summary>
    public static void Salvage(JournalStore source, JournalStore target)
    {
        using IDisposable held = StoreLock.Take(source);
        NewStore.Make(target, copy => Rescue(source, copy));
    }

    /// <summary>Puts the sound store in the place of the damaged one, and returns where that is kept.</summary>
    public static string Salvage(JournalStore store, string time)
    {
        using IDisposable held = StoreLock.Take(store);
        return held is SqliteFile file ? ReplaceFile(store, file.Path, time) : ReplaceTables(store, time);
    }

    private static string ReplaceFile(JournalStore store, string path, string time)
    {
        (string sound, string damaged) = ($"{path}.salvaged-{time}", $"{path}.damaged-{time}");
        NewStore.Make(new SqliteStore(sound), copy => Rescue(store, copy));

        // The log goes first, or it would be taken for that of the sound file.
        if (File.Exists($"{path}-wal"))
        {
            File.Move($"{path}-wal", $"{damaged}-wal");
        }

        File.Delete($"{path}-shm");
        File.Replace(sound, path, damaged);
        return damaged;
    }

    private static string ReplaceTables(JournalStore store, string time)
    {
        var damaged = new Verbatim($"journal_damaged_{time.Replace('-', '_')}");
        NewStore.Scratch(sound =>
        {
            Rescue(store, sound);
            store.Write(table =>
            {
                JournalSchema.SetAside(table.Database, damaged);
                StoreBuilder.Fill(table, StoreContents.All(sound.Database));
            });
        });
        return $"the table {damaged.Text}";
    }

    private static void Rescue(JournalStore source, JournalTable copy)
    {
        if (source is SqliteStore file)
        {
            using var pages = new SqlitePages(File.ResolveLinkTarget(file.FullPath, true)?.FullName ?? file.FullPath);
            Fill(copy, pages.Rows(), source);
        }
        else
        {
            using DbConnection database = source.ConnectToRead();
            Fill(copy, StoreContents.Readable(database), source);
        }

        StoreBuilder.WriteOffLosses(copy);
    }

    private static void Fill(JournalTable copy, IEnumerable<object?[]> found, JournalStore source)
    {
        if (!StoreBuilder.Fill(copy, found))
        {
            throw new InputException($"{source}", "nothing in it is a record of a journal.");
        }
    }
}
