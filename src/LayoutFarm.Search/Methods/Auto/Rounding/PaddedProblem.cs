using LayoutFarm.Geometry;

namespace LayoutFarm.Search.Methods.Auto.Rounding;

/// <summary>
/// A problem with just enough added to its departments that any layout of it can be rounded. Rounding every edge alike makes no
/// overlap, and takes less than a step from each side.
/// </summary>
internal sealed class PaddedProblem
{
    // Edges round up from this share of a step. At a half, two that touch would often round apart, by their last digits.
    private const double Threshold = 0.5629;

    // The most that a department without shape limits is stretched. Longer ones would need more added.
    private const double LongestRatio = 25;

    private readonly Problem _exact;
    private readonly RoundLengths _round;

    public PaddedProblem(Problem problem)
    {
        _exact = problem;
        _round = new RoundLengths(problem.Snap);
        Site site = problem.Site;
        Problem = problem with
        {
            Snap = 0,
            Site = new Site(_round.Down(site.Width), _round.Down(site.Height)) { Obstacles = [.. site.Reserved.Select(Outward)] },
            Departments = [.. problem.Departments.Select(Padded)],
        };
    }

    public Problem Problem { get; }

    public bool Fits => Problem.Departments.Sum(department => department.LeastArea) <= Problem.Site.FreeArea();

    /// <summary>A layout of the padded problem as one of the exact problem.</summary>
    public RectangleLayout Rounded(RectangleLayout layout) =>
        new(_exact.Departments.Zip(layout.Boxes(Problem), (department, box) =>
        new Placement(department.Id, department.Fixed ?? Rounded(department, box))));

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
            return Department.Rigid(department.Id, _round.Up(shape.Width), _round.Up(shape.Height))
                with
            { Turn = department.Turn };
        }

        double step = _round.Step;
        double area = department.LeastArea;
        double ratio = department.MaxAspectRatio ?? LongestRatio;
        double narrowest = Math.Max(2 * step, _round.Up(Math.Max(department.NarrowestSide, Math.Sqrt(area / ratio))));
        while (_round.Up(area / narrowest) > ratio * narrowest * (1 + Site.Tolerance / 2))
        {
            narrowest += step;
        }

        // Its sides less a step each still enclose the area, however it is stretched.
        return new Department(department.Id, (area + step * (narrowest - step)) / (1 - step / narrowest)) { MinSide = narrowest };
    }

    private Rectangle Rounded(Department department, Rectangle box)
    {
        double width = Edge(box.Right) - Edge(box.X);
        double height = Edge(box.Top) - Edge(box.Y);
        if (department.Shape is { } shape)
        {
            bool straight = shape.Width <= width + _exact.Site.Slack && shape.Height <= height + _exact.Site.Slack;
            (width, height) = straight || !department.Turn ? (shape.Width, shape.Height) : (shape.Height, shape.Width);
        }
        else if (department.MaxAspectRatio is { } ratio)
        {
            (width, height) = (Math.Min(width, _round.Down(ratio * height)), Math.Min(height, _round.Down(ratio * width)));
        }

        return _round.Typed(new Rectangle(Edge(box.X), Edge(box.Y), width, height));
    }

    private double Edge(double place) => Math.Floor(place / _round.Step + 1 - Threshold) * _round.Step;
}
