using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Coordination;

/// <summary>All that the aggregator needs to write the results of one edition of a study.</summary>
internal sealed record AggregateResults(
    string Id, StudyEdition Edition, Func<StudyProgress> Progress, StoredRuns Stored, string? Damage);

/// <summary>Turns stored runs into result files. It serves one request at a time, which bounds its memory.</summary>
internal sealed class Aggregator : ReceiveActor
{
    public Aggregator(IActorRef scheduler) =>
        ReceiveAsync<AggregateResults>(request => RenderAsync(request, scheduler).PipeTo(Sender));

    private static async Task<RenderedResults> RenderAsync(AggregateResults request, IActorRef scheduler)
    {
        IReadOnlyDictionary<RunKey, Checkpoint> saved = request.Edition.Unfinished
            ?? (await scheduler.Ask<SavedRuns>(new SaveRuns(request.Id), SaveRuns.Patience)).Checkpoints;
        return await DedicatedThread.Run(() =>
        {
            StudyProgress progress = request.Progress().Advance(request.Stored);
            StudyResults results = progress.Results(request.Stored);
            results = results with
            {
                Complete = results.Complete && request.Damage is null,
                Unfinished = UnfinishedRuns.Best(results, progress.Missing, saved),
            };
            return new RenderedResults(ResultFiles.Render(results), results.Complete)
            {
                Edition = request.Edition.Id,
                Damage = request.Damage,
            };
        });
    }
}
