using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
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

        routes.MapGet("/cluster", context => context.JsonAsync(node.Incarnation.Cluster.Members));
        routes.MapPost("/cluster/join/{node}", context =>
            context.JsonAsync(node.Join(NodeAddress.Parse(context.Route("node"), "join"))));
        routes.MapPost("/cluster/leave/{node}", context =>
            context.JsonAsync(node.Incarnation.Cluster.Leave(context.Route("node"))));
        routes.MapPost("/cluster/down/{node}", context =>
            context.JsonAsync(node.Incarnation.Cluster.Down(context.Route("node"))));
        routes.MapPost("/cluster/down-unreachable", context => context.JsonAsync(node.Incarnation.Cluster.DownUnreachable()));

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
            return context.JsonAsync(node.Log.Read(context.Whole("after") ?? 0, least, context.Query("source")));
        });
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
