using LayoutFarm.Geometry;

namespace LayoutFarm.Editor.Edits;

/// <summary>
/// The lines that a department's edges snap to along one axis: against what is near, a clearance or an aisle away from it, or in
/// line with it. Elsewhere they snap to round numbers.
/// </summary>
internal sealed class Guides
{
    // A step is no more than these shares of the site's long side and of the smallest department's side.
    private const double StepOfSite = 1 / 200.0;
    private const double StepOfDepartment = 1 / 4.0;

    private readonly List<Guide> _guides = [];
    private readonly RoundLengths _round;

    /// <param name="subject">The department that moves.</param>
    /// <param name="near">About where it is going. Only what stands near that gives lines.</param>
    /// <param name="vertical">Whether the edges move along y.</param>
    public Guides(Subject subject, Rectangle near, bool vertical)
    {
        Problem problem = subject.Problem;
        Site site = problem.Site;
        var axis = new Segment(vertical, 0, 0, 0);
        double aisle = problem.Travel?.AisleWidth ?? 0;
        double clearance = subject.Department.Clearance;
        _round = new(StepOf(problem));

        AddInside(subject.Box, 0);
        AddInside(site.Bounds, clearance, Math.Max(clearance, aisle));
        AddInside(subject.Department.Within ?? site.Bounds.Grown(-clearance), 0);
        IEnumerable<(Rectangle Box, double Least, double Wide)> neighbours =
        [
            .. subject.Draft.Spots.Select((spot, i) => (spot.Box, Math.Max(clearance, problem.Departments[i].Clearance), aisle))
                .Where((_, i) => i != subject.Index),
            .. site.Obstacles.Select(obstacle => (obstacle, clearance, aisle)),
            .. site.Columns.Select(column => (column, 0.0, aisle)),
            .. site.Aisles.Select(existing => (existing, 0.0, 0.0)),
        ];
        foreach ((Rectangle box, double least, double wide) in neighbours)
        {
            if (box.Gap(near) <= Math.Max(least, wide) + 2 * _round.Step)
            {
                AddOutside(axis.Align(box), least, Math.Max(least, wide));
            }
        }

        void AddInside(Rectangle box, params double[] gaps)
        {
            Rectangle aligned = axis.Align(box);
            _guides.AddRange(gaps.Select(gap => new Guide(aligned.X + gap, IsLow: true)));
            _guides.AddRange(gaps.Select(gap => new Guide(aligned.Right - gap, IsLow: false)));
        }
    }

    /// <summary>The step of <c>--snap</c>, or else one of 1, 2 and 5 times a power of ten that suits the plant.</summary>
    public static double StepOf(Problem problem)
    {
        double most = Math.Min(
            StepOfSite * problem.Site.LongSide, StepOfDepartment * problem.Departments.Min(one => Math.Sqrt(one.Area)));
        double power = Math.Pow(10, Math.Floor(Math.Log10(most)));
        return problem.Snap > 0 ? problem.Snap : power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }

    /// <summary>Where a box of some length begins, if it is let go at a place and snaps within a reach.</summary>
    public double Start(double place, double length, double reach) => Nearest(Starts(length), place, reach);

    /// <summary>The same for one edge alone.</summary>
    public double Edge(double place, bool low, double reach) => Nearest(_guides.Where(guide => guide.IsLow == low), place, reach);

    /// <summary>Where a box begins after so many steps. It stops early where it comes up against a line.</summary>
    public double Stepped(double from, double length, int steps)
    {
        double step = _round.Step;
        double to = _round.Typed((steps > 0 ? _round.Down(from) : _round.Up(from)) + steps * step);
        double noise = 1e-4 * step;
        return steps == 0 ? from : Starts(length)
            .Where(guide => !guide.OnlyAligns && (guide.At - from) * Math.Sign(steps) > noise)
            .Select(guide => guide.At)
            .Append(to)
            .MinBy(place => Math.Abs(place - from));
    }

    private IEnumerable<Guide> Starts(double length) =>
        _guides.Select(guide => guide.IsLow ? guide : guide with { At = guide.At - length });

    // To end flush matters more than to end in line, since a near miss is an overlap.
    private double Nearest(IEnumerable<Guide> guides, double place, double reach) => reach <= 0 ? place : _round.Typed(guides
        .Where(guide => Math.Abs(guide.At - place) <= reach)
        .MinBy(guide => (guide.OnlyAligns, Math.Abs(guide.At - place)))
        ?.At ?? _round.Nearest(place));

    private void AddOutside(Rectangle aligned, params double[] gaps)
    {
        _guides.AddRange(gaps.Select(gap => new Guide(aligned.Right + gap, IsLow: true)));
        _guides.AddRange(gaps.Select(gap => new Guide(aligned.X - gap, IsLow: false)));
        _guides.Add(new(aligned.X, IsLow: true, OnlyAligns: true));
        _guides.Add(new(aligned.Right, IsLow: false, OnlyAligns: true));
    }

    /// <summary>A place for the low edge of a box, or for its high edge.</summary>
    private sealed record Guide(double At, bool IsLow, bool OnlyAligns = false);
}
