using System.Runtime.InteropServices;
using LayoutFarm.Formats.Files;
using Microsoft.Data.Sqlite;

namespace LayoutFarm.Farm.Storage;

/// <summary>
/// An SQLite file that this process alone holds. Its connection stays open, so it knows the file by more than its name.
/// </summary>
internal sealed class SqliteFile : IDisposable
{
    // A byte that no database reaches, for a lock that every hard link to the file shares.
    private const long LockedByte = 1L << 50;

    // SQLITE_FCNTL_HAS_MOVED
    private const int HasMoved = 20;

    // EWOULDBLOCK on Linux and on macOS, and ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION on Windows.
    private static readonly int[] HeldByAnother = [11, 35, unchecked((int)0x80070020), unchecked((int)0x80070021)];

    private readonly SqliteConnection _session;
    private FileStream? _beside;
    private FileStream? _itself;

    private SqliteFile(string path) => _session = Connect(path);

    /// <summary>Its path as SQLite has resolved it, without any symbolic link.</summary>
    public string Path { get; private set; } = "";

    /// <summary>Whether the path no longer leads to this file, or its write-ahead log is gone.</summary>
    public bool IsLost
    {
        get
        {
            int moved = 0;
            _ = FileControl(_session.Handle!, "main\0"u8.ToArray(), HasMoved, ref moved);
            return moved != 0 || !File.Exists($"{Path}-wal");
        }
    }

    /// <summary>Makes the file if there is none. Null if another process holds it.</summary>
    public static SqliteFile? TryOpen(string path) => Try(path, file => file.Open());

    /// <summary>Keeps coordinators off a file that may be too damaged to open. Null if one holds it.</summary>
    public static SqliteFile? TryLock(string path) => Try(path, file => file.Lock());

    /// <summary>A connection that is not yet open, and makes the file if there is none.</summary>
    public static SqliteConnection Connect(string path) => new(new SqliteConnectionStringBuilder
    {
        DataSource = path,
        Pooling = false,
        DefaultTimeout = PendingWrites.PatienceSeconds,
    }.ToString());

    /// <summary>Folds the write-ahead log into the file, wherever that now is, so that the file can be copied alone.</summary>
    public void Fold()
    {
        try
        {
            _session.Execute($"PRAGMA wal_checkpoint(TRUNCATE)");
        }
        catch (SqliteException)
        {
            // The log then stays beside the file, and nothing is lost.
        }
    }

    /// <summary>Copies the database, which works even after its file has been deleted.</summary>
    public void CopyTo(string path)
    {
        using SqliteConnection copy = Connect(path);
        copy.Open();
        KeepPrivate(path);
        _session.BackupDatabase(copy);
    }

    public void Dispose()
    {
        _session.Dispose();
        _itself?.Dispose();
        _beside?.Dispose();
    }

    private static SqliteFile? Try(string path, Action<SqliteFile> take)
    {
        var file = new SqliteFile(path);
        try
        {
            take(file);
            return file;
        }
        catch (Exception error)
        {
            file.Dispose();
            if (error is IOException && HeldByAnother.Contains(error.HResult))
            {
                return null;
            }

            throw;
        }
    }

    /// <summary>It will hold every study's plant, so no other user may read a new file. Its log gets the same mode.</summary>
    private static void KeepPrivate(string path)
    {
        if (!OperatingSystem.IsWindows() && new FileInfo(path).Length == 0)
        {
            File.SetUnixFileMode(path, AtomicFile.OwnerOnly);
        }
    }

    [DllImport("e_sqlite3", EntryPoint = "sqlite3_file_control")]
    private static extern int FileControl(SafeHandle database, byte[] name, int operation, ref int answer);

    private void Lock()
    {
        _session.Open();
        Path = _session.DataSource;
        _beside = new FileStream($"{Path}.lock", FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        LockItself();
    }

    private void Open()
    {
        Lock();
        KeepPrivate(Path);

        // Auto-vacuum takes effect only in a new file. The read at the end opens the log, and keeps it open.
        _session.Execute(
            $"{SqliteStore.Durable}; PRAGMA auto_vacuum = INCREMENTAL; PRAGMA journal_mode = WAL; PRAGMA user_version");

        // Until the log is open, SQLite gives up every lock of this process on the file after each statement.
        LockItself();
    }

    private void LockItself()
    {
        if (OperatingSystem.IsLinux())
        {
            _itself ??= new FileStream(Path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
            _itself.Lock(LockedByte, 1);
        }
    }
}
