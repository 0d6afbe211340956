using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Coordination;

// A result is acknowledged only once it is in the journal. Until then its job holds its threads, and a crash runs it again.
internal sealed partial class StudyActor
{
    // Snapshots grow with the study, so they come at growing distances. Closer ones cost writes, and shorten a recovery.
    private const int FewestRunsPerSnapshot = 2_000;
    private const int MostReplayedPart = 8;

    private readonly List<(StoreRuns Request, IActorRef Scheduler)> _unwritten = [];
    private int _runsInSnapshot;
    private bool _writing;

    private void StoreThenAcknowledge(StoreRuns request)
    {
        _unwritten.Add((request, Sender));
        Write();
    }

    /// <summary>One write at a time: whatever arrives meanwhile makes the next batch.</summary>
    private void Write()
    {
        if (_writing || _unwritten.Count == 0)
        {
            return;
        }

        (StoreRuns Request, IActorRef Scheduler)[] batch = [.. _unwritten];
        _unwritten.Clear();
        _writing = true;
        if (_ledger.Decide(batch.SelectMany(waiting => waiting.Request.Runs)) is [_, ..] events)
        {
            PersistAllAsync(events, stored =>
            {
                Apply(stored);
                _round?.Count(stored.Runs);
            });
        }

        DeferAsync(new JobsAcknowledged([.. batch.Select(waiting => waiting.Request.Job)]), receipt =>
        {
            batch[^1].Scheduler.Tell(receipt);
            _writing = false;
            AfterWrite();
        });
    }

    private void AfterWrite()
    {
        if (_round is not null && _planning is null)
        {
            Context.Parent.Tell(_round.Report(_id));
            if (_round.Complete)
            {
                Plan();
            }
        }

        if (_ledger.Runs.Count - _runsInSnapshot >= Math.Max(FewestRunsPerSnapshot, _runsInSnapshot / MostReplayedPart))
        {
            _runsInSnapshot = _ledger.Runs.Count;
            SaveSnapshot(_ledger.Snapshot());
        }

        Write();
    }
}
