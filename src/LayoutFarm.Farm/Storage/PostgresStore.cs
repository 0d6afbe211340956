using System.Data;
using System.Data.Common;
using LayoutFarm.Farm.Threads;
using Npgsql;

namespace LayoutFarm.Farm.Storage;

/// <summary>
/// A journal in PostgreSQL, locked by an advisory lock that lasts as long as the session that took it. A holder that is frozen
/// in mid-write never commits after another has taken over: the new one ends its open writes, and later ones find the lock gone.
/// </summary>
internal sealed class PostgresStore(NpgsqlConnectionStringBuilder address) : JournalStore
{
    // Shorter notices a lost database sooner, and gives up on one that is only slow.
    private const int TimeoutSeconds = 5;

    // A table is rewritten, and locked meanwhile, to give its space back. A larger one only reuses the space itself.
    private const long MostRewrittenBytes = 1 << 30;

    // The server ends a session that has been silent this long, and so frees the lock of a frozen or cut-off holder.
    private static readonly Verbatim MostSilence = new("'10s'");

    // The keys of the advisory locks: the store's own, and one that every open write shares.
    private static readonly Verbatim StoreLock = new("7410, 1"), WriteLock = new("7410, 2");

    private readonly string _address = new NpgsqlConnectionStringBuilder(address.ToString()) { Timeout = TimeoutSeconds }
        .ToString();

    private readonly Lock _gate = new();
    private NpgsqlConnection? _session;

    // A further lock of the session's, by which a write can tell that it is this session which still holds the store.
    private long _term;

    public override string? Password => address.Password;

    public override bool Held => _session is not null;

    public override bool IsDamage(Exception cause) =>
        cause is PostgresException { SqlState: PostgresErrorCodes.DataCorrupted or PostgresErrorCodes.IndexCorrupted };

    public override Task<bool> TryHoldAsync() => DedicatedThread.Run(() => TryHold(prepare: true));

    /// <summary>Takes the lock, or confirms it. It must be confirmed every few seconds.</summary>
    public bool TryHold(bool prepare)
    {
        lock (_gate)
        {
            NpgsqlConnection session = _session ?? new(
                new NpgsqlConnectionStringBuilder(_address) { Pooling = false, CommandTimeout = TimeoutSeconds }.ToString());
            bool held = false;
            try
            {
                if (!Held)
                {
                    session.Open();
                }

                if (session.Scalar($"SELECT current_setting('transaction_read_only')") is "on")
                {
                    throw new NpgsqlException("the database is read-only");
                }

                return held = Held || Take(session, prepare);
            }
            finally
            {
                _session = held ? session : null;
                (held ? null : session)?.Dispose();
            }
        }
    }

    public override void Release()
    {
        lock (_gate)
        {
            _session?.Dispose();
            _session = null;
        }
    }

    public override string ToString() => $"postgresql://{address.Host}/{address.Database}";

    /// <summary>A session keeps the settings that it began with, such as read-only, so none is kept after a failure.</summary>
    public override void Probe(long bytes)
    {
        NpgsqlConnection.ClearAllPools();
        base.Probe(bytes);
    }

    public override DbConnection ConnectToRead()
    {
        var database = new NpgsqlConnection(_address);
        database.Open();
        return database;
    }

    protected override DbConnection ConnectToWrite() => ConnectToRead();

    protected override DbTransaction BeginReading(DbConnection database) =>
        database.BeginTransaction(IsolationLevel.RepeatableRead);

    /// <summary>It makes itself known before it asks, so a write that gets a yes is one that a successor will end.</summary>
    protected override DbTransaction BeginWriting(DbConnection database)
    {
        DbTransaction transaction = database.BeginTransaction();
        object? termIsOver = database.Scalar(
            $"SELECT pg_try_advisory_xact_lock_shared({_term}) FROM pg_advisory_xact_lock_shared({WriteLock})");
        return termIsOver is false ? transaction : throw new NpgsqlException("this coordinator has lost its lock");
    }

    protected override void Shrink(DbConnection database)
    {
        long left = (long)database.Scalar($"SELECT coalesce(sum(octet_length(message)), 0) FROM journal")!;

        // While it waited for a reader, such as a backup, it would hold up every write.
        database.Execute($"SET lock_timeout = '2s'");
        database.ExecutePatiently($"VACUUM {new Verbatim(left <= MostRewrittenBytes ? "FULL" : "")} journal");
    }

    private bool Take(NpgsqlConnection session, bool prepare)
    {
        session.Execute($"SET idle_session_timeout = {MostSilence}; SET idle_in_transaction_session_timeout = {MostSilence}");
        if (session.Scalar($"SELECT pg_try_advisory_lock({StoreLock})") is not true)
        {
            return false;
        }

        _term = Random.Shared.NextInt64();
        session.Execute($"SELECT pg_advisory_lock({_term})");
        session.Execute($"""
            SELECT pg_terminate_backend(pid, {TimeoutSeconds * 1000L}) FROM pg_locks
            WHERE locktype = 'advisory' AND (classid, objid) = ({WriteLock}) AND objsubid = 2
                AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
            """);
        if (prepare)
        {
            // On this session, which would otherwise fall silent during a long upgrade.
            using DbTransaction upgrade = session.BeginTransaction();
            JournalSchema.Prepare(new JournalTable(session));
            upgrade.Commit();
            Probe(0);
        }

        return true;
    }
}
