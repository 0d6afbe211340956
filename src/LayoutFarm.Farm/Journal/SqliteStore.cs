using LinqToDB;
using LinqToDB.Data;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace LayoutFarm.Farm.Journal;

/// <summary>A journal in one file.</summary>
internal sealed class SqliteStore(string path) : JournalStore
{
    /// <summary>For every connection. On macOS, a plain fsync leaves the data in the drive's cache.</summary>
    public const string Durable = "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON";

    private const int IncrementalVacuum = 2;

    // These connections never make a file, which would be an empty journal in place of one that was deleted.
    private readonly string _address =
        new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(path), Mode = SqliteOpenMode.ReadWrite }.ToString();

    private readonly Lock _gate = new();
    private SqliteFile? _file;
    private string? _rescued;

    public override DataOptions Connection => field ??= new DataOptions()
        .UseConnectionString(ProviderName.SQLiteMS, _address)
        .UseAfterConnectionOpened(connection =>
        {
            using var command = new SqliteCommand(Durable, (SqliteConnection)connection);
            command.ExecuteNonQuery();
        });

    public override bool Held => _file is not null;

    protected override string CountJournalTables => "SELECT count(*) FROM sqlite_master WHERE name = 'journal'";

    public override bool IsDamage(Exception cause) =>
        base.IsDamage(cause) || cause is SqliteException { SqliteErrorCode: SQLITE_CORRUPT };

    public override Task<bool> TryHoldAsync() =>
        Loss() is { } loss ? Task.FromException<bool>(loss) : Task.FromResult(Held || TryOpen());

    public override IOException? Loss()
    {
        lock (_gate)
        {
            const string Cause = "its file has been deleted, moved or replaced";
            if (_file is not { IsLost: true })
            {
                _rescued = null;
                return null;
            }

            _rescued ??= Rescue(_file);
            return new IOException(_rescued is null
                ? $"{Cause}, and no copy can be saved in its folder. If it was moved, move it back"
                : $"{Cause}. All that it held is in {_rescued}: stop, put that file in its place, and start again");
        }
    }

    public override void Release()
    {
        lock (_gate)
        {
            _file?.Fold();
            using var connection = new SqliteConnection(_address);
            SqliteConnection.ClearPool(connection);
            _file?.Dispose();
            _file = null;
        }
    }

    public override string ToString() => path;

    protected override bool IsLock(Exception cause) => cause is SqliteException { SqliteErrorCode: SQLITE_BUSY or SQLITE_LOCKED };

    /// <summary>A file of version 1 has to be rewritten once before it can give pages back one by one.</summary>
    protected override void Shrink(DataConnection database)
    {
        if (database.Execute<int>("PRAGMA auto_vacuum") != IncrementalVacuum)
        {
            database.Execute("PRAGMA auto_vacuum = INCREMENTAL; VACUUM");
        }

        // It frees a page for each row that is read.
        _ = database.Query(_ => 0, "PRAGMA incremental_vacuum").Count();
        database.CommandTimeout = PendingWrites.PatienceSeconds;
        database.Execute("PRAGMA wal_checkpoint(TRUNCATE)");
    }

    /// <summary>What is still open here would be gone with the process. Returns the copy, if one can be made.</summary>
    private static string? Rescue(SqliteFile file)
    {
        string copy = $"{file.Path}.rescued-{DateTime.UtcNow:yyyyMMdd-HHmmss}";
        try
        {
            file.Fold();
            file.CopyTo(copy);
            return copy;
        }
        catch (SqliteException)
        {
            return null;
        }
    }

    /// <summary>A lock or a full disk may pass, and is thrown as it is. Anything else is for the user to mend.</summary>
    private bool TryOpen()
    {
        try
        {
            string file = Path.GetFullPath(path);
            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            _file = SqliteFile.TryOpen(file);
            if (Held)
            {
                Probe(0);
            }

            return Held;
        }
        catch (Exception fault) when (fault is SqliteException or IOException or UnauthorizedAccessException)
        {
            Release();
            if (IsLock(fault) || fault is SqliteException { SqliteErrorCode: SQLITE_FULL or SQLITE_IOERR })
            {
                throw;
            }

            throw new InputException(path, $"the journal cannot be opened. {SystemsCause() ?? fault.Message}");
        }
    }

    /// <summary>SQLite says only that it cannot open or write a file. The system says why.</summary>
    private string? SystemsCause()
    {
        try
        {
            using var trial = File.Create($"{Path.GetFullPath(path)}.{Path.GetRandomFileName()}", 1, FileOptions.DeleteOnClose);
            return null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return $"Its folder cannot be written: {fault.GetBaseException().Message.Split(" : ")[0].TrimEnd('.')}.";
        }
    }
}
