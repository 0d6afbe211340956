using System.Net;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Fronts;

namespace LayoutFarm.Formats.Fronts;

/// <summary>One page that needs no other file. Pointing at a member of the front shows its layout and its figures.</summary>
internal static class FrontPage
{
    // Finer places would only lengthen the page.
    private const double Resolution = 1e4;

    public static string Of(FrontResult front, LayoutRecord[] records, Func<int, string> name, Func<int, string> remark)
    {
        Problem problem = records[0].Problem;
        Site site = problem.Site;
        double unit = site.LongSide / Resolution;

        // Members share many rectangles, so each says only which of them its departments have.
        Dictionary<(double, double, double, double), int> boxes = [];
        JsonArray members = JsonText.List(records.Index(), member => JsonText.Map(
            ("values", JsonText.List(front.Members[member.Index].Values, value => value)),
            ("name", name(member.Index)),
            ("remark", remark(member.Index)),
            ("figures", JsonText.Map(Figures(member.Item).ExceptBy(front.Objectives, figure => figure.Name)
                .Select(figure => (figure.Name, (JsonNode?)figure.Value)))),
            ("periods", JsonText.List(
                member.Item.Layout.Stages(problem).Index(), stage => Floor(member.Item, stage.Index, stage.Item)))));
        JsonObject data = JsonText.Map(
            ("objectives", JsonText.List(front.Objectives, objective => objective)),
            ("site", problem.LocationDistances is null ? Point(site.Width, site.Height) : null),
            ("solids", JsonText.List(site.Obstacles.Concat(site.Columns), Box)),
            ("aisles", JsonText.List(site.Aisles, Box)),
            ("departments", JsonText.List(problem.Titles(), title => title)),
            ("first", front.Shortlist.Knee ?? 0),
            ("members", members),
            ("boxes", JsonText.List(boxes.Keys, box => new JsonArray(box.Item1, box.Item2, box.Item3, box.Item4))));
        using var template = new StreamReader(typeof(FrontPage).Assembly.GetManifestResourceStream(FrontFiles.Page)!);

        // The usual JSON escapes every <, so no name can end the script that holds it.
        string[] parts = template.ReadToEnd().ReplaceLineEndings("\n").Split("@@");
        return parts[0] + WebUtility.HtmlEncode(problem.Name) + parts[1] + data.ToJsonString() + parts[2];

        JsonObject Floor(LayoutRecord record, int period, (Problem Problem, Layout Layout) stage) => JsonText.Map(
            ("places", stage.Layout is AssignmentLayout assignment
                ? JsonText.List(assignment.Locations, location => location)
                : JsonText.List(stage.Layout.Outlines(stage.Problem), outline => Box(outline.Inner))),
            ("moved", JsonText.List(
                record.Evaluation.LifeCycle.Moves.Where(move => move.Period == period), move => move.Department)),
            ("doors", JsonText.List(
                (stage.Layout as RectangleLayout)?.Doors.OrderBy(own => own.Key, StringComparer.Ordinal)
                    .SelectMany(own => own.Value) ?? [],
                door => Point(door.X, door.Y))));

        JsonNode Box(Rectangle box)
        {
            (double, double, double, double) rounded = (Units(box.X), Units(box.Y), Units(box.Width), Units(box.Height));
            return boxes.TryAdd(rounded, boxes.Count) ? boxes.Count - 1 : boxes[rounded];
        }

        JsonArray Point(double x, double y) => new(Units(x), Units(y));

        double Units(double length) => Math.Round(length / unit);
    }

    private static IEnumerable<(string Name, double Value)> Figures(LayoutRecord record) => record.Evaluation.Figures
        .Where(figure => figure.Name is LifeCycleCost.MoveCostKey or LifeCycleCost.TotalCostKey or LifeCycleCost.MovesKey)
        .Prepend(("cost", record.Evaluation.Cost));
}
