using LayoutFarm.Search.Pareto;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Results;

/// <summary>The responses of a front that depend on the other fronts of its problem, and so are never stored.</summary>
internal static class FrontScores
{
    /// <summary>The same runs, with the hypervolume and the epsilon of each that has a front.</summary>
    public static RunRow[] AddTo(Study study, RunRow[] runs)
    {
        var scales = runs.Where(run => run.Result.Front is not []).GroupBy(run => ScaleOf(study, run))
            .ToDictionary(rivals => rivals.Key, Of);
        return scales.Count == 0
            ? runs
            : [.. runs.Select(run => run.Result.Front is [] ? run : Scored(run, scales[ScaleOf(study, run)]))];
    }

    /// <summary>Equal for the runs that are ranked against each other, whatever their factors change in the problem.</summary>
    public static (string Problem, Objective Objective) ScaleOf(Study study, RunRow run) => (
        study.Factors.Zip(run.Cell.Levels).FirstOrDefault(one => one.First.Name == Factor.Problem && study.Analysis.Gaps).Second
            ?? "",
        run.Cell.Recipe.Objective);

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
