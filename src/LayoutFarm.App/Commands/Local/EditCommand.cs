using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Server;
using LayoutFarm.Editor.Storage;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Editor.Working;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm edit</c>: serves the editor's page until it is interrupted.</summary>
internal static class EditCommand
{
    private static readonly Argument<string> ProblemPath = SharedOptions.Problem();
    private static readonly Argument<string[]> LayoutPaths = new("LAYOUT")
    {
        Description = "Layout files, tables of positions, or exported XLSX or DXF. Without any, a search finds the first.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<long?> Port =
        SharedOptions.Whole("--port", 0, ushort.MaxValue, "The port to listen on, on loopback. [default: any that is free]");
    private static readonly Option<bool> NoOpen = new("--no-open") { Description = "Only print the address. Open no browser." };
    private static readonly Option<string?> Out = SharedOptions.Out(
        "DIR", "Keep the edits and the saved layouts in this folder. [default: NAME-edit beside the problem]");

    private static readonly Option<long?> Threads = SharedOptions.Threads();
    private static readonly Option<long?> Samples = SharedOptions.Samples();
    private static readonly ImportFlags Sheets = new(brief: true);

    public static Command Create(IReadOnlyList<ISearchMethod> methods)
    {
        var command = new Command("edit", "Move departments in the browser, see what it costs, and improve the rest.")
        {
            ProblemPath,
            LayoutPaths,
        };
        command.AddOptions([Port, NoOpen, Out, .. SearchOptions.All, Threads, Samples, .. Sheets.All]);
        command.SetAction((parsed, cancellation) => RunAsync(parsed, methods, cancellation));
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, IReadOnlyList<ISearchMethod> methods, CancellationToken cancellation)
    {
        string path = parsed.GetRequiredValue(ProblemPath);
        string[] layoutPaths = parsed.GetValue(LayoutPaths) ?? [];
        if (layoutPaths.Length > Workspace.MostVariants)
        {
            throw new InputException($"There may be up to {Workspace.MostVariants} variants. Name fewer layouts.");
        }

        int threads = parsed.ThreadCount(Threads);
        var watch = new ProblemWatch(path);
        (Problem problem, Layout[] layouts) = Sheets.Read(parsed, path, layoutPaths);
        SearchTask first = SearchOptions.Read(parsed, methods, problem, path, threads);

        using var folder = new WorkFolder(parsed.GetValue(Out) ?? FolderBeside(path), [path, .. layoutPaths]);
        using var bench = new Workbench(folder, first, threads);
        int samples = FlowSimulation.SamplesFor(problem, (int?)parsed.GetValue(Samples));
        int port = (int)(parsed.GetValue(Port) ?? 0);
        await using EditorServer server = await EditorServer.StartAsync(bench, watch, port, samples);
        Terminal.Note(bench.Begin([.. layoutPaths.Zip(layouts.Select(layout => Draft.Of(first.Problem, layout)))]));
        Terminal.Line(server.Address);
        Terminal.Note($"Every edit is kept in {folder.Name}. Press Ctrl-C to end.");
        if (!parsed.GetValue(NoOpen) && !WebBrowser.TryOpen(server.Invitation))
        {
            Terminal.Note("No browser could be started. Open the address above in one on this machine.");
        }

        await server.ServeAsync(cancellation);
    }

    private static string FolderBeside(string problem) =>
        Path.Combine(Path.GetDirectoryName(problem) ?? "", $"{Path.GetFileNameWithoutExtension(problem)}-edit");
}
