using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Pareto;
using LayoutFarm.Search.Series;

namespace LayoutFarm.Search.Fronts.Floors;

/// <summary>Keeps the layouts that no other dominates. An errand's weights are those of the objectives.</summary>
internal abstract class FrontCampaign(ObjectiveSet objectives, Layout? staying) : Campaign(Plant.Of(objectives.Problem), staying)
{
    /// <summary>As a share of an objective's size. Sizing one layout twice gives values that differ by less.</summary>
    public const double Rounding = 1e-6;

    // As a share of the front's range. A rough layout must pass the front by this much, or each step would find a new member.
    private const double LeastAdvance = 0.002;

    private double[]? _ranges;

    public override IReadOnlyList<Find> Finds => Front.Members;

    protected ObjectiveSet Objectives => objectives;

    protected Front<Find> Front { get; } = new(objectives.Names.Count);

    public override void Add(Find find)
    {
        if (Front.Add(find.Values, find))
        {
            Front.Trim();
            _ranges = null;
        }
    }

    protected override double[] ValuesOf(Measures layout)
    {
        Work += objectives.Work;
        return objectives.Measure(layout);
    }

    protected override bool HasRoom(double[] values, Measures layout, bool exact)
    {
        Span<double> worse = stackalloc double[values.Length];
        _ranges ??= Front.Ranges();
        for (int i = 0; i < values.Length; i++)
        {
            worse[i] = values[i] + Rounding * Math.Abs(values[i]) + (exact ? 0 : LeastAdvance * _ranges[i]);
        }

        return !Front.Covers(worse) && Spending(layout) <= LifeCycle.Moves.Allowance(Problem);
    }

    /// <summary>The weights of the end that is best in one objective. Moves alone would leave the layout to chance.</summary>
    protected double[] End(int end) => [.. objectives.Sizes.Select((size, objective) =>
        (objective == end ? 1 : end == objectives.MoveObjective ? Directions.LeastWeight : 0) / size)];

    private double Spending(Measures layout) =>
        Problem.MoveBudget is null ? 0 : layout.Moves.Zip(Given.Mean.MoveCosts).Sum(one => one.First * one.Second);
}
