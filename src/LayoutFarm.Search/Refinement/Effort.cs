using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Refinement;

/// <summary>
/// Charges counted work to a meter, at about the rate of slicing evaluations in the same time, and cuts it into epochs. A unit of
/// work is about a nanosecond.
/// </summary>
internal sealed class Effort(Meter meter, Floor floor)
{
    private const long Epoch = 40_000_000;

    private readonly long _evaluation = WorkInEvaluation(floor.Problem);
    private long _inEpoch;

    public static long WorkInEvaluation(Problem problem) => 150 + 5 * problem.Departments.Count;

    /// <summary>The part of the budget from now until the meter's progress reaches a mark.</summary>
    public Stretch Until(double progress) => new(meter.Progress, Math.Min(1, progress));

    public double Share(Stretch stretch) => Passed(stretch) ? 1 : (meter.Progress - stretch.From) / (stretch.To - stretch.From);

    public bool Passed(Stretch stretch) => meter.Progress >= stretch.To;

    public void BeginEpoch() => _inEpoch = 0;

    /// <summary>Whether both the epoch and the stretch have room for more.</summary>
    public bool Remains(Stretch stretch) => _inEpoch < Epoch && !Passed(stretch);

    public void Charge(long work)
    {
        _inEpoch += work;
        meter.Spend((int)Math.Min(int.MaxValue, 1 + work / _evaluation));
    }
}

/// <summary>A part of an island's budget, between two values of its meter's progress.</summary>
internal readonly record struct Stretch(double From, double To);
