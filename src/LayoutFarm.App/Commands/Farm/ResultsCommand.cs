using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm results</c>: fetches what a study has so far.</summary>
internal static class ResultsCommand
{
    private static readonly Option<string?> Out = SharedOptions.Out("DIR", "The folder for the results. [default: results]");

    private static readonly Option<int?> Earlier = new("--earlier")
    {
        HelpName = "N",
        Description = "Fetch an edition that was replaced, or run afresh on changed methods. 1 is the oldest.",
    };

    public static Command Create() => ApiCall.Bind(
        new("results", "Fetch a study's results; those of an unfinished one are marked as partial.")
        {
            ApiCall.IdArgument, Out, Earlier,
        },
        RunAsync);

    private static async Task<int> RunAsync(ApiCall call)
    {
        int? earlier = call.Parsed.GetValue(Earlier);
        RenderedResults results = await call.Farm.ResultsAsync(call.Id, call.Cancellation, earlier);
        return StudyOutcome.Save(results, call.Parsed.GetValue(Out) ?? "results", call.Json);
    }
}
