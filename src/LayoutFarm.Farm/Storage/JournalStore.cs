using System.Data.Common;
using System.Text.RegularExpressions;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Storage;

/// <summary>
/// The database of a journal, with a lock that the system takes back from a dead holder. Only the holder may write, found a
/// cluster or run the coordinator, so one store never serves two of any.
/// </summary>
internal abstract partial class JournalStore : IDisposable
{
    /// <summary>The writer of a trial row, which a crash may leave behind.</summary>
    public const string ProbeWriter = "layoutfarm/probe";

    /// <summary>A smaller trial write could fit where no batch of runs does.</summary>
    private const int LeastProbeBytes = 64 << 10;

    private readonly Lock _writing = new();

    public abstract bool Held { get; }

    /// <summary>What must stay out of logs. <see cref="object.ToString"/> never has it.</summary>
    public virtual string? Password => null;

    public PendingWrites Writes { get; } = new();

    /// <summary>Null unless a write has been under way for too long.</summary>
    public string? Stall => Writes.Overdue is { } waited
        ? $"the journal in {this} has not finished a write for {(int)waited.TotalSeconds} s; another program may have locked it"
        : null;

    public string WayOutOfDamage => $"Stop whatever uses it, and run \"layoutfarm store salvage {this}\".";

    /// <summary>The store that a user names: a PostgreSQL URL, or else an SQLite file. No message repeats the text.</summary>
    /// <param name="location">As the user gave it.</param>
    /// <param name="place">Where that was.</param>
    public static JournalStore At(string location, string place) => location.Split("://") switch
    {
        ["postgresql" or "postgres", _, ..] =>
            new PostgresStore(PostgresUrl.Parse(location, place, Environment.GetEnvironmentVariable)),
        [{ Length: > 0 }] when !ConnectionString().IsMatch(location) => new SqliteStore(location),
        _ => throw new InputException(place, "the store is a file's name, or a URL such as postgresql://USER@HOST:PORT/DATABASE, "
            + "with the password in PGPASSWORD. No other form of connection string is taken."),
    };

    public FarmException Complaint(Exception fault)
    {
        Exception cause = fault.GetBaseException();
        string why = IsLock(cause) ? "another program has locked it" : cause.Message.Split('\n')[0].Trim().TrimEnd('.');
        string message = IsDamage(cause) ? $"is damaged: {why}. {WayOutOfDamage}" : $"cannot be used: {why}.";
        return new(Refusal.Unavailable, $"The journal in {this} {message}") { Locked = IsLock(cause) };
    }

    /// <summary>Whether a failure lies in what is stored, so that trying again cannot help.</summary>
    public abstract bool IsDamage(Exception cause);

    /// <summary>
    /// Takes the lock and brings the journal up to date, or confirms that the lock is still held. False if another holds it;
    /// throws if the database cannot be used.
    /// </summary>
    public abstract Task<bool> TryHoldAsync();

    /// <summary>Why a write that has just succeeded is lost all the same; null if it is safe.</summary>
    public virtual IOException? Vanished() => null;

    /// <summary>Reads the journal as it is at one moment. It needs no lock, and changes nothing.</summary>
    public T Read<T>(Func<JournalTable, T> read)
    {
        using DbConnection database = ConnectToRead();
        using DbTransaction moment = BeginReading(database);
        return read(new JournalTable(database));
    }

    /// <summary>Makes all the changes or none, and returns once they are safe.</summary>
    public void Write(Action<JournalTable> write) => Alone(database =>
    {
        using DbTransaction transaction = BeginWriting(database);
        write(new JournalTable(database));
        transaction.Commit();
    });

    /// <summary>Writes so many bytes and deletes them again. It throws where a real write would.</summary>
    public virtual void Probe(long bytes)
    {
        var place = new Extent(ProbeWriter, 1, 1);

        // Random bytes, since a database may compress others to nothing.
        byte[] filler = new byte[Math.Clamp(bytes, LeastProbeBytes, Checkpoint.MostBytes / 2)];
        Random.Shared.NextBytes(filler);
        Write(table =>
        {
            table.Delete(place);
            table.Insert(Row.Sealed(place.Writer, place.First, "", filler));
        });
        Write(table => table.Delete(place));
    }

    /// <summary>Gives the space of deleted records back. It returns why it could not, if so.</summary>
    public string? Shrink()
    {
        try
        {
            Alone(Shrink);
            return null;
        }
        catch (DbException fault)
        {
            return fault.Message;
        }
    }

    public abstract void Release();

    public void Dispose() => Release();

    public abstract DbConnection ConnectToRead();

    protected abstract DbConnection ConnectToWrite();

    protected abstract DbTransaction BeginReading(DbConnection database);

    protected virtual DbTransaction BeginWriting(DbConnection database) => database.BeginTransaction();

    protected virtual bool IsLock(Exception cause) => false;

    protected abstract void Shrink(DbConnection database);

    // The keywords of Npgsql and psql, USER:PASSWORD@HOST, or a URL that lacks a slash. Any would make a file of that name.
    [GeneratedRegex(
        @"(^|[;\s/\\'""])(host|hostaddr|server|data source|dbname|database|user|username|user id|password|pwd|service)\s*="
        + @"|:[^\\/]*@|(^|[/\\])postgres(ql)?:",
        RegexOptions.IgnoreCase)]
    private static partial Regex ConnectionString();

    /// <summary>Writers take turns here, since SQLite would have them poll for its lock.</summary>
    private void Alone(Action<DbConnection> work)
    {
        lock (_writing)
        {
            using DbConnection database = ConnectToWrite();
            work(database);
        }
    }
}
