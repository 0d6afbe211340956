using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Results;

namespace LayoutFarm.Farm.Coordination;

/// <summary>All that the aggregator needs to write a study's results. Both parts are immutable.</summary>
internal sealed record AggregateResults(Func<StudyProgress> Progress, StoredRuns Stored);

/// <summary>Turns stored runs into result files. It serves one request at a time, which bounds its memory.</summary>
internal sealed class Aggregator : ReceiveActor
{
    public Aggregator() => ReceiveAsync<AggregateResults>(request => DedicatedThread.Run(() =>
    {
        StudyResults results = request.Progress().Advance(request.Stored).Results(request.Stored);
        return new RenderedResults(ResultFiles.Render(results), results.Complete);
    }).PipeTo(Sender));
}
