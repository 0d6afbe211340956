using LayoutFarm.Binary;
using LayoutFarm.Checks;
using LayoutFarm.Constraints;
using LayoutFarm.Errors;
using LayoutFarm.Geometry;
using LayoutFarm.Layouts;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>A layout that gives each department one upright rectangle.</summary>
/// <param name="departments">One placement for each department, in any order.</param>
public sealed class RectangleLayout(IEnumerable<Placement> departments) : Layout
{
    /// <summary>The departments and their rectangles.</summary>
    public IReadOnlyList<Placement> Departments { get; } = [.. departments];

    internal static RectangleLayout Decode(BinaryReader reader) => new(Enumerable.Range(0, reader.ReadInt32()).Select(_ =>
        new Placement(reader.ReadString(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble())));

    internal override void Encode(BinaryWriter writer)
    {
        writer.Write((byte)LayoutEncoding.Rectangles);
        writer.Write(Departments.Count);
        foreach (Placement placed in Departments)
        {
            writer.Write(placed.Id);
            writer.WriteValues<double>([placed.X, placed.Y, placed.Width, placed.Height]);
        }
    }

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
                ? new("departments", $"\"{missing.Id}\" is not placed. A layout places every department of its problem.")
                : null);
    }

    internal override IEnumerable<Violation> Violations(Problem problem) =>
        RectangleRules.Violations(problem.Departments, Boxes(problem), problem.Site);

    internal override Point[] Centres(Problem problem) => [.. Boxes(problem).Select(box => box.Centre)];

    internal override Outline[] Outlines(Problem problem) => [.. Boxes(problem).Select(Outline.Of)];
}
