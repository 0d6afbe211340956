using LayoutFarm.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace LayoutFarm.Farm;

/// <summary>The routes that every coordinator answers, standbys too.</summary>
internal static class NodeRoutes
{
    public static void Map(IEndpointRouteBuilder routes, FarmNode node)
    {
        routes.MapGet("/health", context => context.JsonAsync(HealthAsync(node.Life, context.RequestAborted)));
        routes.MapGet("/metrics", async context =>
        {
            context.Response.ContentType = Metrics.ContentType;
            await context.Response.WriteAsync(
                Metrics.Of(await TryStatusAsync(node.Life, context.RequestAborted), node.Life.Cluster.Members));
        });

        routes.MapGet("/cluster", context => context.JsonAsync(node.Life.Cluster.Members));
        routes.MapPost("/cluster/join/{node}", context =>
            context.JsonAsync(node.Join(Endpoint.Parse(context.Route("node"), "join"))));
        routes.MapPost("/cluster/leave/{node}", context => context.JsonAsync(node.Life.Cluster.Leave(context.Route("node"))));
        routes.MapPost("/cluster/down/{node}", context => context.JsonAsync(node.Life.Cluster.Down(context.Route("node"))));
        routes.MapPost("/cluster/down-unreachable", context => context.JsonAsync(node.Life.Cluster.DownUnreachable()));

        routes.MapGet("/actors", context =>
        {
            string start = context.Query("start") ?? "/user";
            IActorRef actor = ActorTree.Find(node.Life.Actors, start)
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

    private static async Task<object> HealthAsync(NodeLife life, CancellationToken cancellation)
    {
        if (life.Desk() is not { } desk)
        {
            return life.Trouble is null ? new { Status = "standby" } : throw new FarmException(Refusal.Unavailable, life.Trouble);
        }

        await desk.StatusAsync(cancellation);
        return new { Status = "active" };
    }

    private static async Task<FarmStatus?> TryStatusAsync(NodeLife life, CancellationToken cancellation)
    {
        try
        {
            return life.Desk() is { } desk ? await desk.StatusAsync(cancellation) : null;
        }
        catch (FarmException)
        {
            return null;
        }
    }
}
