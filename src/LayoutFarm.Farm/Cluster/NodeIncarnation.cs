using System.Data.Common;
using Akka;
using Akka.Cluster.Tools.Singleton;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Cluster;

/// <summary>One actor system's stay in a cluster: it joins or founds one, does its node's job, and ends.</summary>
internal sealed class NodeIncarnation(FarmSystem system, NodeOptions options, WorkerOptions worker, NodeLog log)
    : IAsyncDisposable
{
    public const string SupervisorPath = $"/user/{Singleton}/{CoordinatorSupervisor.ActorName}";

    private const string Singleton = "coordinators";

    /// <summary>Time is counted in turns, which stand still while the process is suspended.</summary>
    private const int TurnsPerSecond = 10;

    // How long a node stays without an active coordinator. Shorter would rejoin sooner, and give up during a handover.
    private static readonly TimeSpan WithoutCoordinator = TimeSpan.FromSeconds(1);

    // How long a coordinator listens for the others before it tries to found a cluster. Longer slows every cold start.
    private const int TurnsBeforeFounding = 2 * TurnsPerSecond;

    // When a worker that finds no coordinator says so: late enough for one that is starting, and seldom enough to read.
    private const int TurnsBeforeWarning = 10 * TurnsPerSecond;
    private const int TurnsBetweenWarnings = 30 * TurnsPerSecond;

    private IActorRef? _worker;
    private volatile bool _lost;

    public ActorSystem Actors { get; } = system.Actors;

    public Membership Cluster { get; } = new(system.Actors);

    /// <summary>Why a coordinator that is outside any cluster cannot reach its store; null if it can.</summary>
    public string? Trouble { get; private set; }

    public string Build => worker.Build;

    private bool Ending => CoordinatedShutdown.Get(Actors).ShutdownReason is not null || Actors.WhenTerminated.IsCompleted;

    public static async Task<NodeIncarnation> StartAsync(
        NodeOptions options, WorkerOptions worker, NodeAddress self, NodeLog log)
    {
        FarmSystem system = await FarmSystem.StartAsync(options.Store, akka => akka.AddCluster(options, self, worker.Build, log));
        system.Actors.ActorOf(Props.Create(() => new LogRelay(log)), "log");
        system.Actors.ActorOf(Props.Create(() => new Evictor(new Membership(system.Actors), options.Timings)), Evictor.ActorName);
        return new NodeIncarnation(system, options, worker, log);
    }

    public static string NoAnswer(IEnumerable<NodeAddress> coordinators) =>
        $"No coordinator answers at {string.Join(" or ", coordinators)}. It must be running, "
        + "spell its --host in the same way, and be this user's own or have a certificate from the same authority.";

    /// <summary>The farm, if this is the active coordinator.</summary>
    public InProcessClient? Client(Person? caller = null) => ActorTree.Find(Actors, SupervisorPath) is { } found
        ? new(found, worker.Methods) { By = caller ?? Person.Administrator }
        : null;

    /// <summary>An address that leads to the active coordinator's supervisor, wherever that moves.</summary>
    public IActorRef FindSupervisor() =>
        Actors.ActorOf(ClusterSingletonProxy.Props($"/user/{Singleton}", ClusterSingletonProxySettings.Create(Actors)));

    /// <summary>False if the node was told to leave, true if it lost its place.</summary>
    public async Task<bool> RunAsync(IReadOnlyList<NodeAddress> seeds, CancellationToken stop)
    {
        Say(LogLevel.Info, $"{options.Name} is a {Keyword.Of(options.Role)} at {Cluster.Self}, build {Build}.");
        await JoinAsync([.. seeds.Where(seed => seed != Cluster.Self)], stop);
        TakeUpWork();
        CoordinatedShutdown.Get(Actors).AddTask(CoordinatedShutdown.PhaseBeforeServiceUnbind, "save-runs", SaveRunsAsync);

        // A node that has lost the active coordinator leaves by itself. Whoever then gets the store's lock founds a new cluster.
        for (int alone = 0; !Ending; await TurnAsync(stop))
        {
            ClusterMember? active = Cluster.Active;
            alone = active is { Reachable: true } || Cluster.IsActive ? 0 : alone + 1;
            TimeSpan patience = active is null ? WithoutCoordinator
                : Cluster.Hears(active) ? options.Timings.OutOfReach
                : options.Timings.Unheard;
            if (alone >= patience.TotalSeconds * TurnsPerSecond)
            {
                Say(LogLevel.Warning, active is null ? "No coordinator is left." : $"Lost {active.Name} at {active.Address}.");
                _lost = true;
                Cluster.DownSelf();
                break;
            }
        }

        return CoordinatedShutdown.Get(Actors).ShutdownReason is not CoordinatedShutdown.ClusterLeavingReason;
    }

    public ValueTask DisposeAsync() => system.DisposeAsync();

    private static Task TurnAsync(CancellationToken stop) => Task.Delay(TimeSpan.FromSeconds(1.0 / TurnsPerSecond), stop);

    /// <summary>The first step of a shutdown, while remoting still works. A node that lost its place saves nothing.</summary>
    private async Task<Done> SaveRunsAsync()
    {
        bool inOrder = !_lost && CoordinatedShutdown.Get(Actors).ShutdownReason is not CoordinatedShutdown.ClusterDowningReason;
        if (inOrder && _worker is not null)
        {
            await Worker.LeaveAsync(_worker, InProcessClient.StopPatience);
        }
        else if (inOrder && Client() is { } client && !await client.StopRunsAsync())
        {
            Say(LogLevel.Warning, "Some runs could not be saved. They go on from their earlier checkpoints.");
        }

        // A worker that has lost its place says goodbye too, in case that still arrives.
        _worker?.Tell(PoisonPill.Instance);
        return Done.Instance;
    }

    /// <summary>A coordinator founds a cluster only once no other has answered, and only while it holds the store.</summary>
    private async Task JoinAsync(NodeAddress[] others, CancellationToken stop)
    {
        Cluster.Seek(others);
        int grace = others.Length > 0 ? TurnsBeforeFounding : 0;
        for (int turn = 0; !Cluster.Joined && !Ending; turn++, await TurnAsync(stop))
        {
            if (options.Store is { } store && turn >= grace && turn % TurnsPerSecond == 0 && await TryHoldAsync(store))
            {
                Cluster.Found();
            }
            else if (options.Store is null && turn % TurnsBetweenWarnings == TurnsBeforeWarning)
            {
                Say(LogLevel.Warning, NoAnswer(others));
            }
        }
    }

    private async Task<bool> TryHoldAsync(JournalStore store)
    {
        try
        {
            bool held = await store.TryHoldAsync();
            Trouble = null;
            Say(LogLevel.Info, held ? $"Founding a cluster on {store}." : $"Standing by: another coordinator holds {store}.");
            return held;
        }
        catch (Exception fault) when (fault is DbException or TimeoutException or System.Net.Sockets.SocketException)
        {
            Trouble = store.Complaint(fault).Message;
            Say(LogLevel.Warning, Trouble);
            return false;
        }
    }

    private void TakeUpWork()
    {
        if (Cluster.Active is not { } active)
        {
            return;
        }

        if (active.Build != Build)
        {
            throw new FarmException(Refusal.Conflict, Dismissal.OtherBuild(Build, active.Name, active.Build));
        }

        if (options.Store is not { } store)
        {
            IActorRef supervisor = FindSupervisor();
            _worker = Actors.ActorOf(Props.Create(() => new Worker(supervisor, worker)), "worker");
            return;
        }

        if (!Cluster.IsActive)
        {
            Say(LogLevel.Info, $"Standing by for {active.Name}.");
            store.Release();
        }

        var coordinator = new CoordinatorOptions(store, options.CheckpointEvery, worker.Methods)
        {
            AllowsPrograms = options.AllowsPrograms,
            Node = (options.Name, Build),
            Patience = options.Timings.Patience,
        };
        Props props = Props.Create(() => new CoordinatorSupervisor(coordinator));
        Actors.ActorOf(
            ClusterSingletonManager.Props(props, PoisonPill.Instance, ClusterSingletonManagerSettings.Create(Actors)), Singleton);
    }

    private void Say(LogLevel level, string message) => log.Write(level, NodeLog.Cluster, message);
}
