using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.SpaceFilling;

namespace LayoutFarm.Search.Published.Curves;

/// <summary>Steepest descent over the sequence of departments on a curve (Sanli and Eldemir, section 3.3.2).</summary>
internal abstract class CurveDescentMethod : ISearchMethod
{
    // Ample room for a descent, which ends by itself. A larger allowance would only make its progress read lower.
    private const int EvaluationsPerCube = 5;
    private const int SpareEvaluations = 1000;

    public static readonly Setting<StartRule> Start = Setting.Choice(
        "start", StartRule.Random,
        "The first sequence: random, enhanced (each department beside its closest partner) or as listed.");

    public static readonly Setting<int> Restarts = Setting.Limit(
        "restarts", 1, 1_000_000, "Descents to make, each from its own sequence. The best one counts.");

    public abstract string Name { get; }

    public abstract string Summary { get; }

    public abstract int Revision { get; }

    public bool IgnoresShapeLimits => true;

    public IReadOnlyList<Setting> Settings =>
        [.. CurveSettings, Start, Restarts, CellAllocation.CellSize, .. WeightedObjective.Settings];

    protected virtual IEnumerable<Setting> CurveSettings => [];

    public virtual string? Objection(Problem problem, MethodSettings settings) =>
        CellAllocation.Objection(problem, settings) ?? WeightedObjective.Objection(problem, settings);

    // A descent takes about as many steps as there are departments, so this lets it end by itself.
    public Budget DefaultBudget(Problem problem, MethodSettings settings)
    {
        long n = problem.Departments.Count;
        Int128 each = SpareEvaluations + EvaluationsPerCube * n * n * n;
        return Budget.Evaluations(long.CreateSaturating(settings.Get(Restarts) * each));
    }

    public int IslandCount(Problem problem, MethodSettings settings) => 1;

    public IslandFactory Prepare(SearchTask task)
    {
        var plan = CellAllocation.For(task.Problem, task.Settings);
        return (_, meter) =>
            new DescentIsland(task, new Curve(plan, Route(plan, task.Settings)), WeightedObjective.For(task), meter);
    }

    protected abstract GridCell[] Route(CellAllocation plan, MethodSettings settings);
}
