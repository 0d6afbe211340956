using LayoutFarm.Search;

namespace LayoutFarm.Farm;

/// <summary>
/// A coordinator or a worker. A downed actor system can never rejoin its cluster, so the node then starts a new one: it
/// has one <see cref="NodeLife"/> after another, until it is stopped or told to leave.
/// </summary>
internal sealed class FarmNode(NodeOptions options, NodeLog log)
{
    private volatile NodeLife? _life;
    private volatile Endpoint[] _seeds = [.. options.Join];

    public NodeLog Log => log;

    /// <summary>The methods that this node computes with.</summary>
    public IReadOnlyList<ISearchMethod> Methods { get; init; } = MethodCatalog.All;

    public NodeLife Life => _life ?? throw new FarmException(Refusal.Unavailable, "The coordinator is starting.");

    public async Task RunAsync(CancellationToken stop)
    {
        Task<string> build = OwnThread.Run(() => BuildStamp.Of(Methods));
        if (options.Host is not null)
        {
            new Endpoint(options.Host, options.Port).RequireFree();
        }

        using Store? store = options.Store;
        await using IAsyncDisposable? api = store is null ? null : await ApiServer.StartAsync(this, options);
        while (await LiveAsync(await build, stop))
        {
            log.Write(LogLevel.Warning, NodeLog.Cluster, "This node is out of its cluster, and starts afresh to rejoin.");
        }

        log.Write(LogLevel.Info, NodeLog.Cluster, "This node has left the cluster.");
    }

    /// <summary>Has a coordinator that stands by outside any cluster join the one at this address, now and from now on.</summary>
    public ClusterMember[] Join(Endpoint coordinator)
    {
        Membership cluster = Life.Cluster;
        if (!options.Security.Allows(coordinator.Host))
        {
            throw new FarmException(Refusal.Forbidden, $"{coordinator} is beyond loopback, and this node has no certificate.");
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

    /// <summary>True if another life should follow.</summary>
    private async Task<bool> LiveAsync(string build, CancellationToken stop)
    {
        try
        {
            await using NodeLife life =
                await NodeLife.StartAsync(options, new Endpoint(await HostAsync(stop), options.Port), build, log);
            _life = life;
            return await life.RunAsync(_seeds, new WorkerOptions(options.Name, options.Threads) { Methods = Methods }, stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return false;
        }
        finally
        {
            _life = null;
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
