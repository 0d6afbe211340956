using System.Data.Common;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Formats.Files;
using Microsoft.Data.Sqlite;

namespace LayoutFarm.Farm.Maintenance;

/// <summary>Makes a store whole or not at all, and never in the place of another.</summary>
internal static class NewStore
{
    public static void Make(JournalStore target, Action<JournalTable> fill)
    {
        if (target is SqliteStore file)
        {
            MakeFile(file, draft => Fill(draft, fill));
            return;
        }

        using IDisposable held = StoreLock.Take(target);
        target.Write(table =>
        {
            if (JournalSchema.Has(table.Database, "journal"))
            {
                throw new InputException($"{target}", "it holds a journal already. Name an empty database.");
            }

            fill(table);
        });
    }

    /// <param name="target">It must not exist. A log that another left there would be taken for its own.</param>
    /// <param name="write">Gets the path of an empty draft.</param>
    public static void MakeFile(SqliteStore target, Action<string> write)
    {
        if (Array.Find([target.FullPath, $"{target.FullPath}-wal"], Path.Exists) is { } taken)
        {
            throw new InputException(taken, "it exists already, and is kept. Choose another name.");
        }

        AtomicFile.Write(target.FullPath, HandOver, AtomicFile.OwnerOnly);

        void HandOver(FileStream draft)
        {
            draft.Dispose();
            write(draft.Name);
        }
    }

    /// <summary>A store that SQLite keeps in a temporary file for as long as it is used.</summary>
    public static void Scratch(Action<JournalTable> use) => Fill("", use);

    private static void Fill(string path, Action<JournalTable> fill)
    {
        using SqliteConnection database = SqliteFile.Connect(path);
        database.Open();
        database.Execute($"PRAGMA auto_vacuum = INCREMENTAL");
        using DbTransaction transaction = database.BeginTransaction();
        fill(new JournalTable(database));
        transaction.Commit();
    }
}
