using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>How the levels converge and lose their diversity, and how the islands of one run take turns in the lead.</summary>
internal static class ConvergenceSection
{
    private const int MostProblems = 8;
    private const int MostFactors = 3;
    private const int MostLines = 8;

    /// <param name="results">The runs, of which the first replicates have traces.</param>
    /// <param name="ranked">For each problem, its cells from the best down.</param>
    public static Section? Of(StudyResults results, Cell[][] ranked)
    {
        ILookup<int, RunRow> traced = results.Runs
            .Where(run => run.Result.Traces.Any(TraceCurves.HasSolution))
            .ToLookup(run => run.Cell.Index);
        Chart[] charts = [.. ranked.Take(MostProblems).SelectMany((cells, problem) => OfProblem(
            results.Study,
            [.. cells.Select(cell => traced[cell.Index].ToArray()).Where(runs => runs.Length > 0)],
            ranked.Length > 1 ? $"-{problem + 1}" : ""))];
        string[] notes =
        [
            "Curves are medians of the traced runs, with their quartiles shaded; traces.csv has the figures. Each method "
            + "minimises its own objective. Only feasible layouts count, so a curve is level while its search works on rough "
            + "ones, as auto does before it sizes them exactly.",
            .. ranked.Length > MostProblems ? [$"These are the first {MostProblems} problems."] : Array.Empty<string>(),
        ];
        return charts is [] ? null : new("progress", "Convergence") { Paragraphs = notes, Charts = charts };
    }

    private static IEnumerable<Chart> OfProblem(Study study, RunRow[][] cells, string suffix)
    {
        IEnumerable<Chart> charts = Curves(suffix, "cell", [.. cells.Select(runs => (Phrases.Name(study, runs[0].Cell), runs))]);

        // Where the cells are too many to draw, each factor's levels stand for all of them.
        IEnumerable<(int Index, Factor Item)> factors = study.Factors.Index()
            .Where(factor => factor.Item is { Sampled: false, Name: not Factor.Problem, Levels.Count: > 1 })
            .Where(factor => cells.Length > Math.Max(MostLines, factor.Item.Levels.Count));
        foreach ((int index, Factor factor) in factors.Take(MostFactors))
        {
            (string, RunRow[])[] levels = [.. cells.SelectMany(runs => runs).GroupBy(run => run.Cell.Levels[index])
                .Select(level => (Level.Label(factor.Name, level.Key), level.ToArray()))];
            charts = charts.Concat(Curves($"{suffix}-factor{index + 1}", factor.Name, levels));
        }

        RunRow? ring = cells.Select(runs => runs.MinBy(run => run.Score(study.Analysis))!)
            .FirstOrDefault(run => run.Result.Traces.Count > 1);
        return ring is null ? charts : charts.Append(Islands(study, ring, suffix));
    }

    private static IEnumerable<Chart> Curves(string suffix, string what, (string Name, RunRow[] Runs)[] levels)
    {
        string cut = levels.Length > MostLines ? $" These are the leading {MostLines} of {Figure.Whole(levels.Length)}." : "";
        ChartSeries[] best = [.. levels.Take(MostLines).Select(level => TraceCurves.Best(level.Name, Results(level.Runs)))];

        // A short search reports only its result, and that is no curve.
        if (best.Any(line => line.Points.Count > 1))
        {
            yield return new XyChart(
                $"convergence{suffix}", $"Convergence by {what}.{cut}", "evaluations", "best objective so far", best)
            {
                LogX = best.Max(line => line.Points[^1].X) > 10 * best.Min(line => line.Points[^1].X),
            };
        }

        ChartSeries[] diversity =
            [.. levels.Take(MostLines).Select(level => TraceCurves.Diversity(level.Name, Results(level.Runs)))];
        if (diversity.Any(line => line.Points.Count > 1))
        {
            string title = $"Diversity by {what}: the share of genes in which an island's members differ from its best.{cut}";
            yield return new XyChart($"diversity{suffix}", title, "evaluations", "diversity within islands", diversity);
        }

        static TracedRun[] Results(RunRow[] runs) =>
            [.. runs.Select(run => new TracedRun(run.Result.Traces, run.Result.Evaluations))];
    }

    private static XyChart Islands(Study study, RunRow run, string suffix)
    {
        IReadOnlyList<IReadOnlyList<TracePoint>> traces = run.Result.Traces;
        ChartSeries[] lines = [.. traces.Index().Where(island => TraceCurves.HasSolution(island.Item)).Select(island =>
            TraceCurves.Best($"island {island.Index + 1}", [new([island.Item], run.Result.Evaluations / traces.Count)]))];
        string unsolved = lines.Length < traces.Count ? $" {traces.Count - lines.Length} found no feasible layout." : "";
        string title =
            $"The {traces.Count} islands in replicate {Figure.Whole(run.Replicate)} of {Phrases.Name(study, run.Cell)}.";
        return new($"islands{suffix}", title + unsolved, "evaluations of the island", "best objective so far", lines);
    }
}
