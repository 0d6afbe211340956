using System.Collections.Concurrent;
using System.Diagnostics;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Editor.Working;

/// <summary>A search that shows its best layout as it goes.</summary>
/// <param name="task">What to search.</param>
/// <param name="show">Takes each better layout that there is time for, on a search thread and one at a time.</param>
internal sealed class SearchRun(SearchTask task, Action<Layout> show)
{
    // After a layout is shown, the next waits so many times as long as that took. Less would take the search's time.
    private const int Rest = 5;

    // Nobody can follow layouts that come faster.
    private static readonly TimeSpan LeastRest = TimeSpan.FromMilliseconds(250);

    private readonly ConcurrentDictionary<int, double> _progress = [];
    private readonly Lock _showing = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _nextShow;
    private double _shown = double.PositiveInfinity;

    /// <summary>The share of the budget that is spent.</summary>
    public double Progress => _progress.Values.Sum() / task.Islands;

    /// <summary>Searches on this thread and others. The result may be infeasible.</summary>
    /// <exception cref="OperationCanceledException">It was stopped before it had any layout.</exception>
    public SearchResult Run(int threads, CancellationToken stop) =>
        SearchResult.Of(task.Problem, LocalRing.RunUntilStopped(task, threads, AfterEpoch, stop));

    private void AfterEpoch(RingSegment segment)
    {
        foreach (IslandRunner island in segment.Islands)
        {
            _progress[island.Index] = island.Progress;
        }

        IslandRunner leader = segment.Islands.MinBy(island => island.BestObjective)!;
        lock (_showing)
        {
            TimeSpan began = _clock.Elapsed;
            if (leader.BestObjective < _shown && began >= _nextShow)
            {
                _shown = leader.BestObjective;
                show(leader.Outcome().Layout);
                _nextShow = _clock.Elapsed + LeastRest + Rest * (_clock.Elapsed - began);
            }
        }
    }
}
