using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Search.Fronts;

namespace LayoutFarm.Formats.Fronts;

/// <summary>A front as one document, or as a layout file for each member with a table and a page of them all.</summary>
/// <param name="front">What was found. It has members.</param>
/// <param name="record">Says of a layout how it was found.</param>
internal sealed class FrontFiles(FrontResult front, Func<Layout, LayoutRecord> record)
{
    public const string Page = "front.html", Table = "front.csv";

    public static NumberedFiles Members { get; } = new("front", [".json"]);

    private LayoutRecord[] Records => field ??= [.. front.Members.Select(member => record(member.Layout))];

    /// <summary>What sets a member apart, if anything does.</summary>
    public string Remark(int member) => string.Join(", ", front.Objectives.Where((_, i) => front.Shortlist.Ends[i] == member)
        .Select(name => $"lowest {name}").Concat(front.Shortlist.Knee == member ? ["knee"] : []));

    public JsonObject ToJson() => JsonText.Map(
        ("objectives", JsonText.List(front.Objectives, name => name)),
        ("front", JsonText.List(Records.Index(), member => MemberFile(member.Index))));

    /// <summary>The page, where members go by their numbers.</summary>
    public string PageWithoutFiles() => FrontPage.Of(front, Records, member => $"Member {member + 1}", Remark);

    public OutputFile[] In(string folder) =>
    [
        OutputFile.Of(Path.Combine(folder, Page), FrontPage.Of(front, Records, NameOf, Remark)),
        new(Path.Combine(folder, Table), Csv.Of(
            ["member", .. front.Objectives, "remark", "file"],
            front.Members.Select((member, i) => (object?[])[i + 1, .. member.Values, Remark(i), NameOf(i)]))),
        .. Records.Select((_, i) => OutputFile.Of(Path.Combine(folder, NameOf(i)), JsonText.Of(MemberFile(i)))),
    ];

    private string NameOf(int member) => $"{Members.Stem(member, front.Members.Count)}.json";

    private JsonObject MemberFile(int member)
    {
        JsonObject file = Records[member].ToJson();
        int place = file.IndexOf("cost");
        foreach ((string name, double value) in front.Objectives.Zip(front.Members[member].Values)
            .Where(one => !file.ContainsKey(one.First)))
        {
            file.Insert(++place, name, value);
        }

        return file;
    }
}
