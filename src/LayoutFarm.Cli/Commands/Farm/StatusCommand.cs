using System.CommandLine;
using LayoutFarm.Cli.Output;

namespace LayoutFarm.Cli.Commands.Farm;

/// <summary><c>layoutfarm status</c>: how far one study or all have come, and why any is waiting.</summary>
internal static class StatusCommand
{
    private static readonly Argument<string?> Id =
        new("ID") { Arity = ArgumentArity.ZeroOrOne, Description = "A study. [default: all]" };

    public static Command Create() => ApiCall.Bind(new("status", "Show how far a cluster's studies have come.") { Id }, RunAsync);

    private static async Task<int> RunAsync(ApiCall call) => call.Parsed.GetValue(Id) is { } id
        ? call.Print(await call.Farm.StudyAsync(id, call.Cancellation), study => StudyStatusText.PrintTable([study]))
        : call.Print((await call.Farm.StatusAsync(call.Cancellation)).Studies, studies =>
        {
            if (studies.Count == 0)
            {
                Terminal.Line("No study has been submitted.");
                return;
            }

            StudyStatusText.PrintTable(studies);
        });
}
