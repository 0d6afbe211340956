using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Risk;

namespace LayoutFarm.Search.Methods.Uncertainty;

/// <summary>
/// Lets a method design for flows of μ + kσ (OroojlooyJadid and Firouz, §3.3). Only the search sees those flows: the
/// layout is scored and simulated on the problem as it is. The other answer to uncertainty,
/// <see cref="LinearisedRiskMethod"/>, comes with it.
/// </summary>
internal sealed class DesignFlowsMethod(ISearchMethod method) : ISearchMethod
{
    private readonly LinearisedRiskMethod _method = new(method);

    public static Setting<double> K { get; } =
        Setting.Number("k", 0, -10, 10, "Design for each flow's mean plus this many standard deviations.");

    public string Name => _method.Name;

    public string Summary => _method.Summary;

    public int Revision => _method.Revision;

    public IReadOnlyList<Setting> Settings { get; } = [.. method.Settings, K];

    /// <summary>The problem with every flow and demand known to be μ + kσ, or zero where that is negative.</summary>
    public static Problem Shifted(Problem problem, double k)
    {
        return problem with
        {
            Flows = Flows(problem.Flows),
            Products = [.. problem.Products.Select(product => product with { Demand = Shift(product.Demand) })],
            Periods = [.. problem.Periods.Select(period => new Period(Flows(period.Flows)))],
        };

        Flow[] Flows(IEnumerable<Flow> flows) => [.. flows.Select(flow => flow with { Amount = Shift(flow.Amount) })];

        Quantity Shift(Quantity amount) => Math.Clamp(amount.Mean + k * amount.Sd, 0, Limits.Magnitude);
    }

    public string? Objection(Problem problem, MethodSettings settings) =>
        settings.Get(K) != 0 && RiskObjective.IsChosen(settings)
            ? "k designs for known flows, which leaves no risk for lambda or cvarWeight to weigh"
            : _method.Objection(problem, WithoutK(settings));

    public int RevisionOf(SearchTask task) => _method.RevisionOf(task with { Settings = WithoutK(task.Settings) });

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => _method.DefaultBudget(problem, WithoutK(settings));

    public int IslandCount(Problem problem, MethodSettings settings) => _method.IslandCount(problem, WithoutK(settings));

    public IslandFactory Prepare(SearchTask task) => _method.Prepare(task with
    {
        Problem = task.Settings.Get(K) is var k and not 0 ? Shifted(task.Problem, k) : task.Problem,
        Method = _method,
        Settings = WithoutK(task.Settings),
    });

    private MethodSettings WithoutK(MethodSettings settings) => settings.With(this, K.Name, K.Default, K.Name);
}
