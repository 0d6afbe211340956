using System.CommandLine;
using System.Text.Json.Nodes;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Alternatives;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm solve --alternatives</c>: good layouts that really differ, and how they do.</summary>
internal sealed class AlternativeSearch(int wanted) : IChoiceSearch
{
    private const int ShiftsTold = 3;

    private static readonly NumberedFiles Files = new("alternative", LayoutExports.Files(stem: ""));

    private readonly AlternativesMethod _method = new(wanted);

    public static Option<long?> Flag { get; } =
        SharedOptions.Whole(
            "--alternatives", 2, AlternativesMethod.MostWanted, "Find this many good layouts that really differ.");

    public Option Option => Flag;

    public IReadOnlyList<ISearchMethod> Methods => [_method];

    /// <summary>Null unless the flag is given.</summary>
    public static AlternativeSearch? For(ParseResult parsed) => parsed.GetValue(Flag) is { } count ? new((int)count) : null;

    public bool Show(Searched searched, bool json, string? folder)
    {
        (Alternative Found, LayoutRecord Record)[] all = [.. _method.Choose(searched.Task, searched.Islands)
            .Select(found => (found, searched.Record(found.Layout) with { Responses = found.Responses }))];
        if (all is [])
        {
            return false;
        }

        if (json)
        {
            Terminal.Json(JsonText.Map(("alternatives", JsonText.List(all, one => ToJson(one.Found, one.Record)))));
        }
        else
        {
            Print(searched.Task.Problem, all);
        }

        if (all.Length < wanted)
        {
            Terminal.Note($"No other layout that was found differs enough from {(all.Length > 1 ? "these" : "this one")}. "
                + "Ask for less with --set difference=5, search for longer, or relax the rules.");
        }

        if (folder is not null)
        {
            OutputFile[] written =
                [.. all.SelectMany((one, i) => LayoutExports.Of(Path.Combine(folder, Files.Stem(i, all.Length)), one.Record))];
            SavedFiles.Write(written, Files.Outdated(folder, written));
            Terminal.Note($"Wrote each alternative with its drawings in {folder}, from {Files.Stem(0, all.Length)}.json on.");
        }

        return true;
    }

    private static IEnumerable<Shift> Told(Alternative found) => found.Shifts.Take(found.Difference > 0 ? ShiftsTold : 0);

    private static JsonObject ToJson(Alternative found, LayoutRecord record)
    {
        JsonObject file = record.ToJson();
        IReadOnlyList<Department> departments = record.Problem.Departments;
        file["difference"] = 100 * found.Difference;
        file["differences"] = JsonText.List(Told(found), shift => JsonText.Map(
            ("a", departments[shift.A].Id), ("b", departments[shift.B].Id), ("distance", shift.To), ("inFirst", shift.From)));
        return file;
    }

    private static void Print(Problem problem, (Alternative Found, LayoutRecord Record)[] all)
    {
        string[] names = [Response.Cost, .. all[0].Record.Figures.Select(figure => figure.Name)];
        string measure = LifeCycleCost.Applies(problem) ? "total cost" : "cost";
        double first = all[0].Record.Evaluation.TotalCost;
        Terminal.Table(
            [">alternative", .. names.Select(name => $">{name}"), $">{measure} against 1", ">differs from 1"],
            all.Select((one, i) => (string[])
            [
                Figure.Whole(i + 1), Figure.Of(one.Record.Evaluation.Cost),
                .. one.Record.Figures.Select(figure => Figure.Of(figure.Value)),
                i == 0 || first == 0
                    ? ""
                    : FormattableString.Invariant($"{one.Record.Evaluation.TotalCost / first - 1:+0.0%;-0.0%;0.0%}"),
                i == 0 ? "" : FormattableString.Invariant($"{one.Found.Difference:0%}"),
            ]));
        string[] titles = problem.Titles();
        foreach ((int i, (Alternative found, _)) in all.Index().Skip(1))
        {
            Terminal.Line();
            Terminal.Line($"In alternative {i + 1}, against the first:");
            foreach (Shift shift in Told(found))
            {
                Terminal.Line(
                    $"  {titles[shift.A]} and {titles[shift.B]} are {(shift.To < shift.From ? "nearer" : "further apart")}: "
                    + $"{Length(shift.To)}, not {Length(shift.From)}.");
            }
        }

        string Length(double length) => $"{Figure.Of(length < 1 ? length : Math.Round(length, 1))} {problem.Units}".TrimEnd();
    }
}
