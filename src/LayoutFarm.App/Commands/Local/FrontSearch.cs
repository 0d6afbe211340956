using System.CommandLine;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Fronts;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts;
using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm solve --front</c>: the layouts that no other beats in every objective.</summary>
internal sealed class FrontSearch(string[] objectives) : IChoiceSearch
{
    private const int MostPrinted = 9;

    public static Option<string?> Flag { get; } = new("--front")
    {
        HelpName = "A,B",
        Description = "Find the layouts that no other beats in two or three of cost, closeness, moveCost, sd and cvar95.",
    };

    public Option Option => Flag;

    public IReadOnlyList<ISearchMethod> Methods => MethodCatalog.OfFronts(objectives);

    /// <summary>Null unless the flag is given.</summary>
    public static FrontSearch? For(ParseResult parsed, Problem problem) => parsed.GetValue(Flag) is { } list
        ? new(ObjectiveSet.Parse(problem, list.Split(',', StringSplitOptions.TrimEntries), Flag.Name))
        : null;

    public bool Show(Searched searched, bool json, string? folder)
    {
        var front = FrontResult.Of(new(searched.Task.Problem, objectives, searched.Task.Settings), searched.Islands);
        if (front.Members is [])
        {
            return false;
        }

        var files = new FrontFiles(front, searched.Record);
        if (json)
        {
            Terminal.Json(files.ToJson());
        }
        else
        {
            Print(front, files);
        }

        if (folder is not null)
        {
            OutputFile[] written = files.In(folder);
            SavedFiles.Write(written, FrontFiles.Members.Outdated(folder, written));
            Terminal.Note($"Wrote {FrontFiles.Page}, {FrontFiles.Table} and a layout file for each member in {folder}.");
        }

        return true;
    }

    private static void Print(FrontResult front, FrontFiles files)
    {
        int[] shown = front.Shortlist.Take(MostPrinted);
        Terminal.Table(
            [">member", .. front.Objectives.Select(name => $">{name}"), ""],
            shown.Select(member => (string[])
                [Figure.Whole(member + 1), .. front.Members[member].Values.Select(Figure.Of), files.Remark(member)]));
        Terminal.Line();
        Terminal.Line($"The front has {Figure.Count(front.Members.Count, "layout")}"
            + (shown.Length < front.Members.Count ? $", which these {shown.Length} stand for" : "") + ". Lower is better.");
    }
}
