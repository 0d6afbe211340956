using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Farm.Hosting;

/// <summary>A node of a cluster in this process, with the HTTP API if it is a coordinator.</summary>
internal static class NodeHost
{
    /// <summary>Runs until the node is stopped or told to leave.</summary>
    public static Task RunAsync(
        NodeOptions options, NodeLog log, IReadOnlyList<ISearchMethod> methods, TimeProvider time, CancellationToken stop)
    {
        if (options is { Role: NodeRole.Worker, OwnsProcess: true })
        {
            WorkerMemory.LimitToMachine();
        }

        var node = new FarmNode(options, log, methods, time);
        return node.RunAsync(() => ApiServer.StartAsync(node, options), stop);
    }
}
