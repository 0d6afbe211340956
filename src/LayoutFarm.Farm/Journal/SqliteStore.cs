using Microsoft.Data.Sqlite;

namespace LayoutFarm.Farm.Journal;

/// <summary>A journal in one file, locked through a second file beside it.</summary>
internal sealed class SqliteStore(string path) : JournalStore
{
    private FileStream? _lock;

    public override string Provider => LinqToDB.ProviderName.SQLiteMS;

    public override string ConnectionString { get; } =
        new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(path) }.ToString();

    public override bool Held => _lock is not null;

    public override Task<bool> TryHoldAsync() => Task.FromResult(Held || TryOpen());

    public override void Release()
    {
        try
        {
            // With the write-ahead log folded in, the file can be copied alone.
            if (Held)
            {
                Execute("PRAGMA wal_checkpoint(TRUNCATE)");
            }
        }
        catch (SqliteException)
        {
            // The log then stays beside the file, and nothing is lost.
        }

        using var connection = new SqliteConnection(ConnectionString);
        SqliteConnection.ClearPool(connection);
        Interlocked.Exchange(ref _lock, null)?.Dispose();
    }

    public override string ToString() => path;

    private bool TryOpen()
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            _lock = TryLock(path + ".lock");
            if (Held)
            {
                Execute("PRAGMA journal_mode = WAL");
            }

            return Held;
        }
        catch (Exception exception) when (exception is SqliteException or IOException or UnauthorizedAccessException)
        {
            Release();
            throw new InputException(path, $"the journal cannot be opened. {exception.Message}");
        }
    }

    private void Execute(string sql)
    {
        using var connection = new SqliteConnection(ConnectionString);
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.ExecuteNonQuery();
    }

    private static FileStream? TryLock(string file)
    {
        try
        {
            return new FileStream(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(file))
        {
            return null;
        }
    }
}
