using System.Data.Common;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Layouts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>A ledger's runs with their layouts. Reading a layout blocks, so this is for a thread of its own.</summary>
internal sealed class StoredRuns(IReadOnlyDictionary<RunKey, LedgerEntry> runs, Func<long, RunsStored> readEvent) : IStoredRuns
{
    private (long Number, RunsStored Event)? _latest;

    public IReadOnlyDictionary<RunKey, LedgerEntry> All => runs;

    /// <param name="ledger">Has the runs' figures.</param>
    /// <param name="store">Has their layouts.</param>
    /// <param name="writer">The study's persistence id.</param>
    /// <param name="lost">Gets all of the study's losses, if a layout has been damaged since the ledger was read.</param>
    public static StoredRuns InJournal(StudyLedger ledger, JournalStore store, string writer, Action<Loss[]> lost) =>
        new(ledger.Runs, number =>
        {
            try
            {
                if (store.Read(table => table.Record(writer, number)) is RunsStored stored)
                {
                    return stored;
                }

                lost(store.Read(table => table.Records(writer).Select(read => read.Record).OfType<Loss>().ToArray()));
                throw new FarmException(Refusal.Conflict, StudyLedger.Damaged($"Record {number} can no longer be read."));
            }
            catch (DbException fault)
            {
                FarmException complaint = store.Complaint(fault);
                throw store.IsDamage(fault) ? new FarmException(Refusal.Conflict, complaint.Message) : complaint;
            }
        });

    public LedgerEntry? Find(RunKey run) => runs.GetValueOrDefault(run);

    public RunResult Result(RunKey run) => runs[run].Result;

    public RunTiming Timing(RunKey run) => runs[run].Timing;

    public Layout? Layout(RunKey run) => Record(run).Layout is { } bytes ? LayoutCodec.Decode(bytes) : null;

    public Layout[] Front(RunKey run) => [.. Record(run).Front?.Select(LayoutCodec.Decode) ?? []];

    private RunRecord Record(RunKey run)
    {
        long number = runs[run].Event;
        if (_latest?.Number != number)
        {
            _latest = (number, readEvent(number));
        }

        return _latest.Value.Event.Runs.First(record => record.Key == run);
    }
}
