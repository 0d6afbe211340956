using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace LayoutFarm.Farm.Api;

/// <summary>The routes that only the active coordinator answers.</summary>
internal static class StudyRoutes
{
    public const string PartialHeader = "LayoutFarm-Partial";
    public const string EditionHeader = "LayoutFarm-Edition";
    public const string DamageHeader = "LayoutFarm-Damage";

    public static void Map(IEndpointRouteBuilder routes, FarmNode node)
    {
        routes.MapGet("/status", context => context.JsonAsync(Client(context).StatusAsync(context.RequestAborted)));
        routes.MapGet("/studies/{id}", context =>
            context.JsonAsync(Client(context).StudyAsync(context.Route("id"), context.RequestAborted)));
        routes.MapDelete("/studies/{id}", context =>
            context.JsonAsync(Client(context).DeleteAsync(context.Route("id"), context.RequestAborted)));
        routes.MapPost("/studies", async context => await context.JsonAsync(Client(context).SubmitAsync(
            await StudyForm.ReadAsync(context.Request), context.Query("id"), context.RequestAborted, context.Flag("replace"),
            (int?)context.Whole("priority", -SubmitStudy.HighestPriority, SubmitStudy.HighestPriority))));
        foreach (StudyAction action in Enum.GetValues<StudyAction>())
        {
            routes.MapPost($"/studies/{{id}}/{Keyword.Of(action)}", context =>
                context.JsonAsync(Client(context).SteerAsync(context.Route("id"), action, context.RequestAborted)));
        }

        routes.MapGet("/studies/{id}/results/{*file}", async context =>
        {
            int? earlier = context.Whole("earlier") is { } number ? (int)Math.Min(number, int.MaxValue) : null;
            await SendAsync(context, await Client(context).ResultsAsync(context.Route("id"), context.RequestAborted, earlier));
        });

        InProcessClient Client(HttpContext context) => node.Farm(context.Caller());
    }

    /// <summary>Always as a download, so that a report never runs as a page of the API's own origin.</summary>
    private static async Task SendAsync(HttpContext context, RenderedResults results)
    {
        string path = context.Route("file");
        byte[] content = path.Length == 0
            ? await DedicatedThread.Run(() => ResultArchive.Pack(results.Files))
            : results.Files.FirstOrDefault(file => file.Path == path)?.Content ?? throw new FarmException(
                Refusal.NotFound, Suggestion.Unknown(path, "a result file", results.Files.Select(file => file.Path)));
        context.Response.Headers[PartialHeader] = results.Complete ? "false" : "true";
        context.Response.Headers[EditionHeader] = results.Edition;
        context.Response.Headers[DamageHeader] = results.Damage is null ? null : Uri.EscapeDataString(results.Damage);
        await Results.Bytes(content, fileDownloadName: path.Length == 0 ? $"{context.Route("id")}.zip" : Path.GetFileName(path))
            .ExecuteAsync(context);
    }
}
