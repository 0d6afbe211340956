using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary>Shows the progress of one edition of a study until it ends.</summary>
/// <param name="farm">Has the study.</param>
/// <param name="first">The study as it was submitted, or first seen.</param>
/// <param name="remote">Whether the farm is a coordinator elsewhere, whose restarts are waited out.</param>
internal sealed class StudyWatch(IFarm farm, StudyStatus first, bool remote)
{
    // Shorter notices the end sooner. Asking within the process costs next to nothing; a coordinator has other clients.
    private static readonly TimeSpan LocalPoll = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan RemotePoll = TimeSpan.FromMilliseconds(250);

    public IFarm Farm => farm;

    /// <summary>It throws if another study takes this one's place, since the user does not wait for that one.</summary>
    public async Task<StudyStatus> FollowAsync(CancellationToken cancellation)
    {
        using var progress = new ProgressLine();
        StudyStatus study = await LookAsync(cancellation);
        string? round = null;
        string? outage = null;
        bool heldUp = false;
        double fraction = 0;
        while (true)
        {
            if (study.Round is not null && study.Round != round)
            {
                // Clearing the bar makes room for a line that stays.
                progress.Dispose();
                Terminal.Note(round is null ? Opening(study) : study.Round);
                round = study.Round;
            }

            if (study.State is not (StudyState.Running or StudyState.Paused))
            {
                return study;
            }

            if (study.Trouble is not null && !heldUp)
            {
                progress.Dispose();
                Terminal.Note(StudyStatusText.Trouble(study.Trouble));
            }

            heldUp = study.Trouble is not null;

            // Until a round is known, the stored runs have not been counted.
            fraction = study.Round is null ? fraction : study.Progress;
            if (round is not null || study.State == StudyState.Paused)
            {
                progress.Report(fraction, () => outage ?? StudyStatusText.Progress(study), heldUp || outage is not null);
            }

            await Task.Delay(remote ? RemotePoll : LocalPoll, cancellation);
            try
            {
                study = await LookAsync(cancellation);
                outage = null;
            }
            catch (FarmException refused) when (refused.Locked || (remote && refused.Refusal == Refusal.Unavailable))
            {
                outage = $"waiting: {refused.Message.TrimEnd('.')}";
            }
        }
    }

    private static string Opening(StudyStatus study) => $"{study.Name}: {Figure.Count(study.Runs.Total, "run")}"
        + (study.Runs.Reused > 0 ? $", {Figure.Whole(study.Runs.Reused)} already stored" : "") + $". {study.Round}";

    private async Task<StudyStatus> LookAsync(CancellationToken cancellation)
    {
        StudyStatus study = await farm.StudyAsync(first.Id, cancellation);
        if (study.Edition == first.Edition)
        {
            return study;
        }

        string kept = study.Earlier > first.Earlier
            ? $" \"layoutfarm results {study.Id} --earlier {first.Earlier + 1}\" fetches what yours had by then."
            : "";
        throw new FarmException(Refusal.Conflict, $"{study.Id} was replaced by another submission while you waited.{kept}");
    }
}
