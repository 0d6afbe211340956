using Akka.Persistence.Query;
using Akka.Persistence.Sql.Query;
using Akka.Streams;
using Akka.Streams.Dsl;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Layouts;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>A ledger's runs with their layouts. Reading a layout blocks, so this is for a thread of its own.</summary>
internal sealed class StoredRuns(StudyLedger ledger, Func<long, RunsStored> readEvent) : IStoredRuns
{
    private (long Number, RunsStored Event)? _latest;

    public static StoredRuns InJournal(StudyLedger ledger, ActorSystem system, string persistenceId) => new(ledger, number =>
    {
        try
        {
            return (RunsStored)PersistenceQuery.Get(system).ReadJournalFor<SqlReadJournal>(SqlReadJournal.Identifier)
                .CurrentEventsByPersistenceId(persistenceId, number, number)
                .RunWith(Sink.First<EventEnvelope>(), system.Materializer())
                .GetAwaiter().GetResult().Event;
        }
        catch (Exception exception)
        {
            throw new FarmException(Refusal.Unavailable, $"A layout cannot be read: {exception.GetBaseException().Message}");
        }
    });

    public LedgerEntry? Find(RunKey run) => ledger.Runs.GetValueOrDefault(run);

    public RunResult Result(RunKey run) => ledger.Runs[run].Result;

    public Layout? Layout(RunKey run)
    {
        long number = ledger.Runs[run].Event;
        if (_latest?.Number != number)
        {
            _latest = (number, readEvent(number));
        }

        return _latest.Value.Event.Runs.First(record => record.Key == run).Layout is { } bytes ? LayoutCodec.Decode(bytes) : null;
    }
}
