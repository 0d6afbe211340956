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

    /// <summary>A study without factors has one cell, which goes by the name of its method.</summary>
    public static IReadOnlyList<string> Levels(Cell cell) => cell.Levels.Count > 0 ? cell.Levels : [cell.Recipe.Method.Name];

    private static Experiment Of(
        Study study, IReadOnlyList<Round> rounds, IEnumerable<(Cell Cell, int Replicate, RunResult Result)> runs)
    {
        AnalysisPlan plan = study.Analysis with { Alpha = study.Analysis.Alpha / study.Schedule.Looks(study) };
        string[] factors = [.. study.Factors.Select(factor => factor.Name).DefaultIfEmpty(Factor.Method)];
        Observation[] observations = [.. runs.Select(run =>
            new Observation(Levels(run.Cell), run.Replicate, run.Result.Status, plan.ValueOf(run.Result))
            {
                Evaluations = run.Result.Evaluations,
            })];
        var experiment = new Experiment(factors, observations, plan, study.Paired)
        {
            ProblemFactor = plan.Gaps && study.Factors.Any(factor => factor is { Name: Factor.Problem, Levels.Count: > 1 })
                ? Array.IndexOf(factors, Factor.Problem)
                : null,
        };
        if (!study.Schedule.DropsLevels || rounds is [])
        {
            return experiment;
        }

        IReadOnlyList<int> compared = experiment.Compared;
        HashSet<string> racing = [.. rounds[^1].Ranges.Select(range => Observation.KeyOf(Levels(range.Cell), compared))];
        return experiment with { IsDropped = run => !racing.Contains(run.Key(compared)) };
    }
}
