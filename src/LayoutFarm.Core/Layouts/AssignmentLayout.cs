using LayoutFarm.Binary;
using LayoutFarm.Checks;
using LayoutFarm.Errors;
using LayoutFarm.Geometry;
using LayoutFarm.Layouts;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>A layout of a problem with <see cref="Problem.LocationDistances"/>: each department takes one location.</summary>
/// <param name="locations">The location of each department in the problem's order, counted from 1 as in QAPLIB.</param>
public sealed class AssignmentLayout(IEnumerable<int> locations) : Layout
{
    /// <summary>The location of each department in the problem's order, counted from 1 as in QAPLIB.</summary>
    public IReadOnlyList<int> Locations { get; } = [.. locations];

    internal static AssignmentLayout Decode(BinaryReader reader) => new(reader.ReadArray<int>());

    internal override void Encode(BinaryWriter writer)
    {
        writer.Write((byte)LayoutEncoding.Assignment);
        writer.WriteArray<int>([.. Locations]);
    }

    internal override ProblemFault? Mismatch(Problem problem)
    {
        int count = problem.Departments.Count;
        return problem.LocationDistances is null
            ? new("assignment", "the problem has no locationDistances to assign departments to.")
            : Locations.Count != count ? new("assignment",
                $"it lists {Figure.Count(Locations.Count, "location")} for {Figure.Count(count, "department")}.")
            : ValueCheck.First("assignment", Locations, location =>
                location < 1 || location > count ? new("", $"the locations are 1 to {count}, not {location}.") : null);
    }

    internal override IEnumerable<Violation> Violations(Problem problem) => problem.Departments
        .Zip(Locations, (department, location) => (Department: department, Location: location))
        .GroupBy(entry => entry.Location, entry => entry.Department)
        .SelectMany(sharers => sharers.Skip(1).Select(sharer =>
            Violation.Of(sharer, "overlap", $"shares location {sharers.Key} with {sharers.First().Mention}")));

    internal override Func<int, int, double> Distances(Problem problem) =>
        (from, to) => problem.LocationDistances![Locations[from] - 1][Locations[to] - 1];

    internal override Point[] Centres(Problem problem) => [.. Boxes(problem.Site).Select(box => box.Centre)];

    internal override Outline[] Outlines(Problem problem) => [.. Boxes(problem.Site).Select(Outline.Of)];

    // Distances say nothing of where a location is, so drawings list the locations in rows from the top left.
    private IEnumerable<Rectangle> Boxes(Site site)
    {
        int count = Locations.Count;
        int columns = (int)Math.Clamp(Math.Round(Math.Sqrt(count * site.Width / site.Height)), 1, count);
        int rows = (count + columns - 1) / columns;
        double width = site.Width / columns, height = site.Height / rows;
        return Locations.Select(location =>
            new Rectangle((location - 1) % columns * width, (rows - 1 - (location - 1) / columns) * height, width, height));
    }
}
