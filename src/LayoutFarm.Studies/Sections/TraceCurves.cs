using LayoutFarm.Search.Islands;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Presentation;

namespace LayoutFarm.Studies.Sections;

/// <summary>The traces of a run's islands, and what they spent together.</summary>
internal sealed record TracedRun(IReadOnlyList<IReadOnlyList<TracePoint>> Islands, long Evaluations);

/// <summary>
/// The median course of several runs. Islands spend evaluations at about one rate, so a run has spent its number of islands times
/// what one of them has. An island that has stopped keeps its last figures.
/// </summary>
internal static class TraceCurves
{
    private const int Steps = 80;

    public static bool HasSolution(IReadOnlyList<TracePoint> trace) => trace.Any(point => double.IsFinite(point.Objective));

    public static ChartSeries Best(string name, TracedRun[] runs) =>
        Median(name, runs, point => double.IsFinite(point.Objective) ? point.Objective : null, Enumerable.Min);

    /// <summary>It has no points if no run has a population.</summary>
    public static ChartSeries Diversity(string name, TracedRun[] runs) =>
        Median(name, runs, point => point.Census?.Diversity, Enumerable.Average);

    private static ChartSeries Median(
        string name, TracedRun[] runs, Func<TracePoint, double?> figure, Func<IEnumerable<double?>, double?> overIslands)
    {
        TracedRun[] known = [.. runs.Where(run => Start(run) is not null)];
        if (known is [])
        {
            return new(name, []);
        }

        // The stops crowd at the start, where most happens.
        double first = Math.Max(1, known.Max(Start)!.Value);
        double last = Math.Max(first, known.Max(run => Math.Max(run.Evaluations, End(run))));
        IEnumerable<double> stops =
            Enumerable.Range(0, Steps + 1).Select(step => first + (last - first) * step * step / (Steps * Steps));
        return new(name, [.. stops.Distinct().Select(Reached)]) { Line = true, Markers = first == last };

        long? Start(TracedRun run) => run.Islands.SelectMany(trace => trace)
            .Min(point => figure(point) is null ? null : (long?)point.Evaluations * run.Islands.Count);

        static long End(TracedRun run) =>
            run.Islands.SelectMany(trace => trace).Max(point => point.Evaluations) * run.Islands.Count;

        ChartPoint Reached(double spent)
        {
            var all =
                new Summary(known.Select(run => overIslands(run.Islands.Select(trace => Latest(trace, run, spent)))!.Value));
            return new(spent, all.Median, Band: known.Length > 1 ? (all.Quantile(0.25), all.Quantile(0.75)) : null);
        }

        double? Latest(IReadOnlyList<TracePoint> trace, TracedRun run, double spent) =>
            trace.TakeWhile(point => point.Evaluations * run.Islands.Count <= spent).Select(figure).LastOrDefault();
    }
}
