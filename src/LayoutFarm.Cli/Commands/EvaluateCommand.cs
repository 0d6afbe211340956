using System.CommandLine;
using LayoutFarm.Cli.Output;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Studies;

namespace LayoutFarm.Cli.Commands;

/// <summary><c>layoutfarm evaluate</c>: scores any layout and names each constraint it breaks.</summary>
internal static class EvaluateCommand
{
    private static readonly Argument<string> ProblemPath = SharedOptions.Problem();
    private static readonly Argument<string> LayoutPath = new("LAYOUT") { Description = "The layout file." };
    private static readonly Option<long?> Samples = SharedOptions.Samples(), Seed = SharedOptions.Seed();
    private static readonly Option<bool> Json = SharedOptions.Json();

    public static Command Create()
    {
        var command = new Command("evaluate", "Score a layout and name each constraint it breaks.") { ProblemPath, LayoutPath, Samples, Seed, Json };
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parsed)
    {
        Problem problem = ProblemFile.Read(parsed.GetRequiredValue(ProblemPath));
        Layout layout = LayoutFile.Read(parsed.GetRequiredValue(LayoutPath), problem);
        int samples = FlowSimulation.SamplesFor(problem, (int?)parsed.GetValue(Samples));
        var record = new LayoutRecord(problem, layout)
        {
            Responses = samples > 0 ? SimulationResponses.Of(FlowSimulation.Run(problem, layout, samples, parsed.GetValue(Seed) ?? 1)) : [],
        };
        if (parsed.GetValue(Json))
        {
            Terminal.Json(record.ToJson());
        }
        else
        {
            LayoutSummary.PrintFigures(record);
        }

        return record.Evaluation.Feasible ? ExitCode.Done : ExitCode.Infeasible;
    }
}
