using System.Collections.Concurrent;
using LayoutFarm.App.Output;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary>A search in this process that shows its progress, and that keeps its best layout when it is interrupted.</summary>
internal static class InterruptibleSearch
{
    /// <param name="task">What to search.</param>
    /// <param name="threads">At most.</param>
    /// <param name="showsBest">False where no one figure tells how good the result is.</param>
    /// <param name="cancellation">Ends it early.</param>
    public static IslandOutcome[] Run(SearchTask task, int threads, bool showsBest, CancellationToken cancellation)
    {
        var latest = new ConcurrentDictionary<RingSegment, (double Progress, long Evaluations, double Best)>();
        using var progress = new ProgressLine();
        progress.Report(0, Detail);
        return LocalRing.RunUntilStopped(task, threads, AfterEpoch, cancellation);

        // Each thread reads only its own islands, between their epochs.
        void AfterEpoch(RingSegment segment)
        {
            IReadOnlyList<IslandRunner> islands = segment.Islands;
            latest[segment] = (
                islands.Sum(island => island.Progress),
                islands.Sum(island => island.Evaluations),
                islands.Min(island => island.BestObjective));
            progress.Report(latest.Sum(part => part.Value.Progress) / task.Islands, Detail);
        }

        string Detail()
        {
            double best = latest.Values.Select(part => part.Best).Append(double.PositiveInfinity).Min();
            return (!double.IsFinite(best) ? "nothing feasible yet, " : showsBest ? $"best {Figure.Of(best)}, " : "")
                + Figure.Count(latest.Values.Sum(part => part.Evaluations), "evaluation");
        }
    }

    /// <summary>Says what a search took, and why it would not repeat.</summary>
    public static void Report(SearchTask task, long evaluations, TimeSpan time, bool stopped)
    {
        string route = task.Method.RouteOf(task) is { } taken ? $" ({taken})" : "";
        Terminal.Note($"{task.Method.Name}{route}, seed {task.Seed}: {Figure.Count(evaluations, "evaluation")} in "
            + $"{Figure.Duration(time.TotalSeconds)}."
            + (stopped ? " Stopped early; this is the best layout so far."
                : task.Budget.TimeLimit is null ? ""
                : " With a time budget the result varies from run to run; --evaluations repeats exactly."));
    }
}
