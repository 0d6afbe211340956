using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Refinement;

/// <summary>
/// Charges counted work to a meter, at about the rate of slicing evaluations in the same time, and cuts it into epochs. A unit of
/// work is about a nanosecond.
/// </summary>
internal sealed class Effort(Meter meter, Floor floor)
{
    // Longer epochs spend less on exact sizing and migration, and are slower to report and to stop.
    private const long Epoch = 40_000_000;

    // The measured time of a slicing evaluation.
    private const int FixedWork = 150;
    private const int WorkPerDepartment = 5;

    private readonly long _evaluation = WorkInEvaluation(floor.Problem);
    private long _epochEnd;

    public bool EpochRemains => meter.Evaluations < _epochEnd && !meter.Exhausted;

    public static long WorkInEvaluation(Problem problem) => FixedWork + WorkPerDepartment * problem.Departments.Count;

    /// <summary>From now until the meter's progress reaches a mark, or so much work is done.</summary>
    public Stretch Until(double progress, double work) =>
        new(meter.Progress, Math.Min(1, progress), meter.Evaluations, Math.Ceiling(work / _evaluation));

    /// <summary>How much of a stretch lies behind, from 0 to 1.</summary>
    public double Share(Stretch stretch) => meter.Progress is var progress && progress < stretch.To
        ? Math.Min(1, Math.Max(
            (progress - stretch.From) / (stretch.To - stretch.From),
            (meter.Evaluations - stretch.Spent) / stretch.Evaluations))
        : 1;

    /// <summary>The work that the whole of a stretch will hold, judged by the share that is behind.</summary>
    public double Length(Stretch stretch, double share) =>
        (meter.Evaluations - stretch.Spent) * _evaluation / Math.Max(share, 1e-9);

    public bool Passed(Stretch stretch) => Share(stretch) == 1;

    public void BeginEpoch() => _epochEnd = meter.Evaluations + Epoch / _evaluation;

    public void Charge(long work) => meter.Spend((int)Math.Min(int.MaxValue, 1 + work / _evaluation));
}

/// <summary>A part of an island's budget.</summary>
/// <param name="From">The meter's progress at its start.</param>
/// <param name="To">The progress at which it ends at the latest.</param>
/// <param name="Spent">The meter's evaluations at its start.</param>
/// <param name="Evaluations">The most that it takes.</param>
internal readonly record struct Stretch(double From, double To, long Spent, double Evaluations);
