using LayoutFarm.Search.Pareto;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Results;

/// <summary>The responses of a front that depend on the other fronts of its problem, and so are never stored.</summary>
internal static class FrontScores
{
    /// <summary>The same runs, with the hypervolume and the epsilon of each that has a front.</summary>
    public static RunRow[] AddTo(RunRow[] runs)
    {
        var scales = runs.Where(run => run.Result.Front is not []).GroupBy(ScaleOf).ToDictionary(rivals => rivals.Key, Of);
        return scales.Count == 0
            ? runs
            : [.. runs.Select(run => run.Result.Front is [] ? run : Scored(run, scales[ScaleOf(run)]))];
    }

    /// <summary>Equal for the runs whose fronts are measured on one scale.</summary>
    public static (string Problem, Objective Objective) ScaleOf(RunRow run) =>
        (run.Cell.Recipe.Problem.Digest, run.Cell.Recipe.Objective);

    /// <param name="rivals">At least one has a front.</param>
    public static Indicators Of(IEnumerable<RunRow> rivals) => new([.. rivals.SelectMany(run => run.Result.Front)]);

    private static RunRow Scored(RunRow run, Indicators scale) => run with
    {
        Result = run.Result with
        {
            Responses =
            [
                .. run.Result.Responses,
                new(ResponseNames.Hypervolume, scale.HypervolumeOf(run.Result.Front)),
                new(ResponseNames.Epsilon, scale.EpsilonOf(run.Result.Front)),
            ],
        },
    };
}
