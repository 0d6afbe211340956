using System.Diagnostics;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Layouts;

/// <summary>The keys of a layout file that hold the layout itself. Each kind has a line in both directions.</summary>
internal static class LayoutKinds
{
    public static readonly (string Key, Func<DocumentNode, NameIndex, Layout> ReadRoot)[] Readers =
    [
        ("departments", (root, ids) => RectangleDocument.ReadLayout(root.Required("departments"), ids)),
        ("cells", (root, ids) => new GridLayout(
            root.Required("cells").Items()
                .Select(row => row.Items().Select(cell => cell.IsNull ? null : ids.Resolve(cell.Text()))),
            root.Optional("cellSize")?.Number() ?? 1)),
        ("assignment", (root, _) => new AssignmentLayout(
            root.Required("assignment").Items().Select(location => (int)location.Whole(1, Limits.Departments)))),
        ("periods", (root, ids) => new PlanLayout(root.Required("periods").Items().Select(period =>
            RectangleDocument.ReadLayout(period.Required("departments"), ids)))),
    ];

    public static IEnumerable<(string Key, JsonNode? Value)> Write(Layout layout) => layout switch
    {
        RectangleLayout rectangles => [("departments", RectangleDocument.Write(rectangles))],
        GridLayout grid =>
            [("cellSize", grid.CellSize), ("cells", JsonText.List(grid.Cells, row => JsonText.List(row, id => id)))],
        AssignmentLayout assignment => [("assignment", JsonText.List(assignment.Locations, location => location))],
        PlanLayout plan => [("periods", JsonText.List(plan.Periods, period => JsonText.Map(Write(period))))],
        _ => throw new UnreachableException(),
    };
}
