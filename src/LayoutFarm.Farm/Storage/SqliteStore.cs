using System.Data.Common;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace LayoutFarm.Farm.Storage;

/// <summary>A journal in one file.</summary>
internal sealed class SqliteStore(string path) : JournalStore
{
    /// <summary>For every connection. On macOS, a plain fsync leaves the data in the drive's cache.</summary>
    public static readonly Verbatim Durable = new("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON");

    private const long IncrementalVacuum = 2;

    // How long a write waits for another program's lock. Shorter gives up the runs under way sooner.
    private const int LockedSeconds = 2 * PendingWrites.PatienceSeconds;

    private readonly string _fullPath = Path.GetFullPath(path);
    private readonly Lock _gate = new();
    private SqliteFile? _file;
    private string? _rescued;

    public string FullPath => _fullPath;

    public override bool Held => _file is not null;

    /// <summary>Our statements are sound, so an error in one means that the tables are not as they were made.</summary>
    public override bool IsDamage(Exception cause) =>
        cause is SqliteException { SqliteErrorCode: SQLITE_CORRUPT or SQLITE_NOTADB or SQLITE_ERROR };

    public override Task<bool> TryHoldAsync() =>
        Vanished() is { } loss ? Task.FromException<bool>(loss) : Task.FromResult(Held || TryOpen());

    public override IOException? Vanished()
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
            using var connection = new SqliteConnection(Address(SqliteOpenMode.ReadWrite));
            SqliteConnection.ClearPool(connection);
            _file?.Dispose();
            _file = null;
        }
    }

    public override string ToString() => path;

    /// <summary>Without the lock it opens the file read-only, so that looking at a damaged one changes nothing.</summary>
    public override DbConnection ConnectToRead() => Connect(Held ? SqliteOpenMode.ReadWrite : SqliteOpenMode.ReadOnly);

    protected override DbConnection ConnectToWrite()
    {
        SqliteConnection database = Held ? Connect(SqliteOpenMode.ReadWrite) : throw new IOException("its lock is given up");
        database.Execute($"{Durable}");
        return database;
    }

    protected override DbTransaction BeginReading(DbConnection database) =>
        ((SqliteConnection)database).BeginTransaction(deferred: true);

    protected override bool IsLock(Exception cause) => cause is SqliteException { SqliteErrorCode: SQLITE_BUSY or SQLITE_LOCKED };

    /// <summary>A file of version 1 has to be rewritten once before it can give pages back one by one.</summary>
    protected override void Shrink(DbConnection database)
    {
        if (database.Scalar($"PRAGMA auto_vacuum") is not IncrementalVacuum)
        {
            database.Execute($"PRAGMA auto_vacuum = INCREMENTAL; VACUUM");
        }

        // It frees a page for each row that is read.
        _ = database.Query($"PRAGMA incremental_vacuum").Count();
        database.Execute($"PRAGMA wal_checkpoint(TRUNCATE)");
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

    /// <summary>Neither mode makes a file, which would be an empty journal in place of one that was deleted.</summary>
    private string Address(SqliteOpenMode mode) => new SqliteConnectionStringBuilder
    {
        DataSource = _fullPath,
        Mode = mode,
        Pooling = mode == SqliteOpenMode.ReadWrite,
        DefaultTimeout = LockedSeconds,
    }.ToString();

    private SqliteConnection Connect(SqliteOpenMode mode)
    {
        var database = new SqliteConnection(Address(mode));
        database.Open();
        return database;
    }

    /// <summary>A lock or a full disk may pass, and is thrown as it is. Anything else is for the user to mend.</summary>
    private bool TryOpen()
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_fullPath)!);
            _file = SqliteFile.TryOpen(_fullPath);
            if (Held)
            {
                Write(JournalSchema.Prepare);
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

            string cause = IsDamage(fault)
                ? $"It is damaged, or no journal: {fault.Message} {WayOutOfDamage}"
                : SystemsCause() ?? fault.Message;
            throw new InputException(path, $"the journal cannot be opened. {cause}");
        }
    }

    /// <summary>SQLite says only that it cannot open or write a file. The system says why.</summary>
    private string? SystemsCause()
    {
        try
        {
            using var trial = File.Create($"{_fullPath}.{Path.GetRandomFileName()}", 1, FileOptions.DeleteOnClose);
            return null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return $"Its folder cannot be written: {fault.GetBaseException().Message.Split(" : ")[0].TrimEnd('.')}.";
        }
    }
}
