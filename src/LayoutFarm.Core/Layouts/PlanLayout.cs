using LayoutFarm.Checks;
using LayoutFarm.Errors;
using LayoutFarm.Geometry;
using LayoutFarm.Layouts;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>One layout for each period of a problem. Its cost is the sum of the periods' handling costs.</summary>
/// <param name="periods">The layouts, in the order of the periods.</param>
public sealed class PlanLayout(IEnumerable<RectangleLayout> periods) : Layout
{
    /// <summary>The layout of each period.</summary>
    public IReadOnlyList<RectangleLayout> Periods { get; } = [.. periods];

    /// <summary>What a layout has in each period of a problem, or in its only one. A single layout serves them all.</summary>
    internal static IEnumerable<Layout> PeriodsOf(Problem problem, Layout layout) =>
        layout is PlanLayout plan ? plan.Periods : Enumerable.Repeat(layout, Math.Max(1, problem.Periods.Count));

    /// <summary>The layout of a problem that has these in its periods, or in its only one.</summary>
    internal static Layout Joining(Problem problem, IEnumerable<Layout> periods) =>
        problem.Periods.Count > 0 ? new PlanLayout(periods.Cast<RectangleLayout>()) : periods.Single();

    internal static PlanLayout Decode(BinaryReader reader) =>
        new(Enumerable.Range(0, reader.ReadInt32()).Select(_ => (RectangleLayout)LayoutCodec.Decode(reader)));

    /// <summary>The furthest period, going in a direction of 1 or −1, before the layout changes.</summary>
    internal int EndOfStay(int period, int direction)
    {
        int end = period;
        while (Periods.ElementAtOrDefault(end + direction)?.Departments.SequenceEqual(Periods[period].Departments) == true)
        {
            end += direction;
        }

        return end;
    }

    internal override void Encode(BinaryWriter writer)
    {
        writer.Write((byte)LayoutEncoding.Plan);
        writer.Write(Periods.Count);
        foreach (RectangleLayout period in Periods)
        {
            period.Encode(writer);
        }
    }

    internal override ProblemFault? Mismatch(Problem problem) => Periods.Count == 0 || Periods.Count != problem.Periods.Count
        ? new("periods", $"the plan has {Figure.Count(Periods.Count, "period")}, and the problem has "
            + $"{Figure.Whole(problem.Periods.Count)}. A plan has one layout for each period, and at least one.")
        : ValueCheck.First("periods", Periods, period => period.Mismatch(problem));

    internal override IEnumerable<Violation> Violations(Problem problem) =>
        InPeriods(problem, (period, layout) => layout.Violations(period));

    internal override IEnumerable<Violation> Faults(Problem problem) =>
        InPeriods(problem, (period, layout) => layout.Faults(period));

    internal override PlanLayout WithDoors(Problem problem) =>
        problem.Travel is null ? this : new(Periods.Select((layout, period) => layout.WithDoors(problem.InPeriod(period))));

    internal override Point[] Centres(Problem problem) => Periods[0].Centres(problem);

    internal override Outline[] Outlines(Problem problem) => Periods[0].Outlines(problem);

    internal override IReadOnlyList<(Problem Problem, Layout Layout)> Stages(Problem problem) =>
        [.. Periods.Select((layout, period) => (problem.InPeriod(period), (Layout)layout))];

    private IEnumerable<Violation> InPeriods(Problem problem, Func<Problem, Layout, IEnumerable<Violation>> broken) =>
        Stages(problem).SelectMany((stage, index) =>
            broken(stage.Problem, stage.Layout).Select(fault => fault.Worded($"In period {index + 1}, {fault.Wording}")));
}
