using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Model;

/// <summary>
/// Charges counted work to a budget, and cuts it into epochs. Work is estimated and never timed, so a run repeats exactly. An
/// evaluation is as much work as trying one slicing tree of the plant, whichever engine does it.
/// </summary>
/// <param name="problem">Its size decides the work in an evaluation.</param>
/// <param name="whole">The island's budget.</param>
/// <param name="from">The progress of that at which this meter's part of it begins.</param>
/// <param name="to">Where it ends.</param>
internal sealed class WorkMeter(Problem problem, BudgetMeter whole, double from = 0, double to = 1)
{
    /// <summary>Longer epochs spend less on exact layouts and on migration, and are slower to report and to stop.</summary>
    public const long UsualEpoch = 40_000_000;

    /// <summary>About how long a unit of work takes, for planning under a time budget.</summary>
    public const double SecondsPerWork = 2e-9;

    // The measured work of an evaluation.
    private const int FixedWork = 150;
    private const int WorkPerDepartment = 5;

    private long _epochEnd;
    private long _owed;

    public BudgetMeter Part { get; } = whole.Between(from, to);

    public long PerEvaluation { get; } = InEvaluation(problem);

    /// <summary>Through its part, from 0 to 1.</summary>
    public double Progress => Part.Progress;

    /// <summary>About how many evaluations its part holds.</summary>
    public double Evaluations => Part.ShareIn(PerEvaluation * SecondsPerWork);

    /// <summary>The work that is left of the island's whole budget.</summary>
    public double Left => whole.EvaluationsLeft * PerEvaluation;

    public bool EpochRemains => Part.Evaluations < _epochEnd && !Part.Exhausted;

    public static long InEvaluation(Problem problem) => FixedWork + WorkPerDepartment * problem.Departments.Count;

    public void BeginEpoch(long work)
    {
        _epochEnd = Part.Evaluations + work / PerEvaluation;

        // A checkpoint holds whole evaluations only.
        _owed = 0;
    }

    public void Charge(long work)
    {
        (long evaluations, _owed) = Math.DivRem(_owed + work, PerEvaluation);
        if (evaluations > 0)
        {
            Part.Settle(evaluations);
        }
    }
}
