using System.Data.Common;
using System.Runtime.Serialization;
using LayoutFarm.Farm.Messages;
using LinqToDB;
using LinqToDB.Data;

namespace LayoutFarm.Farm.Journal;

/// <summary>
/// The database of a journal, with a lock that the system takes back from a dead holder. Only the holder may found a
/// cluster or run the coordinator, so one store never serves two of either. Akka.Persistence writes and replays the records;
/// this does what it cannot.
/// </summary>
internal abstract class JournalStore : IDisposable
{
    /// <summary>A smaller trial write could fit where no batch of runs does.</summary>
    private const int LeastProbeBytes = 64 << 10;

    /// <summary>How to connect. It may hold a password; <see cref="object.ToString"/> never does.</summary>
    public abstract DataOptions Connection { get; }

    public abstract bool Held { get; }

    /// <summary>What must stay out of logs.</summary>
    public virtual string? Password => null;

    public PendingWrites Writes { get; } = new();

    /// <summary>Null unless a write has been under way for too long.</summary>
    public string? Stall => Writes.Overdue is { } waited
        ? $"the journal in {this} has not finished a write for {(int)waited.TotalSeconds} s; another program may have locked it"
        : null;

    /// <summary>A query for the number of tables named journal.</summary>
    protected abstract string CountJournalTables { get; }

    /// <summary>The store that a user names: a PostgreSQL URL, or else an SQLite file.</summary>
    public static JournalStore At(string location, string place) => location.Split("://") switch
    {
        ["postgresql" or "postgres", _, ..] =>
            new PostgresStore(PostgresUrl.Parse(location, place, Environment.GetEnvironmentVariable)),
        [{ Length: > 0 }] => new SqliteStore(location),
        _ => throw new InputException(place, "the store is a file's name, or a URL that starts with postgresql://."),
    };

    public FarmException Complaint(Exception fault)
    {
        Exception cause = fault.GetBaseException();
        string why = IsLock(cause) ? "another program has locked it" : cause.Message.Split('\n')[0].Trim().TrimEnd('.');
        return new(Refusal.Unavailable, $"The journal in {this} cannot be used: {why}.") { Locked = IsLock(cause) };
    }

    /// <summary>Whether a failure to read lies in the records themselves, so that trying again cannot help.</summary>
    public virtual bool IsDamage(Exception cause) => cause is SerializationException or InvalidCastException;

    /// <summary>
    /// Takes the lock, or confirms that it is still held. False if another holds it; throws if the database cannot be used.
    /// </summary>
    public abstract Task<bool> TryHoldAsync();

    /// <summary>Why a write that has just succeeded is lost all the same; null if it is safe.</summary>
    public virtual IOException? Loss() => null;

    /// <summary>Writes so many bytes and deletes them again. It throws where a real write would.</summary>
    public virtual void Probe(long bytes)
    {
        const string Row = "layoutfarm/probe";
        using var database = new DataConnection(Connection) { CommandTimeout = PendingWrites.PatienceSeconds };
        if (database.Execute<long>(CountJournalTables) == 0)
        {
            database.Execute("CREATE TABLE IF NOT EXISTS layoutfarm_probe (nothing_kept INTEGER)");
            database.Execute("DROP TABLE layoutfarm_probe");
            return;
        }

        // Random bytes, since a database may compress others to nothing.
        byte[] filler = new byte[Math.Clamp(bytes, LeastProbeBytes, Checkpoint.MostBytes / 2)];
        Random.Shared.NextBytes(filler);
        Delete(database, "journal", Row);
        database.Execute(
            "INSERT INTO journal (created, deleted, persistence_id, sequence_number, message) VALUES (0, true, @id, 1, @bytes)",
            new DataParameter("id", Row),
            new DataParameter("bytes", filler, DataType.VarBinary));
        Delete(database, "journal", Row);
    }

    /// <summary>The persistence ids that have records.</summary>
    public string[] Writers()
    {
        using var database = new DataConnection(Connection);
        return [.. database.Query<string>("SELECT DISTINCT persistence_id FROM journal")];
    }

    /// <summary>Deletes every record of an actor that has stopped. Akka's own deletion would keep the last.</summary>
    public void Erase(string persistenceId)
    {
        using var database = new DataConnection(Connection) { CommandTimeout = 0 };
        Delete(database, "snapshot", persistenceId);
        Delete(database, "journal", persistenceId);
    }

    /// <summary>Gives the space of deleted records back. It returns why it could not, if so.</summary>
    public string? Shrink()
    {
        try
        {
            using var database = new DataConnection(Connection) { CommandTimeout = 0 };
            Shrink(database);
            return null;
        }
        catch (DbException fault)
        {
            return fault.Message;
        }
    }

    public abstract void Release();

    public void Dispose() => Release();

    protected virtual bool IsLock(Exception cause) => false;

    protected abstract void Shrink(DataConnection database);

    private static void Delete(DataConnection database, string table, string persistenceId) =>
        database.Execute($"DELETE FROM {table} WHERE persistence_id = @id", new DataParameter("id", persistenceId));
}
