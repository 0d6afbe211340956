using System.CommandLine;
using System.Diagnostics;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Fronts;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm solve --front</c>: the layouts that no other beats in every objective.</summary>
internal static class FrontSearch
{
    private const int MostPrinted = 9;

    public static Option<string?> Flag { get; } = new("--front")
    {
        HelpName = "cost,closeness",
        Description = "Find the layouts that no other beats in all of these. It needs departments of equal area.",
    };

    /// <param name="parsed">The command line.</param>
    /// <param name="problem">What to lay out.</param>
    /// <param name="path">Its file.</param>
    /// <param name="threads">How many the search may use.</param>
    /// <param name="others">Further options that are only for one layout.</param>
    public static SearchTask Read(ParseResult parsed, Problem problem, string path, int threads, params Option[] others)
    {
        Option[] unfit = [.. SearchOptions.OfOneLayout, .. StartOptions.All, ProgramOptions.Study, .. others];
        if (Array.Find(unfit, option => parsed.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new InputException(Flag.Name, $"{given.Name} is for a single layout. Leave one of them out.");
        }

        return SearchOptions.Read(parsed, [FrontMethod.For(problem, parsed.GetValue(Flag)!, Flag.Name)], problem, path, threads);
    }

    public static int Run(SearchTask task, int threads, string? folder, bool json, CancellationToken cancellation)
    {
        if (folder is not null)
        {
            AtomicFile.MakeFolder(folder);
        }

        var clock = Stopwatch.StartNew();
        var front = FrontResult.Of((FrontMethod)task.Method, task, InterruptibleSearch.Run(task, threads, cancellation));
        bool stopped = cancellation.IsCancellationRequested;
        InterruptibleSearch.Report(task, front.Evaluations, clock.Elapsed, stopped);
        var files = new FrontFiles(task, front, repeatable: task.Budget.TimeLimit is null && !stopped);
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
            Save(files.In(folder), folder);
        }

        return stopped ? ExitCode.Interrupted : ExitCode.Done;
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

    private static void Save(OutputFile[] files, string folder)
    {
        string[] outdated = [.. Directory.GetFiles(folder).Where(path => FrontFiles.IsOwn(Path.GetFileName(path)))
            .ExceptBy(files.Select(file => Path.GetFileName(file.Path)), Path.GetFileName)];
        SavedFiles.Write(files, outdated);
        Terminal.Note($"Wrote {FrontFiles.Page}, {FrontFiles.Table} and a layout file for each member in {folder}.");
    }
}
