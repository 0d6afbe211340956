using System.CommandLine;
using LayoutFarm.App.Output;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm delete</c>: takes a study out of the journal.</summary>
internal static class DeleteCommand
{
    public static Command Create() => ApiCall.Bind(
        new("delete", "Delete a study that is not running, with all its runs, and give their space back.") { ApiCall.IdArgument },
        async call => call.Print(
            await call.Farm.DeleteAsync(call.Id, call.Cancellation), study => Terminal.Line($"{study.Id} is deleted.")));
}
