using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Results;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts;

namespace LayoutFarm.Formats.Fronts;

/// <summary>A front as one document, or as a layout file for each member with a table and a page of them all.</summary>
/// <param name="task">What was searched.</param>
/// <param name="front">What was found.</param>
/// <param name="repeatable">False when the clock decided how far the search went.</param>
internal sealed partial class FrontFiles(SearchTask task, FrontResult front, bool repeatable)
{
    public const string Page = "front.html", Table = "front.csv";

    private IEnumerable<LayoutRecord> Records => front.Members.Select(member => new LayoutRecord(task.Problem, member.Layout)
    {
        Method = task.Method.Name,
        Search = task.Method.RouteOf(task),
        Seed = task.Seed,
        Evaluations = front.Evaluations,
        Repeatable = repeatable,
        Responses = [.. front.Objectives.Zip(member.Values, (name, value) => new Response(name, value))],
    });

    /// <summary>Whether some front, large or small, has a file of this name.</summary>
    public static bool IsOwn(string name) => name is Page or Table || MemberName().IsMatch(name);

    /// <summary>Members count from 1, with as many digits each as the last has.</summary>
    public string NameOf(int member) =>
        $"front-{Digits(member + 1).PadLeft(Digits(front.Members.Count).Length, '0')}.json";

    /// <summary>What sets a member apart, if anything does.</summary>
    public string Remark(int member) => string.Join(", ", front.Objectives.Where((_, i) => front.Shortlist.Ends[i] == member)
        .Select(name => $"lowest {name}").Concat(front.Shortlist.Knee == member ? ["knee"] : []));

    public JsonObject ToJson() => JsonText.Map(
        ("objectives", JsonText.List(front.Objectives, name => name)),
        ("front", JsonText.List(Records, record => record.ToJson())));

    public OutputFile[] In(string folder) =>
    [
        OutputFile.Of(Path.Combine(folder, Page), FrontPage.Of(task.Problem, front, NameOf, Remark)),
        new(Path.Combine(folder, Table), Csv.Of(
            ["member", .. front.Objectives, "remark", "file"],
            front.Members.Select((member, i) => (object?[])[i + 1, .. member.Values, Remark(i), NameOf(i)]))),
        .. Records.Select((record, i) => OutputFile.Of(Path.Combine(folder, NameOf(i)), record.ToText())),
    ];

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^front-[0-9]+\.json\z")]
    private static partial Regex MemberName();
}
