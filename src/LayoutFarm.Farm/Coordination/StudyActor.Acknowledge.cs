using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Coordination;

// A result is acknowledged only once it is in the journal. Until then its job holds its threads, and a crash runs it again.
internal sealed partial class StudyActor
{
    private readonly List<(StoreRuns Request, IActorRef Scheduler)> _unwritten = [];
    private bool _writing;
    private bool _closing;

    private void StoreThenAcknowledge(StoreRuns request)
    {
        _unwritten.Add((request, Sender));
        Write();
    }

    /// <summary>A write that outlived its actor would land among the records of the next.</summary>
    private void Close()
    {
        _closing = true;
        Write();
    }

    /// <summary>One write at a time: whatever arrives meanwhile makes the next batch.</summary>
    private void Write()
    {
        if (_writing)
        {
            return;
        }

        if (_closing)
        {
            Context.Stop(Self);
        }
        else if (_unwritten.Count > 0)
        {
            (StoreRuns Request, IActorRef Scheduler)[] batch = [.. _unwritten];
            _unwritten.Clear();
            _writing = true;
            StoreInBackground(_ledger.Decide(batch.SelectMany(waiting => waiting.Request.Runs)), () =>
            {
                batch[^1].Scheduler.Tell(new JobsAcknowledged([.. batch.Select(waiting => waiting.Request.Job)]));
                _writing = false;
                AfterWrite();
            });
        }
    }

    private void AfterWrite()
    {
        if (_round is not null && _planning is null)
        {
            Context.Parent.Tell(_round.Report(_id));
            if (_round.Complete || _ledger.CodeChange is not null)
            {
                Plan();
            }
        }

        Write();
    }
}
