using LayoutFarm.Formats;

namespace LayoutFarm.Farm;

/// <summary>A study's result files, by their paths within the results folder.</summary>
internal sealed record RenderedResults(IReadOnlyList<ResultFile> Files, bool Complete);

/// <summary>Turns stored runs into result files. It serves one request at a time, which bounds its memory.</summary>
internal sealed class Aggregator : ReceiveActor
{
    public Aggregator() => ReceiveAsync<Aggregate>(request => OwnThread.Run(() =>
    {
        StudyResults results = request.Course().Advance(request.Stored).Results(request.Stored);
        return new RenderedResults(ResultFiles.Render(results), results.Complete);
    }).PipeTo(Sender));
}
