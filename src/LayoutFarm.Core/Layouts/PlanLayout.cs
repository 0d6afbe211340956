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

    internal static PlanLayout Decode(BinaryReader reader) =>
        new(Enumerable.Range(0, reader.ReadInt32()).Select(_ => (RectangleLayout)LayoutCodec.Decode(reader)));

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

    internal override IEnumerable<Violation> Violations(Problem problem) => Stages(problem).SelectMany((stage, index) =>
        stage.Layout.Violations(stage.Problem)
            .Select(broken => broken with { Message = $"In period {index + 1}, {broken.Message}" }));

    internal override PlanLayout WithDoors(Problem problem) =>
        problem.Travel is null ? this : new(Periods.Select((layout, period) => layout.WithDoors(problem.InPeriod(period))));

    internal override Point[] Centres(Problem problem) => Periods[0].Centres(problem);

    internal override Outline[] Outlines(Problem problem) => Periods[0].Outlines(problem);

    internal override IReadOnlyList<(Problem Problem, Layout Layout)> Stages(Problem problem) =>
        [.. Periods.Select((layout, period) => (problem.InPeriod(period), (Layout)layout))];
}
