using LayoutFarm.Search.Pareto;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Studies.Sections;

/// <summary>Where the fronts of a study with objectives lie, and the scale on which they are measured.</summary>
internal static class AttainmentSection
{
    // More lines, plots or corners could not be told apart.
    private const int MostCells = 8, MostProblems = 12, MostCorners = 300;

    public static Section? Of(StudyResults results)
    {
        RunRow[][] problems = [.. results.Runs
            .GroupBy(run => FrontScores.ScaleOf(results.Study, run), (_, runs) => runs.ToArray())
            .Where(runs => runs.Any(run => run.Result.Front is not []))];
        if (problems is [])
        {
            return null;
        }

        IReadOnlyList<string> names = problems[0][0].Cell.Recipe.Objectives;
        (RunRow[] Runs, Indicators Scale)[] scales = [.. problems.Select(runs => (runs, FrontScores.Of(runs)))];
        (int X, int Y)[] planes = names.Count == 2 ? [(0, 1)] : [(0, 1), (0, 2), (1, 2)];
        return new("fronts", "Fronts")
        {
            Paragraphs =
            [
                "A cell's line is its median attainment: at least half of its runs found a layout as good as each point on it. "
                + "Lower is better on both axes.",
                "Each objective is scaled from 0 to 1 over the members of all runs on a problem. The hypervolume is what a front "
                + "dominates up to 1.1 in every objective, so more is better. Epsilon is how far it would have to fall in every "
                + "objective to match the front that all runs make together, so less is better.",
            ],
            Charts = [.. scales.Take(MostProblems).SelectMany((scale, i) => planes.Select((plane, j) => new XyChart(
                "attainment" + (scales.Length > 1 ? $"-{i + 1}" : "") + (planes.Length > 1 ? $"-plot-{j + 1}" : ""),
                $"Attainment on {scale.Runs[0].Cell.Problem.Name}", names[plane.X], names[plane.Y],
                [.. Lines(results, scale.Runs, plane), Line("all runs together", [scale.Scale.Union], plane, count: 1)])))],
            Tables = [Cells(results, names), Scales(scales, names)],
        };
    }

    private static IEnumerable<RunRow[]> ByCell(IEnumerable<RunRow> runs) =>
        runs.GroupBy(run => run.Cell.Index, (_, own) => own.ToArray());

    private static IEnumerable<ChartSeries> Lines(StudyResults results, RunRow[] runs, (int X, int Y) plane) => ByCell(runs)
        .OrderByDescending(cell => cell.Average(run => run.Result[ResponseNames.Hypervolume] ?? 0)).Take(MostCells)
        .OrderBy(cell => cell[0].Cell.Index)
        .Select(cell => Line(
            Phrases.Name(results.Study, cell[0].Cell), [.. cell.Select(run => run.Result.Front)], plane, (cell.Length + 1) / 2))
        .Where(line => line.Points.Count > 0);

    private static ChartSeries Line(string name, IReadOnlyList<double[]>[] fronts, (int X, int Y) plane, int count)
    {
        List<(double X, double Y)> all =
            Attainment.Surface([.. fronts.Select(front => front.Select(point => (point[plane.X], point[plane.Y])))], count);
        int stride = all.Count / MostCorners + 1;
        (double X, double Y)[] corners = [.. all.Where((_, i) => i % stride == 0 || i == all.Count - 1)];
        ChartPoint[] stairs = [.. corners.SelectMany((corner, i) =>
            new ChartPoint[] { new(corner.X, corners[Math.Max(0, i - 1)].Y), new(corner.X, corner.Y) }).Skip(1)];
        return new(name, stairs) { Line = true, Markers = stairs.Length == 1 };
    }

    private static FindingsTable Cells(StudyResults results, IReadOnlyList<string> names)
    {
        var table = new TableBuilder<RunRow[]>([.. ByCell(results.Runs)])
        {
            { "cell", runs => Phrases.Name(results.Study, runs[0].Cell) },
        };
        foreach (string name in new[] { ResponseNames.Hypervolume, ResponseNames.Epsilon, ResponseNames.Members })
        {
            table.Add(new(name, $"mean {name}"), runs => runs.Average(run => run.Result[name]));
        }

        foreach ((int i, string name) in names.Index())
        {
            table.Add(
                new($"lowest.{name}", $"mean lowest {name}"),
                runs => runs.Average(run => run.Result.Front.Min(point => (double?)point[i])));
        }

        return table.Build("fronts", "The fronts of each cell");
    }

    private static FindingsTable Scales((RunRow[] Runs, Indicators Scale)[] scales, IReadOnlyList<string> names) => new(
        "frontScales", "The range of each objective over all runs", ["problem", "objective", "lowest", "highest"],
        [.. scales.SelectMany(one => names.Zip(one.Scale.Bounds, (name, bounds) =>
            (object?[])[one.Runs[0].Cell.Problem.Name, name, bounds.Least, bounds.Most]))]);
}
