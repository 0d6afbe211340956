using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace LayoutFarm.Farm.Api;

/// <summary>The routes that every coordinator answers, standbys too.</summary>
internal static class NodeRoutes
{
    public static void Map(IEndpointRouteBuilder routes, FarmNode node)
    {
        routes.MapGet("/health", context => context.JsonAsync(HealthAsync(node, context.RequestAborted)));
        routes.MapGet("/metrics", async context =>
        {
            context.Response.ContentType = Metrics.ContentType;
            await context.Response.WriteAsync(
                Metrics.Of(await TryStatusAsync(node.Incarnation, context.RequestAborted), node.Incarnation.Cluster.Members));
        });

        routes.MapGet("/cluster", context => context.JsonAsync(NodesAsync(node, context.RequestAborted)));
        routes.MapPost("/cluster/join/{node}", HttpParts.ForAdmins(context =>
            context.JsonAsync(node.Join(NodeAddress.Parse(context.Route("node"), "join")))));
        routes.MapPost("/cluster/leave/{node}", HttpParts.ForAdmins(context => RemoveAsync(context, node, leave: true)));
        routes.MapPost("/cluster/down/{node}", HttpParts.ForAdmins(context => RemoveAsync(context, node, leave: false)));
        routes.MapPost("/cluster/down-unreachable", HttpParts.ForAdmins(context =>
            context.JsonAsync(node.Incarnation.Cluster.DownUnreachable())));

        routes.MapGet("/actors", context =>
        {
            string start = context.Query("start") ?? "/user";
            IActorRef actor = ActorTree.Find(node.Incarnation.Actors, start)
                ?? throw new FarmException(Refusal.NotFound, $"There is no actor {start}.");
            return context.JsonAsync(
                ActorTree.Paths(actor, (int)Math.Min(context.Whole("depth") ?? long.MaxValue, int.MaxValue)).ToArray());
        });
        routes.MapGet("/log", context =>
        {
            LogLevel least = Keyword.Parse<LogLevel>(context.Query("level") ?? "info", "a level", "level");
            return context.JsonAsync(
                node.Log.Read(context.Whole("after") ?? 0, least, context.Query("source"), context.Query("worker")));
        });
    }

    /// <summary>Workers that dial out are no members of Akka's cluster, so only the scheduler knows them.</summary>
    private static async Task<ClusterMember[]> NodesAsync(FarmNode node, CancellationToken cancellation)
    {
        NodeIncarnation incarnation = node.Incarnation;
        FarmStatus? farm = await TryStatusAsync(incarnation, cancellation);
        IEnumerable<WorkerStatus> dialling = farm?.Workers.Where(worker => worker.DialsOut) ?? [];
        return [.. incarnation.Cluster.Members, .. dialling.Select(worker => new ClusterMember(
            worker.Node, ClusterMember.DialsOut, NodeRole.Worker, "up", !worker.Silent, Active: false, incarnation.Build))];
    }

    private static async Task RemoveAsync(HttpContext context, FarmNode node, bool leave)
    {
        string name = context.Route("node");
        ClusterMember[] nodes = await NodesAsync(node, context.RequestAborted);
        ClusterMember[] named = Array.FindAll(nodes, member => member.Name == name || member.Address == name);
        if (named is [])
        {
            throw new FarmException(
                Refusal.NotFound, Suggestion.Unknown(name, "a node's name or address", nodes.Select(member => member.Name)));
        }

        foreach (ClusterMember member in named)
        {
            if (member.Address == ClusterMember.DialsOut)
            {
                await node.Farm(context.Caller()).AskAsync<object>(new RemoveWorker(member.Name, leave), context.RequestAborted);
            }
            else if (leave)
            {
                node.Incarnation.Cluster.Leave(member);
            }
            else
            {
                node.Incarnation.Cluster.Down(member);
            }
        }

        await context.JsonAsync(named);
    }

    private static async Task<Health> HealthAsync(FarmNode node, CancellationToken cancellation)
    {
        if (node.Store?.Stall is { } stall)
        {
            throw new FarmException(Refusal.Unavailable, $"Studies wait: {stall}.");
        }

        NodeIncarnation incarnation = node.Incarnation;
        if (incarnation.Client() is not { } client)
        {
            return incarnation.Trouble is null
                ? Health.Standby
                : throw new FarmException(Refusal.Unavailable, incarnation.Trouble);
        }

        await client.StatusAsync(cancellation);
        return Health.Active;
    }

    private static async Task<FarmStatus?> TryStatusAsync(NodeIncarnation incarnation, CancellationToken cancellation)
    {
        try
        {
            return incarnation.Client() is { } client ? await client.StatusAsync(cancellation) : null;
        }
        catch (FarmException)
        {
            return null;
        }
    }
}
