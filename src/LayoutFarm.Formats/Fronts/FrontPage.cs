using System.Net;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Search.Fronts;

namespace LayoutFarm.Formats.Fronts;

/// <summary>One page that needs no other file. Pointing at a member of the front shows its layout and its figures.</summary>
internal static class FrontPage
{
    public static string Of(Problem problem, FrontResult front, Func<int, string> file, Func<int, string> remark)
    {
        // Members share their few rectangles, so each says only which of them its departments have.
        Rectangle[][] layouts =
            [.. front.Members.Select(member => (member.Layout as RectangleLayout)?.Boxes(problem) ?? [])];
        var boxes = layouts.SelectMany(layout => layout).Distinct().Index().ToDictionary(one => one.Item, one => one.Index);
        JsonObject data = JsonText.Map(
            ("objectives", JsonText.List(front.Objectives, name => name)),
            ("site", new JsonArray(problem.Site.Width, problem.Site.Height)),
            ("departments", JsonText.List(problem.Departments, department => department.Label)),
            ("boxes", JsonText.List(boxes.Keys, box => new JsonArray(box.X, box.Y, box.Width, box.Height))),
            ("first", front.Shortlist.Knee ?? 0),
            ("members", JsonText.List(front.Members.Index(), member => JsonText.Map(
                ("values", JsonText.List(member.Item.Values, value => value)),
                ("file", file(member.Index)),
                ("remark", remark(member.Index)),
                ("places", JsonText.List(
                    (member.Item.Layout as AssignmentLayout)?.Locations ?? layouts[member.Index].Select(box => boxes[box]),
                    place => place))))));
        using var template = new StreamReader(typeof(FrontPage).Assembly.GetManifestResourceStream(FrontFiles.Page)!);

        // The usual JSON escapes every <, so no name can end the script that holds it.
        string[] parts = template.ReadToEnd().ReplaceLineEndings("\n").Split("@@");
        return parts[0] + WebUtility.HtmlEncode(problem.Name) + parts[1] + data.ToJsonString() + parts[2];
    }
}
