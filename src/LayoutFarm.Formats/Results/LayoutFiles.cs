using System.Text.RegularExpressions;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Fronts;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Formats.Results;

/// <summary>The layouts among a study's results: each cell's best with its drawing, and every run's if the study asks.</summary>
internal static partial class LayoutFiles
{
    /// <summary>Stands before the extension of a layout whose run is still under way.</summary>
    public const string Unfinished = ".unfinished";

    private const int LongestName = 80;

    public static IEnumerable<ResultFile> Of(StudyResults results)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        Dictionary<int, string> names = [];
        foreach ((int index, BestRun best) in results.Best.Concat(results.Unfinished).Index())
        {
            bool finished = index < results.Best.Count;
            Cell cell = best.Run.Cell;
            string label = Phrases.Name(results.Study, cell);
            string stem = Stem(label) + (finished ? "" : Unfinished);
            string name = Enumerable.Range(1, int.MaxValue)
                .Select(count => count == 1 ? stem : $"{stem}-{count}")
                .First(taken.Add);
            names.TryAdd(cell.Index, name);
            yield return Json($"layouts/{name}", best, finished);
            yield return ResultFile.Of(
                $"layouts/{name}.svg", SvgDrawing.Of(cell.Problem, best.Layout, $"{cell.Problem.Name}: {label}"));
            if (best.Front is not [])
            {
                yield return ResultFile.Of($"fronts/{name}.json", JsonText.Of(FrontOf(best, finished).ToJson()));
                yield return ResultFile.Of($"fronts/{name}.html", FrontOf(best, finished).PageWithoutFiles());
            }
        }

        foreach (BestRun run in results.EveryLayout)
        {
            string path = FormattableString.Invariant($"runs/{names[run.Run.Cell.Index]}.{run.Run.Replicate}");
            yield return run.Front is []
                ? Json(path, run, finished: true)
                : ResultFile.Of($"{path}.json", JsonText.Of(FrontOf(run, finished: true).ToJson()));
        }
    }

    private static ResultFile Json(string path, BestRun found, bool finished) =>
        ResultFile.Of(
            $"{path}.json", (Record(found, found.Layout, finished) with { Responses = found.Run.Result.Responses }).ToText());

    private static FrontFiles FrontOf(BestRun found, bool finished) => new(
        new(found.Run.Cell.Recipe.Objectives, [.. found.Front.Zip(found.Run.Result.Front)], found.Run.Result.Evaluations),
        layout => Record(found, layout, finished));

    private static LayoutRecord Record(BestRun found, Layout layout, bool finished) => new(found.Run.Cell.Problem, layout)
    {
        Method = found.Run.Cell.Recipe.Method.Name,
        Seed = found.Run.Seed,
        Evaluations = found.Run.Result.Evaluations,
        Repeatable = finished && found.Run.Cell.Recipe.Repeats,
    };

    public static string Stem(string label)
    {
        string safe = Unsafe().Replace(Labels.Bare(label).Replace(", ", "_").Replace("=-", "=minus"), "-").Trim('-', '.');
        return safe is "" ? "cell" : safe[..Math.Min(safe.Length, LongestName)];
    }

    [GeneratedRegex("[^A-Za-z0-9_.]+")]
    private static partial Regex Unsafe();
}
