using Akka.Routing;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Workers;

namespace LayoutFarm.Farm.Cluster;

/// <summary>
/// A worker that is no member of Akka's cluster, so nobody but the coordinators need hear of it. When they fall silent, either
/// end may hold a dead connection. So it then starts a new actor system, which they take for a stranger.
/// </summary>
internal sealed class DialOutWorker(NodeOptions options, WorkerOptions worker, NodeLog log)
{
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(250);

    /// <summary>Runs until it is stopped or told to leave.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        Say(LogLevel.Info, $"{options.Name} is a worker that dials out, build {worker.Build}.");
        while (await DialAsync(stop))
        {
            Say(LogLevel.Warning, $"{NodeIncarnation.NoAnswer(options.Join)} This worker starts afresh.");
        }
    }

    /// <summary>True if it should dial again.</summary>
    private async Task<bool> DialAsync(CancellationToken stop)
    {
        await using FarmSystem system =
            await FarmSystem.StartAsync(null, akka => akka.AddDialOut(options.Security, log), $"dial-{Guid.NewGuid():N}"[..21]);
        system.Actors.ActorOf(Props.Create(() => new LogRelay(log)), "log");
        IActorRef coordinators = system.Actors.ActorOf(Props.Empty.WithRouter(new BroadcastGroup(Supervisors())), "coordinators");
        IActorRef actor = system.Actors.ActorOf(Props.Create(() => new Worker(coordinators, worker)), "worker");
        for (bool joined = false; !stop.IsCancellationRequested; await PauseAsync(stop))
        {
            Worker.Standing standing = await actor.Ask<Worker.Standing>(new Worker.GetStanding(), CancellationToken.None);
            if (standing.Joined && !joined)
            {
                joined = true;
                Say(LogLevel.Info, "A coordinator has taken this worker on.");
            }

            if (standing.Dismissal?.Refusal is { } refusal)
            {
                throw new FarmException(Refusal.Conflict, refusal);
            }

            if (standing.Dismissal is not null)
            {
                break;
            }

            if (standing.Silence > options.Timings.Patience.TotalSeconds)
            {
                return true;
            }
        }

        await Worker.LeaveAsync(actor, InProcessClient.StopPatience);
        return false;
    }

    private static async Task PauseAsync(CancellationToken stop) =>
        await Task.Delay(LookEvery, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    /// <summary>Only the active coordinator has one.</summary>
    private IEnumerable<string> Supervisors()
    {
        string protocol = options.Security.Certificate is null ? "akka.tcp" : "akka.ssl.tcp";
        return options.Join.Select(node => $"{protocol}://{FarmSystem.Name}@{node}{NodeIncarnation.SupervisorPath}");
    }

    private void Say(LogLevel level, string message) => log.Write(level, NodeLog.Cluster, message);
}
