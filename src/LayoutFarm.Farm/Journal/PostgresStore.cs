using LinqToDB;
using LinqToDB.Data;
using Npgsql;

namespace LayoutFarm.Farm.Journal;

/// <summary>A journal in PostgreSQL, locked by an advisory lock that lasts as long as the session that took it.</summary>
internal sealed class PostgresStore(NpgsqlConnectionStringBuilder database) : JournalStore
{
    // Shorter notices a lost database sooner, and gives up on one that is only slow.
    private const int TimeoutSeconds = 5;

    // A table is rewritten, and locked meanwhile, to give its space back. A larger one only reuses the space itself.
    private const long MostRewrittenBytes = 1 << 30;

    // The server ends a session that has been silent for ten seconds, and so frees the lock of a frozen or cut-off holder.
    private const string TakeLock = "SET idle_session_timeout = '10s'; SELECT pg_try_advisory_lock(7410, 1)";
    private const string IsReadOnly = "SELECT current_setting('transaction_read_only') = 'on'";

    private readonly string _address = new NpgsqlConnectionStringBuilder(database.ToString()) { Timeout = TimeoutSeconds }
        .ToString();

    private readonly SemaphoreSlim _gate = new(1);
    private NpgsqlConnection? _session;

    public override DataOptions Connection =>
        field ??= new DataOptions().UseConnectionString(ProviderName.PostgreSQL15, _address);

    public override string? Password => database.Password;

    public override bool Held => _session is not null;

    protected override string CountJournalTables => "SELECT count(to_regclass('journal'))";

    public override bool IsDamage(Exception cause) =>
        base.IsDamage(cause) || cause is PostgresException { SqlState: PostgresErrorCodes.DataCorrupted };

    public override async Task<bool> TryHoldAsync()
    {
        await _gate.WaitAsync();
        NpgsqlConnection session = _session ?? new(new NpgsqlConnectionStringBuilder(_address) { Pooling = false }.ToString());
        bool held = false;
        try
        {
            if (!Held)
            {
                await session.OpenAsync();
            }

            if (await AskAsync(session, IsReadOnly))
            {
                throw new NpgsqlException("the database is read-only");
            }

            return held = Held || await TakeAsync(session);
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

    public override string ToString() => $"postgresql://{database.Host}/{database.Database}";

    /// <summary>A session keeps the settings that it began with, such as read-only, so none is kept after a failure.</summary>
    public override void Probe(long bytes)
    {
        NpgsqlConnection.ClearAllPools();
        base.Probe(bytes);
    }

    protected override void Shrink(DataConnection database)
    {
        long left = database.Execute<long>("SELECT coalesce(sum(octet_length(message)), 0) FROM journal");
        database.Execute($"VACUUM {(left <= MostRewrittenBytes ? "FULL" : "")} journal, snapshot");
    }

    private static async Task<bool> AskAsync(NpgsqlConnection session, string question)
    {
        await using var command = new NpgsqlCommand(question, session) { CommandTimeout = TimeoutSeconds };
        return await command.ExecuteScalarAsync() is true;
    }

    private async Task<bool> TakeAsync(NpgsqlConnection session)
    {
        bool taken = await AskAsync(session, TakeLock);
        if (taken)
        {
            Probe(0);
        }

        return taken;
    }
}
