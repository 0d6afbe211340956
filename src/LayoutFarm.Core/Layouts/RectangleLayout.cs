using System.Collections.ObjectModel;
using LayoutFarm.Binary;
using LayoutFarm.Checks;
using LayoutFarm.Constraints;
using LayoutFarm.Errors;
using LayoutFarm.Geometry;
using LayoutFarm.Layouts;
using LayoutFarm.Problems;
using LayoutFarm.Routing;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>A layout that gives each department one upright rectangle.</summary>
/// <param name="departments">One placement for each department, in any order.</param>
public sealed class RectangleLayout(IEnumerable<Placement> departments) : Layout
{
    private Routed? _routed;

    /// <summary>The departments and their rectangles.</summary>
    public IReadOnlyList<Placement> Departments { get; } = [.. departments];

    /// <summary>
    /// The doors of departments, by id. Where material travels along aisles, one that is left out gets the best.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<Door>> Doors { get; init; } =
        ReadOnlyDictionary<string, IReadOnlyList<Door>>.Empty;

    /// <summary>A layout of rectangles and doors in the problem's order.</summary>
    internal static RectangleLayout Of(Problem problem, IEnumerable<Rectangle> boxes, IEnumerable<IReadOnlyList<Door>> doors) =>
        new(problem.Departments.Zip(boxes, (department, box) => new Placement(department.Id, box)))
        {
            Doors = problem.Departments.Select(department => department.Id).Zip(doors).ToDictionary(),
        };

    internal static RectangleLayout Decode(BinaryReader reader) => new(Enumerable.Range(0, reader.ReadInt32()).Select(_ =>
        new Placement(reader.ReadString(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble())));

    internal static RectangleLayout DecodeWithDoors(BinaryReader reader) => new(Decode(reader).Departments)
    {
        Doors = Enumerable.Range(0, reader.ReadInt32()).ToDictionary(
            _ => reader.ReadString(),
            IReadOnlyList<Door> (_) => [.. Enumerable.Range(0, reader.ReadInt32())
                .Select(_ => new Door(reader.ReadDouble(), reader.ReadDouble(), (DoorUse)reader.ReadByte()))]),
    };

    internal override void Encode(BinaryWriter writer)
    {
        writer.Write((byte)(Doors.Count > 0 ? LayoutEncoding.RectanglesWithDoors : LayoutEncoding.Rectangles));
        writer.Write(Departments.Count);
        foreach (Placement placed in Departments)
        {
            writer.Write(placed.Id);
            writer.WriteValues<double>([placed.X, placed.Y, placed.Width, placed.Height]);
        }

        if (Doors.Count > 0)
        {
            EncodeDoors(writer);
        }
    }

    /// <summary>The trips along aisles; null if the problem's distances run from centre to centre.</summary>
    internal Routes? RoutesIn(Problem problem)
    {
        if (problem.Travel is not { } travel)
        {
            return null;
        }

        // Scoring, simulating and drawing all ask for them, and routing is slow.
        if (_routed is not { } routed || !ReferenceEquals(routed.Problem, problem))
        {
            Rectangle[] boxes = Boxes(problem);
            IReadOnlyList<Door>?[] given = [.. problem.Departments.Select(department => Doors.GetValueOrDefault(department.Id))];
            IReadOnlyList<Door>[] doors = given.Contains(null)
                ? DoorChoice.For(problem, boxes, given, problem.Legs(flow => flow.Load))
                : [.. given.OfType<IReadOnlyList<Door>>()];
            _routed = routed = new(problem, new Routes(problem.Site, travel, boxes, doors));
        }

        return routed.Routes;
    }

    internal override RectangleLayout WithDoors(Problem problem) =>
        Doors.Count < Departments.Count && RoutesIn(problem) is { } routes ? Of(problem, Boxes(problem), routes.Doors) : this;

    /// <summary>The rectangles in the problem's order.</summary>
    internal Rectangle[] Boxes(Problem problem)
    {
        Dictionary<string, int> index = problem.IndexById();
        return [.. Departments.OrderBy(placed => index[placed.Id]).Select(placed => placed.Box)];
    }

    internal override ProblemFault? Mismatch(Problem problem)
    {
        Dictionary<string, int> index = problem.IndexById();
        var seen = new HashSet<string>();
        return problem.LocationDistances is not null
            ? new("departments", "the problem has locationDistances, so its layouts are assignments, not rectangles.")
            : ValueCheck.First("departments", Departments, placed =>
                !index.ContainsKey(placed.Id) ? new("id", Suggestion.Unknown(placed.Id, "a department", index.Keys))
                : !seen.Add(placed.Id) ? new("id", $"\"{placed.Id}\" is placed twice.")
                : !(placed.Width > 0 && placed.Height > 0)
                    ? new("", $"the width and height of \"{placed.Id}\" must be more than 0.")
                : !(Math.Abs(placed.X) + Math.Abs(placed.Y) + placed.Width + placed.Height <= 4 * Limits.Magnitude)
                    ? new("", $"\"{placed.Id}\" lies out of range.")
                : null)
            ?? (problem.Departments.FirstOrDefault(department => !seen.Contains(department.Id)) is { } missing
                ? new ProblemFault(
                    "departments", $"\"{missing.Id}\" is not placed. A layout places every department of its problem.")
                : null)
            ?? Doors.Keys.Where(id => !index.ContainsKey(id))
                .Select(id => new ProblemFault("doors", Suggestion.Unknown(id, "a department", index.Keys))).FirstOrDefault()
            ?? ValueCheck.First("departments", Departments, placed =>
                Doors.TryGetValue(placed.Id, out IReadOnlyList<Door>? doors) ? ValueCheck.Doors(doors) : null);
    }

    internal override IEnumerable<Violation> Violations(Problem problem)
    {
        Rectangle[] boxes = Boxes(problem);
        return RectangleRules.Violations(problem.Departments, boxes, problem.Site)
            .Concat(RectangleRules.GapViolations(problem, i => boxes[i]))
            .Concat(RoutesIn(problem) is { } routes ? AccessRules.Violations(problem, boxes, routes) : []);
    }

    internal override IEnumerable<Violation> Faults(Problem problem) => RoutesIn(problem) is { } routes
        ? Causes.Of(problem, Boxes(problem), routes, [.. Violations(problem)])
        : Violations(problem);

    internal override Func<int, int, double> Distances(Problem problem) =>
        RoutesIn(problem) is { } routes ? routes.Length : base.Distances(problem);

    internal override Point[] Centres(Problem problem) => [.. Boxes(problem).Select(box => box.Centre)];

    internal override Outline[] Outlines(Problem problem) => [.. Boxes(problem).Select(Outline.Of)];

    private void EncodeDoors(BinaryWriter writer)
    {
        writer.Write(Doors.Count);
        foreach ((string id, IReadOnlyList<Door> doors) in Doors.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            writer.Write(id);
            writer.Write(doors.Count);
            foreach (Door door in doors)
            {
                writer.WriteValues<double>([door.X, door.Y]);
                writer.Write((byte)door.Use);
            }
        }
    }

    private sealed record Routed(Problem Problem, Routes Routes);
}
