namespace LayoutFarm.Farm.Journal;

/// <summary>
/// The database of a journal, with a lock that the system takes back from a dead holder. Only the holder may found a
/// cluster or run the coordinator, so one store never serves two of either.
/// </summary>
internal abstract class JournalStore : IDisposable
{
    /// <summary>The name that Akka.Persistence.Sql knows the database by.</summary>
    public abstract string Provider { get; }

    /// <summary>May hold a password; <see cref="object.ToString"/> never does.</summary>
    public abstract string ConnectionString { get; }

    public abstract bool Held { get; }

    /// <summary>What must stay out of logs.</summary>
    public virtual string? Password => null;

    /// <summary>The store that a user names: a PostgreSQL URL, or else an SQLite file.</summary>
    public static JournalStore At(string location, string place) => location.Split("://") switch
    {
        ["postgresql" or "postgres", _, ..] => new PostgresStore(PostgresStore.ParseUrl(location, place)),
        [{ Length: > 0 }] => new SqliteStore(location),
        _ => throw new InputException(place, "the store is a file's name, or a URL that starts with postgresql://."),
    };

    public string Complaint(Exception fault) =>
        $"The journal in {this} cannot be used: {fault.GetBaseException().Message.TrimEnd('.')}.";

    /// <summary>
    /// Takes the lock, or confirms that it is still held. False if another holds it; throws if the database is down.
    /// </summary>
    public abstract Task<bool> TryHoldAsync();

    public abstract void Release();

    public void Dispose() => Release();
}
