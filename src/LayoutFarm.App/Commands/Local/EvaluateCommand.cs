using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Fleets;
using LayoutFarm.Formats.BusinessCase;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Search;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.App.Commands.Local;

/// <summary><c>layoutfarm evaluate</c>: scores any layouts, names each constraint they break, and compares them.</summary>
internal static class EvaluateCommand
{
    private const int MostLayouts = 100;

    private static readonly Argument<string> ProblemPath = SharedOptions.Problem();
    private static readonly Argument<string[]> LayoutPaths = new("LAYOUT")
    {
        Description = "A layout file, a table of positions, or an exported XLSX or DXF. Several are compared on the same draws.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<long?> Samples = SharedOptions.Samples();
    private static readonly Option<long?> Seed = SharedOptions.Seed();
    private static readonly Option<string?> Out =
        SharedOptions.Out("DIR", $"Write {BusinessReport.FileName} to this folder, about the cheapest of the layouts.");

    private static readonly Option<bool> Json = SharedOptions.Json();
    private static readonly ImportFlags Sheets = new(brief: true);

    public static Command Create()
    {
        var command = new Command("evaluate", "Score layouts, name each constraint they break, and compare them.")
        {
            ProblemPath,
            LayoutPaths,
        };
        command.AddOptions([Samples, .. FleetOptions.All, Seed, Out, Json, .. Sheets.All]);
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(LayoutPaths);
        if (paths.Length > MostLayouts)
        {
            throw new InputException(LayoutPaths.Name, $"at most {MostLayouts} layouts can be compared, not {paths.Length}.");
        }

        (Problem problem, Layout[] layouts) = Sheets.Read(parsed, parsed.GetRequiredValue(ProblemPath), paths);
        int samples = FlowSimulation.SamplesFor(problem, (int?)parsed.GetValue(Samples));
        long seed = parsed.GetValue(Seed) ?? 1;
        FleetTrial? trial = FleetOptions.Read(parsed, problem, seed);
        string? report = null;
        if (parsed.GetValue(Out) is { } folder)
        {
            report = Path.Combine(folder, BusinessReport.FileName);
            SharedOptions.RequireOther(report, [parsed.GetRequiredValue(ProblemPath), .. paths]);
            AtomicFile.MakeFolder(folder);
        }

        LayoutRecord[] records = [.. layouts.Select(layout => new LayoutRecord(problem, layout)).Select(record => record with
        {
            Responses =
            [
                .. RelayoutSavings.Of(problem, record.Evaluation),
                .. samples > 0 ? SimulationResponses.Of(FlowSimulation.Run(problem, record.Layout, samples, seed)) : [],
            ],
        }).Select(record => FleetOptions.Appraised(record, trial, samples, seed, isReported: report is not null))];

        LayoutRanking? ranking = records.Length > 1 ? new(problem, [.. paths.Zip(records)], samples, seed) : null;
        if (parsed.GetValue(Json))
        {
            Terminal.Json(ranking?.ToJson() ?? records[0].ToJson());
        }
        else if (ranking is null)
        {
            LayoutSummary.PrintFigures(records[0]);
        }
        else
        {
            RankingSummary.Print(ranking);
        }

        if (report is not null)
        {
            LayoutRecord proposal = ranking?.ByFullCost is [var cheapest, ..] ? cheapest.Record : records[0];
            SavedFiles.Write(OutputFile.Of(report, BusinessReport.Of(proposal, ranking)));
            Terminal.Note($"Wrote {report}.");
        }

        return records.All(record => record.Evaluation.Feasible) ? ExitCode.Done : ExitCode.Infeasible;
    }
}
