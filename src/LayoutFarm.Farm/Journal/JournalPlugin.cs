using System.Collections.Immutable;
using Akka.Actor.Setup;
using Akka.Persistence;
using Akka.Persistence.Journal;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Farm.Threads;

namespace LayoutFarm.Farm.Journal;

/// <summary>What a <see cref="JournalActor"/> hands to Akka.Persistence for one row.</summary>
internal sealed record Payload(string Manifest, byte[] Message);

/// <summary>Gives an actor system's <see cref="JournalPlugin"/> its store.</summary>
internal sealed class JournalSetup(JournalStore store) : Setup
{
    public JournalStore Store => store;
}

/// <summary>
/// Akka.Persistence on a <see cref="JournalStore"/>. Akka's own SQL plugin can neither check a row, nor notice a missing one, nor
/// tie a write to the store's lock.
/// </summary>
internal sealed class JournalPlugin : AsyncWriteJournal
{
    public const string Settings = """
        akka.persistence {
          snapshot-store.plugin = akka.persistence.no-snapshot-store
          journal.plugin = akka.persistence.journal.farm
          journal.farm {
            class = "LayoutFarm.Farm.Journal.JournalPlugin, LayoutFarm.Farm"
            replay-filter.mode = off

            # A large problem or checkpoint takes its time. The supervisor paces the retries, and needs each failure's own cause.
            recovery-event-timeout = 120s
            circuit-breaker { call-timeout = 120s, max-failures = 1000000000 }
          }
        }
        """;

    private readonly JournalStore _store = Context.System.Settings.Setup.Get<JournalSetup>().Value.Store;

    // In order, so that an actor which starts afresh finds all that its predecessor had sent.
    private readonly TaskFactory _inTurn = new(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);

    public override Task<long> ReadHighestSequenceNrAsync(
        string persistenceId, long fromSequenceNr, CancellationToken cancellationToken) =>
        _inTurn.StartNew(() => _store.Read(table => table.ExtentOf(persistenceId).Last), cancellationToken);

    /// <summary>There are no snapshots, so every replay is of all that an actor has.</summary>
    public override Task ReplayMessagesAsync(
        IActorContext context, string persistenceId, long fromSequenceNr, long toSequenceNr, long max,
        Action<IPersistentRepresentation> recoveryCallback) => DedicatedThread.Run(() => _store.Read(table =>
    {
        Extent extent = table.ExtentOf(persistenceId) with { Last = toSequenceNr };
        foreach ((long number, object record) in table.Records(extent))
        {
            recoveryCallback(new Persistent(record, number, persistenceId));
        }

        return extent;
    }));

    protected override Task<IImmutableList<Exception>?> WriteMessagesAsync(
        IEnumerable<AtomicWrite> messages, CancellationToken cancellationToken)
    {
        IPersistentRepresentation[] written =
            [.. messages.SelectMany(all => (IEnumerable<IPersistentRepresentation>)all.Payload)];
        return _inTurn.StartNew(Append, cancellationToken);

        IImmutableList<Exception>? Append()
        {
            _store.Write(table => table.Append([.. written.Select(Seal)]));
            return null;
        }
    }

    protected override Task DeleteMessagesToAsync(string persistenceId, long toSequenceNr, CancellationToken cancellationToken) =>
        _inTurn.StartNew(() => _store.Write(table => table.Trim(persistenceId, toSequenceNr)), cancellationToken);

    private static Row Seal(IPersistentRepresentation row)
    {
        var payload = (Payload)row.Payload;
        return Row.Sealed(row.PersistenceId, row.SequenceNr, payload.Manifest, payload.Message);
    }
}
