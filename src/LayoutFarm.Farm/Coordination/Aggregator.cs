using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Results;

namespace LayoutFarm.Farm.Coordination;

/// <summary>All that the aggregator needs to write a study's results.</summary>
internal sealed record AggregateResults(string Id, Func<StudyProgress> Progress, StoredRuns Stored);

/// <summary>Turns stored runs into result files. It serves one request at a time, which bounds its memory.</summary>
internal sealed class Aggregator : ReceiveActor
{
    public Aggregator(IActorRef scheduler) =>
        ReceiveAsync<AggregateResults>(request => RenderAsync(request, scheduler).PipeTo(Sender));

    private static async Task<RenderedResults> RenderAsync(AggregateResults request, IActorRef scheduler)
    {
        SavedRuns saved = await scheduler.Ask<SavedRuns>(new SaveRuns(request.Id), TimeSpan.FromMinutes(5));
        return await DedicatedThread.Run(() =>
        {
            StudyProgress progress = request.Progress().Advance(request.Stored);
            StudyResults results = progress.Results(request.Stored);
            results = results with { Unfinished = UnfinishedRuns.Best(results, progress.Missing, saved.Checkpoints) };
            return new RenderedResults(ResultFiles.Render(results), results.Complete);
        });
    }
}
