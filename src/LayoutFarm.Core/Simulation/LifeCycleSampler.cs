using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;

namespace LayoutFarm.Simulation;

/// <summary>
/// Draws a layout's total cost: handling times the periods after the change, plus the moves. The layout only weights
/// the draws, so samplers of one problem and seed give every layout the same ones.
/// </summary>
internal sealed class LifeCycleSampler
{
    private readonly Problem _problem;
    private readonly double _meanHandling;
    private readonly double _meanMoving;
    private readonly CostSampler _handling;
    private readonly CostSampler _moving;
    private readonly CostSampler _changeTime;

    public LifeCycleSampler(Problem problem, Layout layout, long seed)
    {
        _problem = problem;
        _meanHandling = Evaluator.Evaluate(problem, layout).Cost;
        _handling = new CostSampler(HandlingTerms(problem, layout), Rng.For(seed, "simulation"));

        var lifeCycle = LifeCycleCost.Of(problem, layout, _meanHandling);
        ILookup<int, Move> moves = lifeCycle.Moves.ToLookup(move => move.Department);
        _meanMoving = lifeCycle.MoveCost;
        _moving = new CostSampler(
            problem.Departments.Select((department, i) => (department.MoveCost, (double)moves[i].Count())),
            Rng.For(seed, "move costs"));
        _changeTime = new CostSampler([(problem.ChangeTime, 1)], Rng.For(seed, "change time"), ceiling: problem.Horizon);
    }

    /// <summary>Fills <paramref name="costs"/> with the next samples, a <see cref="CostSampler.Batch"/> at most.</summary>
    public void Draw(Span<double> costs)
    {
        Span<double> moving = stackalloc double[costs.Length], times = stackalloc double[costs.Length];
        _handling.Draw(_meanHandling, costs);
        _moving.Draw(_meanMoving, moving);
        _changeTime.Draw(_problem.ChangeTime.Mean, times);
        for (int i = 0; i < costs.Length; i++)
        {
            costs[i] = moving[i] + (_problem.Horizon - times[i]) * costs[i];
        }
    }

    // Each period of a plan has draws of its own, also where one layout serves them all.
    private static IEnumerable<(Quantity Amount, double Weight)> HandlingTerms(Problem problem, Layout layout) =>
        problem.Periods.Count > 0
            ? Enumerable.Range(0, problem.Periods.Count).SelectMany(period =>
                Demand.Weighted(problem.InPeriod(period), layout is PlanLayout plan ? plan.Periods[period] : layout))
            : Demand.Weighted(problem, layout);
}
