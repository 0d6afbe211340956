using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor.Refining;

/// <summary>
/// Charges counted work to a meter, at about the rate of slicing evaluations in the same time, and cuts it into epochs. A unit of
/// work is about a nanosecond.
/// </summary>
internal sealed class WorkMeter(BudgetMeter meter, FloorModel floor)
{
    // Longer epochs spend less on exact sizing and migration, and are slower to report and to stop.
    private const long Epoch = 40_000_000;

    // The measured time of a slicing evaluation.
    private const int FixedWork = 150;
    private const int WorkPerDepartment = 5;

    // The most work in a default budget, over the root of the departments. More lowers a large plant's cost, ever more slowly.
    private const double AmpleWork = 1.2e9;

    private readonly long _evaluation = WorkInEvaluation(floor.Problem);
    private long _epochEnd;

    public bool EpochRemains => meter.Evaluations < _epochEnd && !meter.Exhausted;

    /// <summary>The work that is left of the budget, judged by the pace so far.</summary>
    public double Left => Math.Max(1, meter.Evaluations) * _evaluation * (1 - meter.Progress) / Math.Max(meter.Progress, 1e-9);

    public static long WorkInEvaluation(Problem problem) => FixedWork + WorkPerDepartment * problem.Departments.Count;

    /// <summary>So many evaluations for each department, but no more than a large plant has use for.</summary>
    public static Budget DefaultBudget(Problem problem, long evaluationsEach)
    {
        int count = problem.Departments.Count;
        double enough = AmpleWork * Math.Sqrt(count) / WorkInEvaluation(problem);
        return Budget.Evaluations(Math.Min(evaluationsEach * count, (long)enough));
    }

    /// <summary>From now until the meter's progress reaches a mark, or so much work is done.</summary>
    public BudgetSpan Until(double progress, double work) =>
        new(meter.Progress, Math.Min(1, progress), meter.Evaluations, Math.Ceiling(work / _evaluation));

    /// <summary>How much of a span lies behind, from 0 to 1.</summary>
    public double Share(BudgetSpan span) => meter.Progress is var progress && progress < span.To
        ? Math.Min(1, Math.Max(
            (progress - span.From) / (span.To - span.From),
            (meter.Evaluations - span.Spent) / span.Evaluations))
        : 1;

    /// <summary>The work that the whole of a span will hold, judged by the share that is behind.</summary>
    public double Length(BudgetSpan span, double share) =>
        (meter.Evaluations - span.Spent) * _evaluation / Math.Max(share, 1e-9);

    public bool Passed(BudgetSpan span) => Share(span) == 1;

    public void BeginEpoch() => _epochEnd = meter.Evaluations + Epoch / _evaluation;

    public void Charge(long work) => meter.Spend((int)Math.Min(int.MaxValue, 1 + work / _evaluation));
}

/// <summary>A part of an island's budget.</summary>
/// <param name="From">The meter's progress at its start.</param>
/// <param name="To">The progress at which it ends at the latest.</param>
/// <param name="Spent">The meter's evaluations at its start.</param>
/// <param name="Evaluations">The most that it takes.</param>
internal readonly record struct BudgetSpan(double From, double To, long Spent, double Evaluations);
