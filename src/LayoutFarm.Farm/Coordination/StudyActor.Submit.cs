using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;

namespace LayoutFarm.Farm.Coordination;

// A submission may grow a study freely. It takes the place of another only when told to, and that one is kept as an edition.
internal sealed partial class StudyActor
{
    private void Review(SubmitStudy submit) => ReviewAsync(submit, _ledger.Edition, _ledger.RecipeKeys).PipeTo(Self, Sender);

    private async Task<Submission> ReviewAsync(SubmitStudy submit, StudyEdition? edition, IReadOnlySet<string> recipes)
    {
        Submission submission = await DedicatedThread.Run(() => Submission.Of(submit, edition, recipes, _methods));
        if (!submission.Displaces || !(submission.Grows || submit.Replace))
        {
            return submission;
        }

        SavedRuns saved = await _orders.Ask<SavedRuns>(new SaveRuns(_id), SaveRuns.Patience);
        return submission with
        {
            Unfinished = [.. saved.Checkpoints.Select(run =>
                new CheckpointSaved(_id, run.Key, run.Value.Best is null ? run.Value : run.Value with { Islands = [] }))],
        };
    }

    private void Revise(Submission submission)
    {
        IActorRef client = Sender;
        if (submission.Before?.Submission != _ledger.Edition?.Submission)
        {
            // Another has come in meanwhile.
            Review(submission.Request);
        }
        else if (_ledger.WouldReplace(submission) && !submission.Request.Replace)
        {
            string message = $"{_id} is another study, with runs that this one does not ask for. Choose another --id, or give "
                + "--replace, which keeps it as an earlier edition. Adding replicates or levels needs neither.";
            client.Tell(new Status.Failure(new FarmException(Refusal.Conflict, message)));
        }
        else if (_ledger.Decide(submission) is not { } revised)
        {
            Accept(submission.Request, submission.Outdated, client);
        }
        else
        {
            Store([revised], () =>
            {
                Enter(StudyState.Paused);
                Accept(submission.Request, outdated: null, client);
            });
        }
    }

    private void Accept(SubmitStudy submit, string? outdated, IActorRef client)
    {
        _study = _ledger.Edition!.Restore(submit.Study);
        RunCounts counts = StudyProgress.Start(_study).Counts;
        var entry = new StudyEntry(_id, _study.Name, DateTime.UtcNow, StudyState.Running, counts, null)
        {
            Revisions = _ledger.Edition.Revisions,
            Earlier = _ledger.EarlierCount,
            Edition = _ledger.Edition.Id,
        };
        Context.Parent.Tell(new StudySubmitted(submit, entry, outdated, client));
    }
}
