using System.CommandLine;
using LayoutFarm.Cli.Options;
using LayoutFarm.Cli.Output;

namespace LayoutFarm.Cli.Commands.Farm;

/// <summary><c>layoutfarm results</c>: fetches what a study has so far.</summary>
internal static class ResultsCommand
{
    private static readonly Option<string?> Out = SharedOptions.Out("DIR", "The folder for the results. [default: results]");

    public static Command Create() => ApiCall.Bind(
        new("results", "Fetch a study's results; those of an unfinished one are marked as partial.") { ApiCall.IdArgument, Out },
        async call =>
        {
            await StudyOutcome.SaveAsync(
                call.Farm, call.Id, call.Parsed.GetValue(Out) ?? "results", call.Json, call.Cancellation);
            return ExitCode.Done;
        });
}
