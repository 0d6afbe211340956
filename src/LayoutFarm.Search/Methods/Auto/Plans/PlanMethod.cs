using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Methods.Auto.Plans;

/// <summary>
/// Plans one layout for each period. Another method lays out runs of periods, afresh or from the layout next to them,
/// and dynamic programming (Rosenblatt 1986) finds the cheapest path through all that it has found.
/// </summary>
/// <param name="single">Takes problems of one period.</param>
internal sealed class PlanMethod(ISearchMethod single) : ISearchMethod
{
    private static readonly Setting<int> Islands = Setting.Islands(2, "Searches that share their layouts.");

    private static readonly int OwnRevision = Math.Max(Revisions.Plan, Revisions.Swap);

    public string Name => "plan";

    public string Summary => "One layout for each period, trading handling cost against move cost.";

    public int Revision => Math.Max(OwnRevision, single.Revision);

    public IReadOnlyList<Setting> Settings { get; } = [Islands];

    public string? Objection(Problem problem, MethodSettings settings) => problem.Periods.Count == 0
        ? "it needs periods"
        : problem.Unsupported(~(Features.Closeness | Features.Locations)) is { } lack ? $"over several periods, {lack}"
        : single.Objection(PeriodSpans.Merged(problem, 0, 0, problem.Current), MethodSettings.Defaults);

    public int RevisionOf(SearchTask task) => SubproblemSchedule.Kinds(task.Problem)
        .Where(kind => single.Objection(kind, MethodSettings.Defaults) is null)
        .Select(kind => single.RevisionOf(task with { Problem = kind, Settings = MethodSettings.Defaults }))
        .Append(OwnRevision)
        .Max();

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations(new SubproblemSchedule(problem, single, settings.Get(Islands), seed: 0).DefaultEvaluations);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        var schedule = new SubproblemSchedule(task.Problem, single, task.Islands, task.Seed);
        return (index, meter) => new PlanIsland(task.Problem, schedule.Tasks(index, task.Budget), meter);
    }
}
