using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Analysis;

/// <summary>Turns a study's runs into an experiment, alike for a schedule's looks and for the final analysis.</summary>
internal static class StudyExperiment
{
    public static Experiment Of(StudyResults results) =>
        Of(results.Study, results.Rounds, results.Runs.Select(run => (run.Cell, run.Replicate, run.Result)));

    /// <summary>The runs come in the order of the final results, so that every sum rounds as it will there.</summary>
    public static Experiment Of(Study study, IReadOnlyList<Round> rounds, IStoredRuns stored) => Of(study, rounds, rounds
        .SelectMany(round => round.Runs())
        .OrderBy(run => (run.Cell.Index, run.Replicate))
        .Select(run => (run.Cell, run.Replicate, stored.Result(study.Run(run.Cell, run.Replicate).Key))));

    /// <summary>
    /// A cell's levels as the analysis sees them. The sampled factors make one, which comes last. A study without factors has one
    /// cell, which goes by the name of its method.
    /// </summary>
    public static IReadOnlyList<string> Levels(Study study, Cell cell) =>
        cell.Levels is [] ? [cell.Recipe.Method.Name]
        : !study.Factors.Any(factor => factor.Sampled) ? cell.Levels
        : Merged(study, (factor, i) => factor.Sampled ? $"{factor.Name}={cell.Levels[i]}" : cell.Levels[i]);

    private static string[] Merged(Study study, Func<Factor, int, string> text)
    {
        ILookup<bool, string> sampled = study.Factors.Index().ToLookup(one => one.Item.Sampled, one => text(one.Item, one.Index));
        return [.. sampled[false], .. sampled.Contains(true) ? [string.Join(", ", sampled[true])] : Array.Empty<string>()];
    }

    private static Experiment Of(
        Study study, IReadOnlyList<Round> rounds, IEnumerable<(Cell Cell, int Replicate, RunResult Result)> runs)
    {
        string[] factors = [.. Merged(study, (factor, _) => factor.Name).DefaultIfEmpty(Factor.Method)];
        int? problem = Array.IndexOf(factors, Factor.Problem) is >= 0 and var position ? position : null;
        AnalysisPlan plan = study.Analysis with
        {
            Alpha = study.Analysis.Alpha / study.Schedule.Looks(study),
            BestKnown = study.Analysis.BestKnown is { } known ? known with { Factor = problem } : null,
        };
        Dictionary<int, IReadOnlyList<string>> levels = [];
        Observation[] observations = [.. runs.Select(run =>
            new Observation(LevelsOf(run.Cell), run.Replicate, run.Result.Status, plan.ValueOf(run.Result))
            {
                Evaluations = run.Result.Evaluations,
            })];
        var experiment = new Experiment(factors, observations, plan, study.Paired)
        {
            ProblemFactor = plan.Gaps && study.Factors.Any(factor => factor is { Name: Factor.Problem, Levels.Count: > 1 })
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
