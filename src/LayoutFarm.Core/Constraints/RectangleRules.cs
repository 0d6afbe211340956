using LayoutFarm.Errors;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Constraints;

/// <summary>The constraints on a layout of rectangles.</summary>
internal static class RectangleRules
{
    /// <summary>Everything that these departments break when each has the rectangle at its own position.</summary>
    public static IEnumerable<Violation> Violations(IReadOnlyList<Department> departments, Rectangle[] boxes, Site site) =>
        departments
            .SelectMany((department, i) => PlaceViolations(department, boxes[i], site)
                .Concat(ShapeViolations(department, boxes[i], site))
                .Concat(ClearanceViolations(i, departments, boxes, site)))
            .Concat(Overlaps(departments, boxes, site.Slack));

    /// <summary>The least and greatest gaps that are broken, among the departments that have a place.</summary>
    public static IEnumerable<Violation> GapViolations(Problem problem, Func<int, Rectangle?> place)
    {
        Dictionary<string, int> index = problem.Apart.Count + problem.Near.Count > 0 ? problem.IndexById() : [];
        double slack = problem.Site.Slack;
        IEnumerable<Violation?> apart = problem.Apart.Select(rule =>
            Broken("apart", rule.A, rule.B, gap => gap < rule.Distance - slack, $"{Figure.Of(rule.Distance)} apart"));
        IEnumerable<Violation?> near = problem.Near.Select(rule =>
            Broken("near", rule.A, rule.B, gap => gap > rule.Distance + slack, $"within {Figure.Of(rule.Distance)} of it"));
        return apart.Concat(near).OfType<Violation>();

        Violation? Broken(string rule, string first, string second, Func<double, bool> breaks, string must) =>
            place(index[first]) is { } a && place(index[second]) is { } b && breaks(a.StraightGap(b))
                ? Violation.Of(problem.Departments[index[first]], rule,
                    $"is {Figure.Of(a.StraightGap(b))} from {new Mention(second)}, but must be {must}", a.Facing(b))
                : null;
    }

    /// <summary>What a rectangle of these sides breaks wherever it stands.</summary>
    public static IEnumerable<Violation> ShapeViolations(Department department, Rectangle box, Site site)
    {
        if (department.Shape is { } shape)
        {
            var sides = new Point(box.LongSide, box.ShortSide);
            if (sides.DistanceTo(new(shape.LongSide, shape.ShortSide), Distance.Euclidean) > site.Slack)
            {
                yield return Violation.Of(department, "shape",
                    $"is {Figure.Size(box.Width, box.Height)}, not its rigid {Figure.Size(shape.Width, shape.Height)}");
            }
            else if (!department.Turn
                && new Point(box.Width, box.Height).DistanceTo(new(shape.Width, shape.Height), Distance.Euclidean) > site.Slack)
            {
                yield return Violation.Of(
                    department, "turn", $"has turned, but must keep its width of {Figure.Of(shape.Width)} along x");
            }
        }
        else if (box.Area < department.Area * (1 - Site.Tolerance))
        {
            yield return Violation.Of(department, "area",
                $"has an area of {Figure.Exact(box.Area)} but needs {Figure.Exact(department.Area)}");
        }

        double ratio = box.LongSide / box.ShortSide;
        if (department.MaxAspectRatio is { } most && ratio > most * (1 + Site.Tolerance))
        {
            yield return Violation.Of(department, "maxAspectRatio",
                $"has an aspect ratio of {Figure.Of(ratio)}, above its limit of {Figure.Of(most)}");
        }

        if (department.MinSide is { } least && box.ShortSide < least - site.Slack)
        {
            yield return Violation.Of(department, "minSide",
                $"has a side of {Figure.Of(box.ShortSide)}, below its minimum of {Figure.Of(least)}");
        }
    }

    private static IEnumerable<Violation> PlaceViolations(Department department, Rectangle box, Site site)
    {
        double outside = Reach(box, site.Bounds);
        if (outside > site.Slack)
        {
            yield return Violation.Of(
                department, "site", $"reaches {Figure.Of(outside)} beyond the {site.InWords} site", box.Outside(site.Bounds));
        }

        if (department.Fixed is { } place && box.Difference(place) > site.Slack)
        {
            yield return Violation.Of(department, "fixed", $"is {box.InWords}, but it is fixed as {place.InWords}");
        }

        if (department.Within is { } zone && box.Beyond(zone) > 2 * site.Slack)
        {
            yield return Violation.Of(department, "within",
                $"is {box.InWords}, which leaves its zone of {zone.InWords} by {Figure.Of(Reach(box, zone))}", box.Outside(zone));
        }

        (string, IReadOnlyList<Rectangle>)[] forbidden =
            [("obstacle", site.Obstacles), ("aisle", site.Aisles), ("column", department.Shape is null ? [] : site.Columns)];
        foreach ((string kind, IReadOnlyList<Rectangle> parts) in forbidden)
        {
            foreach (Rectangle part in parts.Where(part => box.Overlap(part, site.Slack) is not null))
            {
                Rectangle both = box.Facing(part);
                yield return Violation.Of(
                    department, kind, $"overlaps {site.Describe(kind, part)} by {Figure.Size(both.Width, both.Height)}", both);
            }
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
                    yield return Violation.Of(departments[i], "overlap",
                        $"overlaps {departments[j].Mention} by {Figure.Size(both.Width, both.Height)}", both);
                }
            }
        }
    }

    // A gap is the fault of the one that needs more of it, and one that is an overlap is reported as that alone.
    private static IEnumerable<Violation> ClearanceViolations(
        int i, IReadOnlyList<Department> departments, Rectangle[] boxes, Site site)
    {
        (Department department, Rectangle box) = (departments[i], boxes[i]);
        if (department.Clearance == 0)
        {
            yield break;
        }

        Rectangle zone = box.Grown(department.Clearance);
        List<(Sentence Name, double Lack, IEnumerable<Rectangle> Places)> intruders = [];
        if (zone.Beyond(site.Bounds) > 2 * site.Slack && Reach(box, site.Bounds) <= site.Slack)
        {
            intruders.Add(("the edge of the site", Reach(zone, site.Bounds), zone.Outside(site.Bounds)));
        }

        intruders.AddRange(
            site.Obstacles.Where(Intrudes).Select(obstacle => Intruder(site.Describe("obstacle", obstacle), obstacle)));
        intruders.AddRange(Enumerable.Range(0, boxes.Length)
            .Where(j => (departments[j].Clearance, i).CompareTo((department.Clearance, j)) < 0 && Intrudes(boxes[j]))
            .Select(j => Intruder($"{departments[j].Mention}", boxes[j])));
        if (intruders.Count > 0)
        {
            Sentence lacks = Sentence.List([.. intruders.Select(Sentence (one) => $"from {one.Name} by {Figure.Of(one.Lack)}")]);
            yield return Violation.Of(department, "clearance",
                $"lacks its clearance of {Figure.Of(department.Clearance)} {lacks}", intruders.SelectMany(one => one.Places));
        }

        bool Intrudes(Rectangle other) => zone.Overlap(other, site.Slack) is not null && box.Overlap(other, site.Slack) is null;

        (Sentence, double, IEnumerable<Rectangle>) Intruder(Sentence name, Rectangle other) =>
            (name, department.Clearance - Math.Max(0, box.Gap(other)), [zone.Facing(other)]);
    }

    /// <summary>How far a box reaches beyond some bounds, on the side where that is most.</summary>
    private static double Reach(Rectangle box, Rectangle bounds) =>
        Math.Max(Math.Max(bounds.X - box.X, bounds.Y - box.Y), Math.Max(box.Right - bounds.Right, box.Top - bounds.Top));
}
