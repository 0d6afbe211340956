using LayoutFarm.Geometry;
using LayoutFarm.Problems;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Transforms.Snap;

/// <summary>
/// A problem with just enough added to its departments that any layout of it can be rounded. Rounding every edge alike makes no
/// overlap, and takes less than a step from each side. Beside departments that may stay at places which are not round, edges are
/// rounded inwards, which takes up to two.
/// </summary>
internal sealed class PaddedProblem
{
    // Edges round up from this share of a step. At a half, two that touch would often round apart, by their last digits.
    private const double Threshold = 0.5629;

    // The most that a department without shape limits is stretched. Longer ones would need more added.
    private const double LongestRatio = 25;

    // In steps: the most that rounding narrows a gap on the diagonal, and widens one between a machine and a fixed department.
    private const double MostNarrowing = 1.5;
    private const double MostWidening = 4;

    private readonly Problem _exact;
    private readonly RoundLengths _round;

    // What rounding inwards takes beyond the first step; zero where edges are rounded alike.
    private readonly double _inward;

    private PaddedProblem(Problem problem)
    {
        _exact = problem;
        _round = new RoundLengths(problem.Snap);
        Homes = Homes.Of(problem);
        Site site = problem.Site;
        _inward = Homes.Places.OfType<Rectangle>().Any(home => Outward(home).Difference(home) > site.Slack) ? _round.Step : 0;
        double widening = MostWidening * (_round.Step + _inward);
        Problem = problem with
        {
            Snap = 0,
            Site = new Site(_round.Down(site.Width), _round.Down(site.Height))
            {
                Obstacles = [.. site.Obstacles.Select(Outward)],
                Aisles = [.. site.Aisles.Select(Outward)],
                Columns = [.. site.Columns.Select(Outward)],
            },
            Departments = [.. problem.Departments.Select(one => Padded(one) with
            {
                Clearance = _round.Up(one.Clearance),
                Within = one is { Within: { } zone, Fixed: null } ? Inward(zone) : null,
            })],
            Apart = [.. problem.Apart.Select(rule => rule with { Distance = rule.Distance + MostNarrowing * _round.Step })],
            Near = [.. problem.Near.Select(rule => rule with { Distance = rule.Distance - widening })],
        };
    }

    public Problem Problem { get; }

    /// <summary>Those of the exact problem, since a department that stays needs no padding.</summary>
    public Homes Homes { get; }

    private bool Fits => Homes.Leeway == 0
        && Problem.Departments.Sum(department => department.LeastArea) <= Problem.Site.FreeArea()
        && Problem.Near.All(rule => rule.Distance >= Problem.Departments.Max(department => department.Clearance))
        && Problem.Departments.All(one => one.Fixed is not null || one.Fits(one.Room(Problem.Site), slack: 0));

    /// <summary>Null if the problem has aisles, which round their own rows, or if the padding would not fit.</summary>
    public static PaddedProblem? Of(Problem problem) =>
        problem.Snap > 0 && !problem.Uses(Features.Travel | Features.Periods)
        && new PaddedProblem(problem) is { Fits: true } padded
            ? padded
            : null;

    /// <summary>A layout of the padded problem as one of the exact problem.</summary>
    public RectangleLayout Rounded(Layout layout)
    {
        Rectangle[] boxes = ((RectangleLayout)layout).Boxes(Problem);
        return new(_exact.Departments.Select((one, i) =>
            new Placement(one.Id, one.Fixed ?? (boxes[i] == Homes.Places[i] ? boxes[i] : Rounded(one, boxes[i])))));
    }

    private Rectangle Inward(Rectangle box) =>
        Rectangle.Between(_round.Up(box.X), _round.Down(box.Right), _round.Up(box.Y), _round.Down(box.Top));

    private Rectangle Outward(Rectangle box) =>
        Rectangle.Between(_round.Down(box.X), _round.Up(box.Right), _round.Down(box.Y), _round.Up(box.Top));

    private Department Padded(Department department)
    {
        if (department.Fixed is { } place)
        {
            return new Department(department.Id, place.Area) { Fixed = Outward(place) };
        }

        if (department.Shape is { } shape)
        {
            return Department.Rigid(department.Id, _round.Up(shape.Width) + _inward, _round.Up(shape.Height) + _inward) with
            {
                Turn = department.Turn,
            };
        }

        double step = _round.Step;
        double area = department.LeastArea;
        double ratio = department.MaxAspectRatio ?? LongestRatio;
        double narrowest = Math.Max(2 * step, _round.Up(Math.Max(department.NarrowestSide, Math.Sqrt(area / ratio))));
        while (_round.Up(area / narrowest) > ratio * narrowest * (1 + Site.Tolerance / 2))
        {
            narrowest += step;
        }

        // Its sides less what they lose still enclose the area, however it is stretched.
        double loss = step + _inward;
        narrowest += _inward;
        return new Department(department.Id, (area + loss * (narrowest - loss)) / (1 - loss / narrowest)) { MinSide = narrowest };
    }

    private Rectangle Rounded(Department department, Rectangle padded)
    {
        (double x, double y, double width, double height) = _inward > 0
            ? Inward(padded)
            : Rectangle.Between(Edge(padded.X), Edge(padded.Right), Edge(padded.Y), Edge(padded.Top));
        if (department.Shape is { } shape)
        {
            bool straight = shape.Width <= width + _exact.Site.Slack && shape.Height <= height + _exact.Site.Slack;
            (width, height) = straight || !department.Turn ? (shape.Width, shape.Height) : (shape.Height, shape.Width);
        }
        else if (department.MaxAspectRatio is { } ratio)
        {
            (width, height) = (Math.Min(width, _round.Down(ratio * height)), Math.Min(height, _round.Down(ratio * width)));
        }

        return _round.Typed(new Rectangle(x, y, width, height));
    }

    private double Edge(double place) => Math.Floor(place / _round.Step + 1 - Threshold) * _round.Step;
}
