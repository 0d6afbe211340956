using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Analysis;

/// <summary>Turns a study's runs into an experiment, alike for a schedule's looks and for the final analysis.</summary>
internal static class StudyExperiment
{
    public static Experiment Of(StudyResults results) => Of(results.Study, results.Rounds, results.Runs);

    /// <summary>The runs come in the order of the final results, so that every sum rounds as it will there.</summary>
    public static Experiment Of(Study study, IReadOnlyList<Round> rounds, IStoredRuns stored)
    {
        RunRow[] runs =
        [
            .. from planned in rounds.SelectMany(round => round.Runs())
               let run = study.Run(planned.Cell, planned.Replicate).Key
               orderby planned.Cell.Index, planned.Replicate
               select new RunRow(planned.Cell, planned.Replicate, run.Seed, stored.Result(run), stored.Timing(run)),
        ];
        return Of(study, rounds, FrontScores.AddTo(study, runs));
    }

    /// <summary>
    /// A cell's levels as the analysis sees them. The sampled factors make one, which comes last. A study without factors has one
    /// cell, which goes by the name of its method.
    /// </summary>
    public static IReadOnlyList<string> Levels(Study study, Cell cell) =>
        cell.Levels is [] ? [cell.Recipe.Method.Name]
        : !study.Factors.Any(factor => factor.Sampled) ? cell.Levels
        : Merged(study, (factor, i) => factor.Sampled ? $"{factor.Name}={cell.Levels[i]}" : cell.Levels[i]);

    /// <summary>The names that go with those levels.</summary>
    public static string[] Factors(Study study) => [.. Merged(study, (factor, _) => factor.Name).DefaultIfEmpty(Factor.Method)];

    private static string[] Merged(Study study, Func<Factor, int, string> text)
    {
        ILookup<bool, string> sampled = study.Factors.Index().ToLookup(one => one.Item.Sampled, one => text(one.Item, one.Index));
        return [.. sampled[false], .. sampled.Contains(true) ? [string.Join(", ", sampled[true])] : Array.Empty<string>()];
    }

    // The simulation after a search takes time too, but that is no part of its budget.
    private static double? Effort(RunRow run) =>
        run.Result is { Status: RunStatus.Failed } or { Status: RunStatus.Feasible, Cause: not null } ? null
        : run.Cell.Recipe.Budget.TimeLimit is { } time
            ? (run.Timing with { Seconds = Math.Min(run.Timing.Seconds, time.TotalSeconds) }).ProcessorSeconds
        : run.Result.Evaluations > 0 ? run.Result.Evaluations
        : null;

    private static Experiment Of(Study study, IReadOnlyList<Round> rounds, IReadOnlyList<RunRow> runs)
    {
        string[] factors = Factors(study);
        int? problem = Array.IndexOf(factors, Factor.Problem) is >= 0 and var position ? position : null;
        AnalysisSpec spec = study.Analysis with
        {
            Alpha = study.Analysis.Alpha / study.Schedule.Looks(study),
            Control = study.Analysis.Control is { } control
                ? Crosstab.Find(control, factors, problem, study.Cells.Select(cell => Levels(study, cell)))
                : null,
            BestKnown = study.Analysis.BestKnown is { } known ? known with { Factor = problem } : null,
        };
        Dictionary<int, IReadOnlyList<string>> levels = [];
        var terms = runs.GroupBy(run => run.Cell.Index)
            .ToDictionary(cell => cell.Key, cell => Terms.Of(study, [.. cell]));

        // A study of how soon its levels stop, or of nothing but budgets, is about their unequal effort.
        bool budgetsAlone = study.Factors.Any(factor => factor.IsBudget)
            && study.Factors.All(factor => factor.IsBudget || factor.Name == Factor.Problem || factor.Levels.Count == 1);
        bool evenEffort = study.SetsBudget && !budgetsAlone && spec.Response != ResponseNames.Evaluations
            && study.Cells[0].Recipe.Budget.Target is null;

        // The runs in which a fleet copes would hide those in which its queue grows without end.
        HashSet<int> overloaded = [.. runs.Where(run => run.IsOverloaded(spec.Response)).Select(run => run.Cell.Index)];
        Observation[] observations = [.. runs.Select(run =>
            new Observation(
                LevelsOf(run.Cell), run.Replicate, run.Result.Status,
                overloaded.Contains(run.Cell.Index) ? null : run.Value(spec))
            {
                Evaluations = run.Result.Evaluations,
                Seconds = run.Timing.SearchSeconds,
                Effort = evenEffort ? Effort(run) : null,
                Terms = terms[run.Cell.Index],
            })];
        var experiment = new Experiment(factors, observations, spec, study.Paired)
        {
            ProblemName = study.Cells[0].Problem.Name,
            BudgetFactor = !budgetsAlone && study.Factors.Any(factor => factor.IsBudget)
                ? Array.IndexOf(factors, Factor.Budget)
                : null,
            Budget = study.SetsBudget ? study.Cells[0].Recipe.Budget : null,
            ProblemFactor = spec.Gaps && study.Factors.Any(factor => factor is { Name: Factor.Problem, Levels.Count: > 1 })
                ? problem
                : null,
        };
        if (!study.Schedule.DropsLevels || rounds is [])
        {
            return experiment;
        }

        IReadOnlyList<int> compared = experiment.Compared;
        HashSet<string> racing = [.. rounds[^1].Ranges.Select(range => Observation.KeyOf(LevelsOf(range.Cell), compared))];
        return experiment with { IsDropped = run => !racing.Contains(run.Key(compared)) };

        IReadOnlyList<string> LevelsOf(Cell cell) =>
            levels.GetValueOrDefault(cell.Index) ?? (levels[cell.Index] = Levels(study, cell));
    }
}
