using Akka.Persistence.Query;
using Akka.Persistence.Sql.Query;
using Akka.Streams;
using Akka.Streams.Dsl;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Transport;
using LayoutFarm.Layouts;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>A ledger's runs with their layouts. Reading a layout blocks, so this is for a thread of its own.</summary>
internal sealed class StoredRuns(IReadOnlyDictionary<RunKey, LedgerEntry> runs, Func<long, RunsStored> readEvent) : IStoredRuns
{
    private (long Number, RunsStored Event)? _latest;

    public IReadOnlyDictionary<RunKey, LedgerEntry> All => runs;

    public static StoredRuns InJournal(StudyLedger ledger, ActorSystem system, string persistenceId) => new(ledger.Runs, number =>
    {
        object? record = Read(system, persistenceId, number, number).SingleOrDefault();
        if (record is Chunk last)
        {
            var joiner = new ChunkJoiner();
            record = Read(system, persistenceId, number - last.Index, number).OfType<Chunk>()
                .Aggregate((object?)null, (_, chunk) => joiner.Add(persistenceId, chunk));
        }

        return record as RunsStored ?? throw new FarmException(Refusal.Broken, "A layout is no longer in the journal.");
    });

    public LedgerEntry? Find(RunKey run) => runs.GetValueOrDefault(run);

    public RunResult Result(RunKey run) => runs[run].Result;

    public Layout? Layout(RunKey run)
    {
        long number = runs[run].Event;
        if (_latest?.Number != number)
        {
            _latest = (number, readEvent(number));
        }

        return _latest.Value.Event.Runs.First(record => record.Key == run).Layout is { } bytes ? LayoutCodec.Decode(bytes) : null;
    }

    private static IEnumerable<object> Read(ActorSystem system, string persistenceId, long first, long last)
    {
        try
        {
            return PersistenceQuery.Get(system).ReadJournalFor<SqlReadJournal>(SqlReadJournal.Identifier)
                .CurrentEventsByPersistenceId(persistenceId, first, last)
                .Select(envelope => envelope.Event)
                .RunWith(Sink.Seq<object>(), system.Materializer())
                .GetAwaiter().GetResult();
        }
        catch (Exception exception)
        {
            throw new FarmException(Refusal.Unavailable, $"A layout cannot be read: {exception.GetBaseException().Message}");
        }
    }
}
