using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Analysis;

/// <summary>A level, or a combination of levels, with its runs.</summary>
internal sealed class Level(string key, string name, IReadOnlyList<Observation> runs)
{
    /// <summary>The same in every ranking of these factors.</summary>
    public string Key => key;

    public string Name => name;

    public IReadOnlyList<Observation> Runs => runs;

    /// <summary>Of the runs that have a value; null if none has.</summary>
    public Summary? Results => field ??= Values.Any() ? new(Values) : null;

    public IEnumerable<double> Values => runs.Where(run => run.Value is not null).Select(run => run.Value!.Value);

    public int Feasible { get; } = runs.Count(run => run.Status == RunStatus.Feasible);

    public int Infeasible { get; } = runs.Count(run => run.Status == RunStatus.Infeasible);

    public int Failed => runs.Count - Feasible - Infeasible;

    /// <summary>The runs that have a value. All others rank below every solution.</summary>
    public int Solved { get; } = runs.Count(run => run.Value is not null);

    public int Unsolved => runs.Count - Solved;

    public double SolvedRate => (double)Solved / runs.Count;

    /// <summary>What a run spent on average; null if that is unknown.</summary>
    public double? MeanEvaluations => runs.Average(run => run.Evaluations > 0 ? run.Evaluations : (double?)null);

    /// <summary>The levels that occur among some runs, in order of first appearance.</summary>
    public static Level[] Of(Experiment experiment, IEnumerable<Observation> runs, IReadOnlyList<int> factors) =>
        [.. runs.GroupBy(run => run.Key(factors))
            .Select(same => new Level(same.Key, experiment.Name(same.First().Levels, factors), [.. same]))];

    /// <summary>A bare number says little, so it comes with its factor.</summary>
    public static string Label(string factor, string level) =>
        level.All(letter => char.IsAsciiDigit(letter) || "+-.,".Contains(letter)) ? $"{factor}={level}" : level;

    public double? BestRun(bool maximise) => maximise ? Results?.Max : Results?.Min;
}
