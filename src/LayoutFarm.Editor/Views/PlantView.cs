using LayoutFarm.Formats.Drawing;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Views;

/// <summary>What the page is told once: the building, and what each department may do.</summary>
internal sealed record PlantView(
    string Name, string Facts, string Units, Rectangle Site, PartView[] Parts, RoleView[] Departments, string Folder)
{
    public IEnumerable<string> Papers { get; } = ScaledPrint.Papers.Keys;

    /// <summary>Those of the building's CAD plan.</summary>
    public IReadOnlyList<Point[]> Lines { get; init; } = [];

    public static PlantView Of(Problem problem, string folder)
    {
        Site site = problem.Site;
        string[] titles = problem.Titles();
        string units = problem.Units ?? "";
        PartView[] parts =
        [
            .. site.Aisles.Select(box => Part("aisle", box)),
            .. site.Obstacles.Select(box => Part("obstacle", box)),
            .. site.Columns.Select(box => Part("column", box)),
        ];
        RoleView[] roles = [.. problem.Departments.Select((department, i) => new RoleView(
            titles[i],
            Fixed: department.Fixed is not null,
            Rigid: department.Shape is not null,
            department.Turn,
            OwnDoors: department.Doors.Count > 0,
            department.Within))];
        string size = $"{Figure.Of(site.Width)} × {Figure.Of(site.Height)} {units}".TrimEnd();
        string facts = $"{size}, {Figure.Count(roles.Length, "department")}";
        return new(problem.Name, facts, units, site.Bounds, parts, roles, folder) { Lines = problem.Cad?.Lines ?? [] };

        PartView Part(string kind, Rectangle box) =>
            new(kind, box.Overlap(site.Bounds).GetValueOrDefault(), site.Names.GetValueOrDefault(box, ""));
    }
}

internal sealed record PartView(string Kind, Rectangle Box, string Name);

internal sealed record RoleView(string Title, bool Fixed, bool Rigid, bool Turns, bool OwnDoors, Rectangle? Zone);
