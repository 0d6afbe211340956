using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Wording;

/// <summary>The caveats that only a study knows of, and a table of results does not.</summary>
internal static class StudyCaveats
{
    public const string RankingAside = "The conclusion does not rest on this ranking, which compares the cells' replicates.";

    private const int MostCauses = 3;

    public static string Partial(StudyResults results) =>
        $"Partial results, from {Figure.Whole(results.Runs.Count)} of "
        + (results.Study.Schedule is FixedSchedule ? "" : "at most ")
        + $"{Figure.Count(results.Study.Schedule.MostRuns(results.Study), "run")}.";

    /// <summary>Null unless the study has asked for a ranking of methods that are held to different shapes.</summary>
    public static string? AskedAcrossShapes(StudyResults results)
    {
        ILookup<int, RunResult> feasible = results.Runs.Where(run => run.Result.Status == RunStatus.Feasible)
            .ToLookup(run => run.Cell.Index, run => run.Result);
        string[]? kinds = results.Study.Analysis.ByObjective ? null : results.Cells
            .GroupBy(cell => cell.Recipe.Problem.Digest, (_, cells) => Kinds(cells))
            .FirstOrDefault(found => found.Length > 1);
        return kinds is null ? null
            : $"As the study asks, {results.Study.Analysis.Response} is compared across shapes: {string.Join("; ", kinds)}.";

        string[] Kinds(IEnumerable<Cell> cells) => [.. cells
            .GroupBy(cell => Terms.ShapesOf(cell.Recipe, [.. feasible[cell.Index]]), cell => cell.Recipe.Method.Name)
            .Where(methods => methods.Key is not null)
            .Select(methods => $"{Unfairness.Name(methods.Key!.Value)} for {Phrases.List([.. methods.Distinct()])}")];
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
            string ending = run.Result.Status switch
            {
                RunStatus.Failed => "failed",
                RunStatus.Infeasible => "is infeasible",
                _ => "was cut off",
            };
            yield return $"Replicate {Figure.Whole(run.Replicate)} of {Phrases.Name(results.Study, run.Cell)} {ending}: "
                + run.Result.Cause;
        }

        Study study = results.Study;
        string[] responses = [.. results.Runs.SelectMany(run => run.Result.Responses, (_, one) => one.Name).Distinct()];
        if (study.Analysis.IsEffort && study.Cells[0].Recipe.Budget.Target is not null)
        {
            int missed = results.Runs.Count(run => run.Value(study.Analysis) is null);
            yield return "A run stops at its target. " + (missed == 0
                ? "Every run reached it."
                : $"{Figure.Whole(missed)} of {Figure.Count(results.Runs.Count, "run")} did not reach it, and rank last.");
        }
        else if (results.Runs.Any(run => run.IsOverloaded(study.Analysis.Response)))
        {
            yield return $"Where the fleet was overloaded in any run, no run of that cell counts its {study.Analysis.Response}.";
        }
        else if (responses is not [] && results.Runs.All(run => run.Value(study.Analysis) is null))
        {
            yield return Suggestion.Unknown(study.Analysis.Response, "a response of these runs", responses);
        }

        if (study.Analysis is { ByObjective: true, Response: Objective.Risk or Objective.Various })
        {
            string[] names = [.. results.Cells.Select(cell => cell.Recipe.Objective)
                .Select(objective => objective.Measure is null ? Response.Cost : objective.Name).Distinct()];
            yield return $"A run's {study.Analysis.Response} is its {Phrases.List(names, "or")}, by what its search minimised.";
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

        bool timed = results.Cells.Any(cell => cell.Recipe.Budget.TimeLimit is not null);
        if (timed || study.Analysis.Response == ResponseNames.Seconds)
        {
            yield return $"The {(timed ? "budget is wall-clock time" : "response is a time")}, so these results depend on the "
                + "machine and its load, and do not repeat exactly.";
        }
    }
}
