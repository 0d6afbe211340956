using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Constraints;

/// <summary>The constraints on a layout of rectangles.</summary>
internal static class RectangleRules
{
    /// <summary>Areas and ratios may miss by this fraction, and lengths by this fraction of the site's long side.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>Everything that these departments break when each has the rectangle at its own position.</summary>
    public static IEnumerable<Violation> Violations(IReadOnlyList<Department> departments, Rectangle[] boxes, Site site) =>
        departments
            .SelectMany((department, i) =>
                PlaceViolations(department, boxes[i], site).Concat(ShapeViolations(department, boxes[i], site)))
            .Concat(Overlaps(departments, boxes, Slack(site)));

    /// <summary>What a rectangle of these sides breaks wherever it stands.</summary>
    public static IEnumerable<Violation> ShapeViolations(Department department, Rectangle box, Site site)
    {
        if (department.Shape is { } shape)
        {
            var sides = new Point(box.LongSide, box.ShortSide);
            if (sides.DistanceTo(new(shape.LongSide, shape.ShortSide), Distance.Euclidean) > Slack(site))
            {
                yield return Broken(department, "shape",
                    $"is {Figure.Size(box.Width, box.Height)}, not its rigid {Figure.Size(shape.Width, shape.Height)}");
            }
        }
        else if (box.Area < department.Area * (1 - Tolerance))
        {
            yield return Broken(department, "area",
                $"has an area of {Figure.Exact(box.Area)} but needs {Figure.Exact(department.Area)}");
        }

        double ratio = box.LongSide / box.ShortSide;
        if (department.MaxAspectRatio is { } most && ratio > most * (1 + Tolerance))
        {
            yield return Broken(department, "maxAspectRatio",
                $"has an aspect ratio of {Figure.Of(ratio)}, above its limit of {Figure.Of(most)}");
        }

        if (department.MinSide is { } least && box.ShortSide < least - Slack(site))
        {
            yield return Broken(department, "minSide",
                $"has a side of {Figure.Of(box.ShortSide)}, below its minimum of {Figure.Of(least)}");
        }
    }

    private static IEnumerable<Violation> PlaceViolations(Department department, Rectangle box, Site site)
    {
        double outside = Math.Max(Math.Max(-box.X, -box.Y), Math.Max(box.Right - site.Width, box.Top - site.Height));
        if (outside > Slack(site))
        {
            yield return Broken(department, "site", $"reaches {Figure.Of(outside)} beyond the {site.InWords} site");
        }

        if (department.Fixed is { } place && box.Difference(place) > Slack(site))
        {
            yield return Broken(department, "fixed", $"is {box.InWords}, but it is fixed as {place.InWords}");
        }

        foreach (Rectangle obstacle in site.Obstacles.Where(obstacle => box.Overlap(obstacle, Slack(site)) is not null))
        {
            yield return Broken(department, "obstacle", $"overlaps the obstacle of {obstacle.InWords}");
        }
    }

    private static IEnumerable<Violation> Overlaps(IReadOnlyList<Department> departments, Rectangle[] boxes, double slack)
    {
        for (int i = 0; i < boxes.Length; i++)
        {
            for (int j = i + 1; j < boxes.Length; j++)
            {
                if (boxes[i].Overlap(boxes[j], slack) is { } both)
                {
                    yield return Broken(departments[i], "overlap",
                        $"overlaps \"{departments[j].Id}\" by {Figure.Size(both.Width, both.Height)}");
                }
            }
        }
    }

    private static double Slack(Site site) => Tolerance * site.LongSide;

    private static Violation Broken(Department department, string constraint, string how) =>
        new(department.Id, constraint, $"\"{department.Id}\" {how}.");
}
