using System.CommandLine;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm pause</c>, <c>resume</c> and <c>cancel</c>.</summary>
internal static class SteerCommands
{
    public static Command[] Create() =>
    [
        Create(StudyAction.Pause, "Free a study's threads. Its long runs keep their checkpoints."),
        Create(StudyAction.Resume, "Go on with a paused or cancelled study."),
        Create(StudyAction.Cancel, "Stop a study. Its finished runs stay."),
    ];

    private static Command Create(StudyAction action, string description) =>
        ApiCall.Bind(new(Keyword.Of(action), description) { ApiCall.IdArgument }, async call => call.Print(
            await call.Farm.SteerAsync(call.Id, action, call.Cancellation),
            study => Terminal.Line($"{study.Id} is {Keyword.Of(study.State)}.")));
}
