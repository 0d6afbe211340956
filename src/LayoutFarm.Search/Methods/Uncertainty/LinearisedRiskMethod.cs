using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Risk;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Methods.Auto.RealFloor;

namespace LayoutFarm.Search.Methods.Uncertainty;

/// <summary>
/// Minimises risk where a method's own search can only minimise the mean, as for re-layouts, real floors and plans: it
/// searches several times, for known amounts that price the risk (<see cref="RiskTangent"/>). Any other task passes through.
/// </summary>
internal sealed class LinearisedRiskMethod(ISearchMethod method) : ISearchMethod
{
    private const int Steps = 6;

    // Without a budget, all steps together get this many times what the method would take by default.
    private const int DefaultMultiple = 2;

    public string Name => method.Name;

    public string Summary => method.Summary;

    public int Revision => Math.Max(Math.Max(Revisions.LinearisedRisk, Revisions.RiskOfWideNormals), method.Revision);

    public IReadOnlyList<Setting> Settings => method.Settings;

    public string? Objection(Problem problem, MethodSettings settings) => method.Objection(problem, Inner(problem, settings));

    public int RevisionOf(SearchTask task) => Math.Max(
        RiskObjective.RevisionOf(task),
        HasSteps(task) ? Math.Max(Revisions.LinearisedRisk, method.RevisionOf(Step(task))) : method.RevisionOf(Plain(task)));

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => Budget.Evaluations(
        method.DefaultBudget(problem, Inner(problem, settings)).EvaluationLimit!.Value
        * (problem.IsUncertain && TakesOver(problem, settings) ? DefaultMultiple : 1));

    public int IslandCount(Problem problem, MethodSettings settings) => method.IslandCount(problem, Inner(problem, settings));

    public IslandFactory Prepare(SearchTask task)
    {
        if (!HasSteps(task))
        {
            return method.Prepare(Plain(task));
        }

        Problem problem = task.Problem;
        MethodSettings settings = task.Settings;
        SearchTask step = Step(task);
        var staying = new Lazy<RiskTangent?>(() =>
            StayPut.IsBaseline(problem) && StayPut.Find(problem) is { } today ? Judge(today) : null);
        return (index, meter) => new LinearisedRiskIsland(
            [.. Enumerable.Range(0, Steps).Select(i => step with { Seed = Seed("risk step", index * Steps + i) })],
            Judge, staying, meter);

        RiskTangent? Judge(Layout layout) => layout.Violations(problem).Any() ? null : RiskTangent.At(
            problem, layout, settings.Get(RiskObjective.Lambda), settings.Get(RiskObjective.CvarWeight), Seed("risk draws", 0));

        long Seed(string purpose, int index) => (long)Rng.For(task.Seed, purpose, index).Next();
    }

    private bool HasSteps(SearchTask task) => TakesOver(task.Problem, task.Settings) && task.Problem.IsUncertain;

    private SearchTask Plain(SearchTask task) => task with { Method = method, Settings = Inner(task.Problem, task.Settings) };

    private SearchTask Step(SearchTask task) => Plain(task) with
    {
        Settings = Inner(task.Problem, task.Settings).With(method, Setting.IslandsName, "1", Name),
        Budget = task.Budget.TimeLimit is { } time
            ? Budget.Time(time * NestedSearch.TimeShare / Steps + TimeSpan.FromTicks(1))
            : Budget.Evaluations(Math.Max(1, task.Budget.EvaluationLimit!.Value / task.Islands / Steps)),
    };

    // A search that weighs risk itself knows only that of one period's handling. Closeness has no place in either.
    private bool TakesOver(Problem problem, MethodSettings settings) =>
        RiskObjective.IsChosen(settings) && !problem.Uses(Features.Closeness)
        && (problem.Uses(Features.Current) || problem.ChangeTime.Sd > 0 || method.Objection(problem, settings) is not null);

    private MethodSettings Inner(Problem problem, MethodSettings settings) => TakesOver(problem, settings)
        ? RiskObjective.Settings.Aggregate(settings, (rest, risk) => rest.With(method, risk.Name, risk.Default, Name))
        : settings;
}
