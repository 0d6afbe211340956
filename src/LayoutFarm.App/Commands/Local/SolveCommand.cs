using System.CommandLine;
using System.Diagnostics;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Programs;
using LayoutFarm.Fleets;
using LayoutFarm.Formats.BusinessCase;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm solve</c>: finds one layout in this process.</summary>
internal static class SolveCommand
{
    private const string Stem = "layout";

    private static readonly string[] FileNames = [BusinessReport.FileName, .. LayoutExports.Files(Stem)];
    private static readonly Argument<string> ProblemPath = SharedOptions.Problem();
    private static readonly Option<long?> Threads = SharedOptions.Threads();
    private static readonly Option<long?> Samples = SharedOptions.Samples();
    private static readonly Option<string?> Out = SharedOptions.Out("DIR", "Write the layout, its drawings and a report here.");
    private static readonly Option<bool> Json = SharedOptions.Json();
    private static readonly ImportFlags Sheets = new(brief: true);

    public static Command Create(IReadOnlyList<ISearchMethod> methods)
    {
        var command = new Command("solve", "Find a layout for a problem.") { ProblemPath };
        command.AddOptions([.. SearchOptions.All, .. StartOptions.All, FrontSearch.Flag, AlternativeSearch.Flag]);
        command.AddOptions([Threads, Samples, Out, Json]);
        command.AddOptions([.. FleetOptions.All, ProgramOptions.Study, ProgramOptions.Allow, .. Sheets.All]);

        // The search takes the calling thread; the action is asynchronous only to be told of Ctrl-C.
        command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, methods, cancellation)));
        return command;
    }

    private static int Run(ParseResult parsed, IReadOnlyList<ISearchMethod> methods, CancellationToken cancellation)
    {
        string path = parsed.GetRequiredValue(ProblemPath);
        int threads = parsed.ThreadCount(Threads);
        string[] startPaths = StartOptions.Paths(parsed);
        (Problem problem, Layout[] start) = Sheets.Read(parsed, path, startPaths);
        string? folder = parsed.GetValue(Out);
        if (((IChoiceSearch?)FrontSearch.For(parsed, problem) ?? AlternativeSearch.For(parsed)) is { } choice)
        {
            RequireSuited(parsed, choice.Option);
            return Run(parsed, choice, SearchOptions.Read(parsed, choice.Methods, problem, path, threads), cancellation);
        }

        methods = ProgramOptions.Methods(parsed, methods);
        SearchTask task = SearchOptions.Read(parsed, methods, StartOptions.Apply(parsed, problem, start), path, threads);
        ProgramOptions.RequireAllowed(parsed, [task.Method as OutsideProgram], ProgramOptions.Study.Name);
        FleetTrial? trial = FleetOptions.Read(parsed, problem, task.Seed);
        Improvement? improvement = start is [var given] ? new(problem, given, task) : null;
        if (folder is not null)
        {
            foreach (string name in FileNames)
            {
                SharedOptions.RequireOther(Path.Combine(folder, name), [path, .. startPaths]);
            }

            AtomicFile.MakeFolder(folder);
        }

        var clock = Stopwatch.StartNew();
        SearchResult result = task.Method is OutsideProgram
            ? RunProgram(task, cancellation)
            : SearchResult.Of(task.Problem, InterruptibleSearch.Run(task, threads, showsBest: true, cancellation));
        bool stopped = cancellation.IsCancellationRequested;
        InterruptibleSearch.Report(task, result.Evaluations, clock.Elapsed, stopped);
        if (improvement is not null)
        {
            result = improvement.Conclude(result);
            Terminal.Note(improvement.Verdict);
        }

        if (!result.Evaluation.Feasible)
        {
            cancellation.ThrowIfCancellationRequested();
            return Refuse(task, result, parsed.GetValue(Json));
        }

        int samples = FlowSimulation.SamplesFor(problem, (int?)parsed.GetValue(Samples));
        IReadOnlyList<Response> simulated =
            samples > 0 ? SimulationResponses.Of(FlowSimulation.Run(problem, result.Layout, samples, task.Seed)) : [];
        var record = LayoutRecord.Of(problem, new Solution(task, result)) with
        {
            Repeatable = task.Budget.TimeLimit is null && !stopped,
            Responses = [.. result.Responses, .. simulated],
        };
        record = FleetOptions.Appraised(record, stopped ? null : trial, samples, task.Seed, isReported: folder is not null);
        Print(record, parsed.GetValue(Json));
        if (folder is not null)
        {
            Save(record, folder);
        }

        return stopped ? ExitCode.Interrupted : ExitCode.Done;
    }

    private static void RequireSuited(ParseResult parsed, Option choice)
    {
        Option[] unfit =
            [.. SearchOptions.OfOneLayout, .. StartOptions.All, .. FleetOptions.All, ProgramOptions.Study, Samples,
                AlternativeSearch.Flag];
        if (Array.Find(unfit, option => option != choice && parsed.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new InputException(choice.Name, $"{given.Name} does not go with it. Leave one of them out.");
        }
    }

    private static int Run(ParseResult parsed, IChoiceSearch choice, SearchTask task, CancellationToken cancellation)
    {
        string? folder = parsed.GetValue(Out);
        if (folder is not null)
        {
            AtomicFile.MakeFolder(folder);
        }

        var clock = Stopwatch.StartNew();
        IslandOutcome[] islands = InterruptibleSearch.Run(task, parsed.ThreadCount(Threads), showsBest: false, cancellation);
        bool stopped = cancellation.IsCancellationRequested;
        InterruptibleSearch.Report(task, islands.Sum(island => island.Evaluations), clock.Elapsed, stopped);
        if (!choice.Show(new(task, islands, stopped), parsed.GetValue(Json), folder))
        {
            cancellation.ThrowIfCancellationRequested();
            return Refuse(task, SearchResult.Of(task.Problem, islands), parsed.GetValue(Json));
        }

        return stopped ? ExitCode.Interrupted : ExitCode.Done;
    }

    private static SearchResult RunProgram(SearchTask task, CancellationToken cancellation)
    {
        var recipe = new Recipe(ProblemFile.Pack(task.Problem), task.Method, task.Settings, task.Budget, samples: 0);
        (RunResult result, Layout? layout) = ProgramRun.Of(new(recipe, Replicate: 1, task.Seed), cancellation);
        Response[] own = [.. result.Responses.Where(response => ResponseNames.IsFree(response.Name))];
        return layout is not null ? SearchResult.Of(task.Problem, [new(0, 0, layout, own, result.Evaluations, [])])
            : result.Status == RunStatus.Failed ? throw new InputException(task.Method.Name, result.Cause!)
            : throw new NoFeasibleLayoutException($"{task.Method.Name} found no feasible layout: {result.Cause}", []);
    }

    private static void Print(LayoutRecord record, bool json)
    {
        if (json)
        {
            Terminal.Json(record.ToJson());
            return;
        }

        LayoutSummary.PrintPlaces(record.Problem, record.Layout);
        LayoutSummary.PrintFigures(record);
    }

    private static void Save(LayoutRecord record, string folder)
    {
        var report = OutputFile.Of(Path.Combine(folder, BusinessReport.FileName), BusinessReport.Of(record));
        SavedFiles.Write([.. LayoutExports.Of(Path.Combine(folder, Stem), record), report]);
        Terminal.Note($"Wrote {Figure.List(FileNames, "and")} in {folder}.");
    }

    // The closest attempt is no solution, so neither its rectangles nor its cost are given.
    private static int Refuse(SearchTask task, SearchResult closest, bool json)
    {
        const int MostListed = 10;
        IReadOnlyList<Violation> broken = closest.Evaluation.Violations;
        if (json)
        {
            Terminal.Json(JsonText.Map(("problem", task.Problem.Name), ("method", task.Method.Name),
                ("search", task.Method.RouteOf(task)), ("seed", task.Seed), ("feasible", false),
                ("evaluations", closest.Evaluations), ("violations", LayoutRecord.Violations(broken))));
        }

        string finer = task.Problem.Snap > 0 ? "snap to a finer step, " : "";
        Terminal.Error(string.Join('\n',
        [
            $"{task.Method.Name} found no feasible layout. The closest one breaks {Figure.Count(broken.Count, "constraint")}:",
            .. broken.Take(MostListed).Select(violation => $"  {violation.Constraint}: {violation.Message}"),
            .. broken.Count > MostListed ? [$"  and {broken.Count - MostListed} more"] : Array.Empty<string>(),
            $"Search for longer, {finer}relax these constraints or enlarge the site.",
        ]));
        return ExitCode.Infeasible;
    }
}
