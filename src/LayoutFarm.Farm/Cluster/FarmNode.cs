using System.Diagnostics;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Cluster;

/// <summary>
/// A coordinator or a worker. A downed actor system can never rejoin its cluster, so the node then starts a new one: it
/// has one <see cref="NodeIncarnation"/> after another, until it is stopped or told to leave.
/// </summary>
internal sealed class FarmNode(NodeOptions options, NodeLog log, IReadOnlyList<ISearchMethod> methods, TimeProvider time)
{
    /// <summary>So many fresh starts, each within this time of the one before, are no accident.</summary>
    private const int StartsBeforeAdvice = 2;
    private static readonly TimeSpan BriefStay = TimeSpan.FromMinutes(1);

    private readonly WorkerOptions _worker = new(options.Name, options.Threads)
    {
        Methods = methods,
        AllowsPrograms = options.AllowsPrograms,
        DialsOut = options.DialsOut,
        CanStartItself = options.OwnsProcess,
        Idle = new(time),
    };

    private volatile NodeIncarnation? _incarnation;
    private volatile NodeAddress[] _seeds = [.. options.Join];

    public NodeLog Log => log;

    /// <summary>Null on a worker.</summary>
    public JournalStore? Store => options.Store;

    public NodeIncarnation Incarnation =>
        _incarnation ?? throw new FarmException(Refusal.Unavailable, "The coordinator is starting.");

    /// <summary>The farm as someone asks it. Only the active coordinator has one.</summary>
    public InProcessClient Farm(Person caller) => Incarnation.Client(caller) ?? throw new FarmException(
        Refusal.Unavailable,
        Incarnation.Trouble ?? (Incarnation.Cluster.Active is { } active
            ? $"This coordinator is standing by for {active.Name} at {active.Address}."
            : "This coordinator is starting, or standing by outside any cluster."));

    /// <param name="serve">Starts a coordinator's API, which then outlasts its actor systems.</param>
    /// <param name="stop">Makes the node leave.</param>
    public async Task RunAsync(Func<Task<IAsyncDisposable>> serve, CancellationToken stop)
    {
        Task<string> build = DedicatedThread.Run(() => BuildStamp.Of(methods));
        NodeAddress? listening = options.Bind ?? (options.Host is null ? null : new(options.Host, options.Port));
        listening?.RequireFree();

        using JournalStore? store = options.Store;
        await using IAsyncDisposable? api = store is null ? null : await serve();
        using var leave = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Task watching = options.ExitWhenIdle is { } patience ? LeaveWhenIdleAsync(patience, leave) : Task.CompletedTask;
        try
        {
            WorkerOptions worker = _worker with { Build = await build };
            await (options.DialsOut
                ? new DialOutWorker(options, worker, log).RunAsync(leave.Token)
                : StayAsync(worker, leave.Token));
        }
        finally
        {
            await leave.CancelAsync();
            await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        log.Write(LogLevel.Info, NodeLog.Cluster, "This node has left the cluster.");
    }

    /// <summary>Has a coordinator that stands by outside any cluster join the one at this address, now and from now on.</summary>
    public ClusterMember[] Join(NodeAddress coordinator)
    {
        Membership cluster = Incarnation.Cluster;
        if (!options.Security.Allows(coordinator.Host))
        {
            throw new FarmException(Refusal.Forbidden, $"{coordinator} is beyond loopback, and this node has no --certificate.");
        }

        if (cluster.Joined && !cluster.Members.Any(member => member.Address == coordinator.ToString()))
        {
            throw new FarmException(
                Refusal.Conflict, $"This node is in another cluster already. Start new nodes with --join {cluster.Self}.");
        }

        _seeds = [.. _seeds.Union([coordinator])];
        cluster.Seek(cluster.Joined ? [] : _seeds);
        return cluster.Members;
    }

    private async Task LeaveWhenIdleAsync(TimeSpan patience, CancellationTokenSource leave)
    {
        await _worker.Idle.WaitUntilIdleForAsync(patience, leave.Token);
        log.Write(LogLevel.Info, NodeLog.Cluster, $"No job for {Figure.Of(patience.TotalSeconds)} s, so this worker leaves.");
        await leave.CancelAsync();
    }

    private async Task StayAsync(WorkerOptions worker, CancellationToken stop)
    {
        var stay = Stopwatch.StartNew();
        for (int brief = 0; await RunIncarnationAsync(worker, stop); stay.Restart())
        {
            brief = stay.Elapsed < BriefStay ? brief + 1 : 0;
            string advice = brief >= StartsBeforeAdvice && options.Role == NodeRole.Worker
                ? " It keeps losing its links. If other nodes cannot reach it, start it with --dial-out."
                : "";
            log.Write(LogLevel.Warning, NodeLog.Cluster, $"This node is out of its cluster, and starts afresh.{advice}");
        }
    }

    /// <summary>True if another incarnation should follow.</summary>
    private async Task<bool> RunIncarnationAsync(WorkerOptions worker, CancellationToken stop)
    {
        try
        {
            var self = new NodeAddress(await HostAsync(stop), options.Port);
            await using NodeIncarnation incarnation = await NodeIncarnation.StartAsync(options, worker, self, log);
            _incarnation = incarnation;
            return await incarnation.RunAsync(_seeds, stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return false;
        }
        finally
        {
            _incarnation = null;
            options.Store?.Release();
        }
    }

    private async Task<string> HostAsync(CancellationToken stop)
    {
        string? host;
        while ((host = options.Host ?? OwnHost()) is null)
        {
            log.Write(LogLevel.Warning, NodeLog.Cluster, $"Waiting for a route to {string.Join(" or ", options.Join)}.");
            await Task.Delay(TimeSpan.FromSeconds(1), stop);
        }

        return host;

        string? OwnHost() => options.Join.Select(seed => seed.OwnHostToward()).FirstOrDefault(own => own is not null);
    }
}
