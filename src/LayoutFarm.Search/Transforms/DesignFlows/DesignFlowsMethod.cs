using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Risk;

namespace LayoutFarm.Search.Transforms.DesignFlows;

/// <summary>
/// Lets a method design for flows of μ + kσ (OroojlooyJadid and Firouz, §3.3). Only the search sees those flows: the
/// layout is scored and simulated on the problem as it is.
/// </summary>
internal sealed class DesignFlowsMethod(ISearchMethod method) : ISearchMethod
{
    public static Setting<double> K { get; } =
        Setting.Number("k", 0, -10, 10, "Design for each flow's mean plus this many standard deviations.");

    public string Name => method.Name;

    public string Summary => method.Summary;

    public int Revision => method.Revision;

    public IReadOnlyList<Setting> Settings { get; } = [.. method.Settings, K];

    /// <summary>The problem with every flow and demand known to be μ + kσ, or zero where that is negative.</summary>
    public static Problem Shifted(Problem problem, double k)
    {
        return problem with
        {
            Flows = Flows(problem.Flows),
            Products = [.. problem.Products.Select(product => product with { Demand = Shift(product.Demand) })],
            Periods = [.. problem.Periods.Select(period => period with { Flows = Flows(period.Flows) })],
        };

        Flow[] Flows(IEnumerable<Flow> flows) => [.. flows.Select(flow => flow with { Amount = Shift(flow.Amount) })];

        Quantity Shift(Quantity amount) => Math.Clamp(amount.Mean + k * amount.Sd, 0, Limits.Magnitude);
    }

    /// <summary>The task that the search sees.</summary>
    public static SearchTask Designed(SearchTask task) =>
        task.Settings.Get(K) is var k and not 0 ? task with { Problem = Shifted(task.Problem, k) } : task;

    public string? Objection(Problem problem, MethodSettings settings) =>
        settings.Get(K) != 0 && RiskObjective.IsChosen(settings)
            ? "k designs for known flows, which leaves no risk for lambda or cvarWeight to weigh"
            : method.Objection(problem, settings);

    public int RevisionOf(SearchTask task) => method.RevisionOf(task);

    public string? RouteOf(SearchTask task) => method.RouteOf(task);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => method.DefaultBudget(problem, settings);

    public int IslandCount(Problem problem, MethodSettings settings) => method.IslandCount(problem, settings);

    public IslandFactory Prepare(SearchTask task) => method.Prepare(Designed(task));
}
