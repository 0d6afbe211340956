using System.Web;
using Npgsql;

namespace LayoutFarm.Farm.Journal;

/// <summary>A journal in PostgreSQL, locked by an advisory lock that lasts as long as the session that took it.</summary>
internal sealed class PostgresStore(NpgsqlConnectionStringBuilder database) : JournalStore
{
    // Shorter notices a lost database sooner, and gives up on one that is only slow.
    private const int TimeoutSeconds = 5;

    // The server ends a session that has been silent for ten seconds, and so frees the lock of a frozen or cut-off holder.
    private const string TakeLock = "SET idle_session_timeout = '10s'; SELECT pg_try_advisory_lock(7410, 1)";

    private static readonly Dictionary<string, string> Parameters = new()
    {
        ["sslmode"] = "SSL Mode",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
    };

    private readonly SemaphoreSlim _gate = new(1);
    private NpgsqlConnection? _session;

    public override string Provider => LinqToDB.ProviderName.PostgreSQL15;

    public override string ConnectionString => database.ConnectionString;

    public override string? Password => database.Password;

    public override bool Held => _session is not null;

    /// <summary>Reads <c>postgresql://user:password@host:port/database?sslmode=...</c>. No message repeats the URL.</summary>
    public static NpgsqlConnectionStringBuilder ParseUrl(string text, string place)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out Uri? url) || url.Host.Length == 0 || url.AbsolutePath.Length < 2)
        {
            throw new InputException(
                place, "write the store as postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with %XX for symbols.");
        }

        string[] login = [.. url.UserInfo.Split(':', 2, StringSplitOptions.RemoveEmptyEntries).Select(Uri.UnescapeDataString)];
        var database = new NpgsqlConnectionStringBuilder
        {
            Host = url.IdnHost,
            Port = url.Port > 0 ? url.Port : NpgsqlConnection.DefaultPort,
            Database = Uri.UnescapeDataString(url.AbsolutePath[1..]),
            Username = login.ElementAtOrDefault(0),
            Password = login.ElementAtOrDefault(1),
            GssEncryptionMode = GssEncryptionMode.Disable,
            Timeout = TimeoutSeconds,
        };
        var query = HttpUtility.ParseQueryString(url.Query);
        foreach (string? name in query.AllKeys)
        {
            try
            {
                database[Parameters[name ?? ""]] = name == "sslmode" ? query[name]!.Replace("-", "") : query[name];
            }
            catch (Exception error) when (error is KeyNotFoundException or ArgumentException)
            {
                throw new InputException(
                    place, $"the URL's parameters are {string.Join(", ", Parameters.Keys)}, with the values of psql.");
            }
        }

        return database;
    }

    public override async Task<bool> TryHoldAsync()
    {
        await _gate.WaitAsync();
        NpgsqlConnection session = _session
            ?? new(new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false }.ToString());
        bool held = false;
        try
        {
            await (Held ? Task.CompletedTask : session.OpenAsync());
            await using var command = new NpgsqlCommand(Held ? "SELECT true" : TakeLock, session);
            command.CommandTimeout = TimeoutSeconds;
            return held = await command.ExecuteScalarAsync() is true;
        }
        finally
        {
            _session = held ? session : null;
            _gate.Release();
            await (held ? ValueTask.CompletedTask : session.DisposeAsync());
        }
    }

    public override void Release()
    {
        _gate.Wait();
        _session?.Dispose();
        _session = null;
        _gate.Release();
    }

    public override string ToString() => $"postgresql://{database.Host}:{database.Port}/{database.Database}";
}
