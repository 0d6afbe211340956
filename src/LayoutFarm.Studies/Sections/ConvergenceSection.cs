using LayoutFarm.Search.Islands;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>How the leading cells converge, and how the islands of one run take turns in the lead.</summary>
internal static class ConvergenceSection
{
    private const int MostProblems = 8;
    private const int MostLines = 6;
    private const int MostIslands = 8;
    private const int Steps = 80;

    /// <param name="results">The runs, of which the first replicates have traces.</param>
    /// <param name="ranked">For each problem, its cells from the best down.</param>
    public static Section? Of(StudyResults results, Cell[][] ranked)
    {
        ILookup<int, RunRow> traced = results.Runs
            .Where(run => run.Result.Traces.Any(trace => trace.Any(point => double.IsFinite(point.Objective))))
            .ToLookup(run => run.Cell.Index);
        Chart[] charts = [.. ranked.Take(MostProblems).SelectMany((cells, problem) =>
        {
            string suffix = ranked.Length > 1 ? $"-{problem + 1}" : "";
            RunRow[][] leading =
                [.. cells.Select(cell => traced[cell.Index].ToArray()).Where(runs => runs.Length > 0).Take(MostLines)];
            RunRow? ring = leading.Select(runs => runs.MinBy(run => results.Study.Analysis.Score(run.Result))!)
                .FirstOrDefault(run => run.Result.Traces.Count > 1);
            Chart? islands = ring is null ? null : Islands(results.Study, ring, suffix);
            return new[] { Convergence(results.Study, leading, suffix), islands }.OfType<Chart>();
        })];
        return charts is [] ? null : new("progress", "Convergence") { Charts = charts };
    }

    private static XyChart? Convergence(Study study, RunRow[][] cells, string suffix)
    {
        ChartSeries[] series = [.. cells.Select(runs => Line(
            Phrases.Name(study, runs[0].Cell),
            [.. runs.Select(run => run.Result.Traces)],
            runs.Max(run => run.Result.Evaluations)))];

        // A short search reports only its result, and that is no curve.
        return series.All(line => line.Points.Count == 1) ? null
            : new($"convergence{suffix}",
                $"The leading cells: median and quartiles of up to {RunSpec.TracedReplicates} replicates. "
                + "Each method minimises its own objective. Only feasible layouts count, so a curve is level while its search "
                + "works on rough ones, as auto does before it sizes them exactly.",
                "evaluations", "best objective so far", series)
            {
                LogX = series.Max(line => line.Points[^1].X) > 10 * series.Min(line => line.Points[^1].X),
            };
    }

    private static XyChart Islands(Study study, RunRow run, string suffix) => new(
        $"islands{suffix}", $"The islands in replicate {Figure.Whole(run.Replicate)} of {Phrases.Name(study, run.Cell)}.",
        "evaluations of the island", "best objective so far",
        [.. run.Result.Traces.Take(MostIslands).Index()
            .Where(island => island.Item.Any(point => double.IsFinite(point.Objective)))
            .Select(island => Line(
                $"island {island.Index + 1}", [[island.Item]], run.Result.Evaluations / run.Result.Traces.Count))]);

    // Islands spend evaluations at about one rate, so a run has spent its ring's size times what one of them has.
    private static ChartSeries Line(string name, IReadOnlyList<IReadOnlyList<TracePoint>>[] runs, long evaluations)
    {
        (long Spent, double Objective)[][] curves = [.. runs.Select(islands => islands
            .SelectMany(trace => trace)
            .Where(point => double.IsFinite(point.Objective))
            .Select(point => (point.Evaluations * islands.Count, point.Objective))
            .ToArray())];
        double first = Math.Max(1, curves.Max(curve => curve.Min(point => point.Spent)));
        double last = Math.Max(evaluations, curves.Max(curve => curve.Max(point => point.Spent)));
        IEnumerable<double> stops = Enumerable.Range(0, Steps + 1)
            .Select(step => first + (last - first) * step * step / (Steps * Steps));
        return new(name, [.. stops.Distinct().Select(Reached)]) { Line = true, Markers = first == last };

        ChartPoint Reached(double spent)
        {
            var best = new Summary(curves.Select(curve => curve.Where(at => at.Spent <= spent).Min(at => at.Objective)));
            return new(spent, best.Median, Band: runs.Length > 1 ? (best.Quantile(0.25), best.Quantile(0.75)) : null);
        }
    }
}
