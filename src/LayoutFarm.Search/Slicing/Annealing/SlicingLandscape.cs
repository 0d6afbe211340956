using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Costs.Risk;
using LayoutFarm.Search.Slicing.Trees;

namespace LayoutFarm.Search.Slicing.Annealing;

/// <summary>What the chains of one search share: the trees they move among and the objective they minimise.</summary>
internal sealed class SlicingLandscape
{
    /// <param name="problem">The site and the departments.</param>
    /// <param name="weights">The pull between departments. It guides the moves, whatever the objective.</param>
    /// <param name="cost">The objective, if it is not the weighted sum of distances.</param>
    public SlicingLandscape(Problem problem, PairWeight[] weights, CentreCost? cost = null)
    {
        Model = new SlicingModel(problem);
        Cost = cost ?? PairCost.For(problem, weights);
        Forecast = new MoveForecast(Model, PairWeight.Shares(weights, out _));
    }

    /// <summary>The settings that choose the objective, for a method to include among its own.</summary>
    public static IReadOnlyList<Setting> Settings { get; } = [.. WeightedObjective.Settings, .. RiskObjective.Settings];

    public SlicingModel Model { get; }

    public CentreCost Cost { get; }

    public MoveForecast Forecast { get; }

    /// <summary>The unit of temperature: about the cost of moving a typical department one place from its partners.</summary>
    public double Step => Model.Pitch * Forecast.Typical;

    public static string? Objection(Problem problem, MethodSettings settings) =>
        problem.Unsupported(Features.Closeness)
        ?? WeightedObjective.Objection(problem, settings)
        ?? (problem.Uses(Features.Closeness) && RiskObjective.IsChosen(settings)
            ? "lambda and cvarWeight weigh the risk of the flows alone, and cannot be joined with closeness ratings"
            : null);
}
