using LayoutFarm.LifeCycle;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Designs;

/// <summary>What a study's cells are compared on, and how strictly.</summary>
internal sealed record AnalysisSpec
{
    public const double UsualAlpha = 0.05;

    public string Response { get; init; } = Search.Contracts.Response.Cost;

    /// <summary>True for a study that names no response. Each run is then judged by what its own search minimised.</summary>
    public bool ByObjective { get; init; }

    public double Alpha { get; init; } = UsualAlpha;

    public Goal Goal { get; init; }

    public bool Maximise => Goal == Goal.Max;

    public Lead Lead { get; init; }

    /// <summary>False when a study's problems are variants of one plant, whose responses compare as they are.</summary>
    public bool Gaps { get; init; } = true;

    public BestKnown? BestKnown { get; init; }

    public static double RequireAlpha(double alpha, string place) => alpha is >= 1e-9 and <= 0.5
        ? alpha
        : throw new InputException(place, "alpha must be a number from 1e-9 to 0.5, such as 0.05.");

    /// <summary>Null unless the run is feasible and has a finite response.</summary>
    public double? ValueOf(Recipe recipe, RunResult run) =>
        run.Status == RunStatus.Feasible && Figure(recipe, run) is { } value && double.IsFinite(value) ? value : null;

    /// <summary>Orders a cell's feasible runs, lowest first. Runs without the response are ordered by cost.</summary>
    public double Score(Recipe recipe, RunResult run) =>
        (Maximise ? -1 : 1) * ValueOf(recipe, run) ?? run[Search.Contracts.Response.Cost] ?? double.PositiveInfinity;

    private double? Figure(Recipe recipe, RunResult run) => Response switch
    {
        LifeCycleCost.TotalCostKey => Objective.TotalCost(run),
        ResponseNames.Evaluations => run.Evaluations,
        not Search.Contracts.Response.Cost when ByObjective => recipe.Objective.ValueOf(run),
        _ => run[Response],
    };
}

/// <summary>Whether less or more of a response is better.</summary>
internal enum Goal
{
    Min,
    Max,
}
