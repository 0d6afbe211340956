using System.CommandLine;
using LayoutFarm.Farm.Coordination;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm watch</c>: a study's progress, until it ends.</summary>
internal static class WatchCommand
{
    public static Command Create() =>
        ApiCall.Bind(new("watch", "Follow a study until it ends.") { ApiCall.IdArgument }, RunAsync);

    private static async Task<int> RunAsync(ApiCall call)
    {
        var watch = new StudyWatch(call.Farm, await call.Farm.StudyAsync(call.Id, call.Cancellation), remote: true);
        StudyStatus ended = await watch.FollowAsync(call.Cancellation);
        call.Print(ended, study => StudyStatusText.PrintTable([study]));
        return StudyOutcome.Judge(ended);
    }
}
