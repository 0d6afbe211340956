using LayoutFarm.LifeCycle;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Designs;

/// <summary>What a study's cells are compared on, and how strictly.</summary>
internal sealed record AnalysisSpec
{
    public const double UsualAlpha = 0.05;

    private static readonly double[] UsualTargets = [0, 0.1, 1, 2, 5, 10, 20];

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

    /// <summary>The best-known values, if they are of what the searches minimise.</summary>
    public BestKnown? BestKnownObjective { get; init; }

    /// <summary>The level that the table of comparisons marks the others against; null for the first.</summary>
    public string? Control { get; init; }

    /// <summary>The gaps, in per cent, to which the effort is measured.</summary>
    public IReadOnlyList<double> Targets { get; init; } = UsualTargets;

    /// <summary>The seconds of the response, which is then a wait, that a fleet must keep to; null if none are stated.</summary>
    public double? MaxWait { get; init; }

    /// <summary>Whether runs are compared on what they spent, and not on what they found.</summary>
    public bool IsEffort => Response is ResponseNames.Evaluations or ResponseNames.Seconds;

    /// <summary>Equal for two that judge the runs alike, whatever else they report.</summary>
    public AnalysisSpec Question =>
        this with { BestKnown = null, BestKnownObjective = null, Control = null, MaxWait = null, Targets = UsualTargets };

    public static double RequireAlpha(double alpha, string place) => alpha is >= 1e-9 and <= 0.5
        ? alpha
        : throw new InputException(place, "alpha must be a number from 1e-9 to 0.5, such as 0.05.");

    /// <summary>Null unless the run is feasible and has a finite response. Effort counts only if it reached any target.</summary>
    public double? ValueOf(Recipe recipe, RunResult run, RunTiming timing) =>
        run.Status == RunStatus.Feasible && Figure(recipe, run, timing) is { } value && double.IsFinite(value) ? value : null;

    /// <summary>Orders a cell's feasible runs, lowest first, and alike every time. Without the response, cost decides.</summary>
    public double Score(Recipe recipe, RunResult run) =>
        Figure(recipe, run, timing: null) is { } value && double.IsFinite(value) ? (Maximise ? -value : value)
        : Response == ResponseNames.Evaluations ? double.PositiveInfinity
        : run[Search.Contracts.Response.Cost] ?? double.PositiveInfinity;

    private double? Figure(Recipe recipe, RunResult run, RunTiming? timing) => Response switch
    {
        LifeCycleCost.TotalCostKey => Objective.TotalCost(run),
        _ when IsEffort && recipe.Budget.Target is { } target && !Budget.Reaches(recipe.Objective.ValueOf(run), target) => null,
        ResponseNames.Evaluations => run.Evaluations,
        ResponseNames.Seconds => timing?.SearchSeconds,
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
