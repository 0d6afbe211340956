using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Wording;

/// <summary>The caveats that only a study knows of, and a table of results does not.</summary>
internal static class StudyCaveats
{
    public const string RankingAside = "The conclusion does not rest on this ranking, which compares the search's replicates.";

    private const int MostCauses = 3;

    public static string Partial(StudyResults results) =>
        $"Partial results, from {Figure.Whole(results.Runs.Count)} of "
        + (results.Study.Schedule is FixedSchedule ? "" : "at most ")
        + $"{Figure.Count(results.Study.Schedule.MostRuns(results.Study), "run")}.";

    /// <summary>Null unless grid methods stand beside methods that honour shape limits.</summary>
    public static string? ShapeLimits(StudyResults results)
    {
        // Only its layouts say whether a user's method is one on a grid.
        HashSet<string> onGrids =
            [.. results.Best.Where(best => best.Layout is GridLayout).Select(best => best.Run.Cell.Recipe.Method.Name)];
        ILookup<bool, string> free = results.Cells.Select(cell => cell.Recipe.Method).Distinct()
            .ToLookup(method => method.IgnoresShapeLimits || onGrids.Contains(method.Name), method => method.Name);
        return free.Count < 2 ? null
            : $"The grid layouts of {Phrases.List([.. free[true]])} do not honour the shape limits "
                + $"that bind {Phrases.List([.. free[false]])}.";
    }

    /// <summary>Null unless runs against the clock had, or may have had, different numbers of threads.</summary>
    public static string? UnequalThreads(StudyResults results)
    {
        IGrouping<int, Cell>[] groups = [.. results.Runs
            .Where(run => run.Cell.Recipe.Budget.TimeLimit is not null)
            .GroupBy(run => run.Timing.Threads, run => run.Cell)
            .OrderByDescending(group => group.Key)];
        return groups.Length < 2 ? null
            : "The runs had equal time but not equally many threads, which favours those with more: "
                + $"{string.Join("; ", groups.Select(Describe))}.";

        string Describe(IGrouping<int, Cell> group)
        {
            string[] cells = [.. group.DistinctBy(cell => cell.Index).Select(cell => Phrases.Name(results.Study, cell))];
            return $"{(group.Key > 0 ? Figure.Whole(group.Key) : "an unknown number")} in runs of {Phrases.List(cells)}";
        }
    }

    public static IEnumerable<string> Of(StudyResults results)
    {
        foreach (RunRow run in results.Unfinished.Select(best => best.Run).Take(MostCauses))
        {
            yield return $"Replicate {Figure.Whole(run.Replicate)} of {Phrases.Name(results.Study, run.Cell)} is unfinished and "
                + $"not compared. After {Figure.Count(run.Result.Evaluations, "evaluation")}, its best layout costs "
                + $"{Figure.Of(run.Result[Response.Cost]!.Value)} and is among the layout files.";
        }

        IEnumerable<RunRow> unsolved = results.Runs.Where(run => run.Result.Cause is not null);
        foreach (RunRow run in unsolved.DistinctBy(run => run.Cell.Index).Take(MostCauses))
        {
            string ending = run.Result.Status == RunStatus.Failed ? "failed" : "is infeasible";
            yield return $"Replicate {Figure.Whole(run.Replicate)} of {Phrases.Name(results.Study, run.Cell)} {ending}: "
                + run.Result.Cause;
        }

        Study study = results.Study;
        string[] responses = [.. results.Runs.SelectMany(run => run.Result.Responses, (_, one) => one.Name).Distinct()];
        if (responses is not [] && results.Runs.All(run => run.Result[study.Analysis.Response] is null))
        {
            yield return Suggestion.Unknown(study.Analysis.Response, "a response of these runs", responses);
        }

        if (study.Paired && results.Cells.GroupBy(cell => cell.Recipe.Key).MaxBy(same => same.Count())?.ToArray()
            is [_, _, ..] copies)
        {
            yield return "Cells that differ only in a setting that their method lacks are the same runs, as are these: "
                + $"{string.Join("; ", copies.Take(2).Select(cell => Phrases.Name(study, cell)))}.";
        }

        if (study.Schedule.Looks(study) is > 1 and int looks)
        {
            yield return $"Replication was adaptive and took {Figure.Whole(results.Runs.Count)} of at most "
                + $"{Figure.Count(study.Schedule.MostRuns(study), "run")}. Alpha {Figure.Of(study.Analysis.Alpha)} is split over "
                + $"{Figure.Count(looks, "possible look")}, so each test uses {Figure.Of(study.Analysis.Alpha / looks)}.";
        }

        if (results.Cells.Select(cell => cell.Recipe.Program?.Name).OfType<string>().Distinct().ToArray() is [_, ..] programs)
        {
            yield return $"{Phrases.List(programs)} ran as an outside program. LayoutFarm scored its layouts, but takes its "
                + "word for the evaluations that it spent, and its runs repeat only as far as the program does.";
        }

        if (results.Cells.Any(cell => cell.Recipe.Budget.TimeLimit is not null))
        {
            yield return "The budget is wall-clock time, so these results depend on the machine and its load, "
                + "and do not repeat exactly.";
        }
    }
}
