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

    // Other outputs show lengths to three decimals. A typed place that rounds to a line's is meant to be on it.
    private const double ShownRounding = 5e-4;

    private readonly List<Guide> _guides = [];
    private readonly List<(double From, double To)> _taken = [];
    private readonly RoundLengths _round;
    private readonly double _slack;

    /// <param name="moving">The departments that move. The lines are for the first.</param>
    /// <param name="at">About where that is going. Only what stands near gives lines.</param>
    /// <param name="margin">How far from there it may end.</param>
    /// <param name="vertical">Whether the edges move along y.</param>
    public Guides(Subject[] moving, Rectangle at, double margin, bool vertical)
    {
        Subject subject = moving[0];
        Problem problem = subject.Problem;
        Site site = problem.Site;
        var axis = new Segment(vertical, 0, 0, 0);
        double aisle = problem.Travel?.AisleWidth ?? 0;
        double clearance = subject.Department.Clearance;
        (_round, _slack) = (new(StepOf(problem)), site.Slack);

        AddInside(subject.Box, 0);
        AddInside(site.Bounds, clearance, Math.Max(clearance, aisle));
        AddInside(subject.Department.Within ?? site.Bounds.Grown(-clearance), 0);
        IEnumerable<(Rectangle Box, double Least, double Wide)> neighbours =
        [
            .. Enumerable.Range(0, problem.Departments.Count).Except(moving.Select(one => one.Index))
                .Select(i => (subject.Draft.Spots[i].Box, subject.ClearanceFrom(i), aisle)),
            .. site.Obstacles.Select(obstacle => (obstacle, clearance, aisle)),
            .. site.Columns.Select(column => (column, 0.0, aisle)),
            .. site.Aisles.Select(existing => (existing, 0.0, 0.0)),
        ];
        foreach ((Rectangle box, double least, double wide) in neighbours)
        {
            if (box.Gap(at) <= Math.Max(least, wide) + margin + 2 * _round.Step)
            {
                AddOutside(axis.Align(box), least, Math.Max(least, wide), axis.Align(box).GapY(axis.Align(at)), margin);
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
    public double Start(double place, double length, double reach) => Nearest(Starts(length), place, reach, start =>
        _taken.Sum(span => Math.Max(0, Math.Round((Math.Min(span.To, start + length) - Math.Max(span.From, start)) / _slack))));

    /// <summary>The same for one edge alone.</summary>
    public double Edge(double place, bool low, double reach) => Nearest(
        _guides.Where(guide => guide.IsLow == low), place, reach,
        at => _taken.Count(span => at > span.From + _slack && at < span.To - _slack));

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

    // Not to overlap matters most, and to end flush matters more than to end in line.
    private double Nearest(IEnumerable<Guide> guides, double place, double reach, Func<double, double> overlap) =>
        _round.Typed(guides
            .Where(guide => Math.Abs(guide.At - place) <= (reach > 0 ? reach : Math.Min(ShownRounding, _round.Step / 100)))
            .MinBy(guide => (overlap(guide.At) > 0, guide.OnlyAligns, Math.Abs(guide.At - place)))
            ?.At ?? (reach > 0 ? _round.Nearest(place) : place));

    // Something across an aisle cannot be touched, so its lines only align.
    private void AddOutside(Rectangle aligned, double least, double wide, double gapAcross, double margin)
    {
        foreach (double gap in new[] { least, wide })
        {
            bool beside = gapAcross >= gap + margin - _slack;
            _guides.Add(new(aligned.Right + gap, IsLow: true, beside));
            _guides.Add(new(aligned.X - gap, IsLow: false, beside));
        }

        _guides.Add(new(aligned.X, IsLow: true, OnlyAligns: true));
        _guides.Add(new(aligned.Right, IsLow: false, OnlyAligns: true));
        _taken.AddRange(gapAcross < least - margin ? [(aligned.X - least, aligned.Right + least)] : []);
    }

    /// <summary>A place for the low edge of a box, or for its high edge.</summary>
    private sealed record Guide(double At, bool IsLow, bool OnlyAligns = false);
}
