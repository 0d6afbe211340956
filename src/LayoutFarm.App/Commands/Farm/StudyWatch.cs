using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary>Shows a study's progress until it ends.</summary>
internal static class StudyWatch
{
    // Shorter notices the end sooner. Asking within the process costs next to nothing; a coordinator has other clients.
    private static readonly TimeSpan LocalPoll = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan RemotePoll = TimeSpan.FromMilliseconds(250);

    public static Task<StudyStatus> LocalAsync(IFarm farm, string id, CancellationToken cancellation) =>
        FollowAsync(farm, id, LocalPoll, patient: false, cancellation);

    /// <summary>Once a coordinator has answered, this waits out its restarts.</summary>
    public static Task<StudyStatus> RemoteAsync(IFarm farm, string id, CancellationToken cancellation) =>
        FollowAsync(farm, id, RemotePoll, patient: true, cancellation);

    private static async Task<StudyStatus> FollowAsync(
        IFarm farm, string id, TimeSpan pause, bool patient, CancellationToken cancellation)
    {
        using var progress = new ProgressLine();
        StudyStatus study = await farm.StudyAsync(id, cancellation);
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

            await Task.Delay(pause, cancellation);
            try
            {
                study = await farm.StudyAsync(id, cancellation);
                outage = null;
            }
            catch (FarmException refused) when (refused.Locked || (patient && refused.Refusal == Refusal.Unavailable))
            {
                outage = $"waiting: {refused.Message.TrimEnd('.')}";
            }
        }
    }

    private static string Opening(StudyStatus study) => $"{study.Name}: {Figure.Count(study.Runs.Total, "run")}"
        + (study.Runs.Reused > 0 ? $", {Figure.Whole(study.Runs.Reused)} already stored" : "") + $". {study.Round}";
}
