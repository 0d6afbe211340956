using LayoutFarm.Constraints;
using LayoutFarm.Geometry;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Auto;

namespace LayoutFarm.Search;

/// <summary>The distances in a layout today that breaks the rules, or has departments that are no rectangles.</summary>
internal static class TodayAsItStands
{
    /// <summary>Null if its new departments find no room.</summary>
    public static Func<int, int, double>? Distances(Problem problem)
    {
        Rectangle?[] today = [.. Moves.Today(problem).Zip(problem.Departments, (place, department) => place ?? department.Fixed)];
        Point[]?[] outlines = [.. problem.Departments.Select(one => problem.CurrentOutlines.GetValueOrDefault(one.Id))];
        Problem standing = Excused(problem, today, outlines);
        RectangleLayout? layout = today.Contains(null)
            ? WithNewDepartments(standing)
            : new(problem.Departments.Zip(today, (department, place) => new Placement(department.Id, place!.Value)));
        if (layout is null)
        {
            return null;
        }

        // Without aisles, a trip starts at a department's centre of area, whatever its shape.
        Point[] centres =
            [.. layout.Centres(problem).Zip(outlines, (centre, ring) => ring is null ? centre : Polygons.Centroid(ring))];
        return problem.Travel is null
            ? (from, to) => centres[from].DistanceTo(centres[to], problem.Distance)
            : layout.Distances(standing);
    }

    // Null unless it breaks only what today's departments break by themselves.
    private static RectangleLayout? WithNewDepartments(Problem standing)
    {
        Department[] old = [.. standing.Departments.Where(one => one.Fixed is not null)];
        HashSet<string> excused = [.. RectangleRules.Violations(old, [.. old.Select(one => one.Fixed!.Value)], standing.Site)
            .Select(broken => broken.Message)];
        return StayPut.Attempt(standing) is { } layout && layout.Violations(standing).All(IsExcused) ? layout : null;

        bool IsExcused(Violation broken) => excused.Contains(broken.Message)
            || (broken.Constraint is "access" or "route" && old.Any(one => one.Id == broken.Department));
    }

    // Today's departments are fixed and held to no rule, and what they have beyond their rectangles is in the way.
    private static Problem Excused(Problem problem, Rectangle?[] today, Point[]?[] outlines)
    {
        Dictionary<string, int> index = problem.IndexById();
        Rectangle[] places = [.. today.OfType<Rectangle>()];
        IEnumerable<Rectangle> wings = outlines.OfType<Point[]>().Where(ring => Polygons.Slant(ring) is null)
            .SelectMany(ring => Polygons.Rectangles([ring]));
        Site site = problem.Site;
        return problem with
        {
            Site = site with { Obstacles = Clear(site.Obstacles.Concat(wings)), Aisles = Clear(site.Aisles) },
            Departments = [.. problem.Departments.Zip(today, (one, place) => place is not { } box ? one
                : new(one.Id, box.Area) { Fixed = box, MaxDoors = one.MaxDoors, Doors = one.Fixed is null ? [] : one.Doors })],
            Apart = [.. problem.Apart.Where(rule => today[index[rule.A]] is null || today[index[rule.B]] is null)],
            Near = [.. problem.Near.Where(rule => today[index[rule.A]] is null || today[index[rule.B]] is null)],
        };

        Rectangle[] Clear(IEnumerable<Rectangle> parts) =>
            places.Aggregate(parts.ToArray(), (left, place) => [.. left.SelectMany(part => part.Outside(place))]);
    }
}
