using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Security;
using LayoutFarm.Problems;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LayoutFarm.Farm.Api;

/// <summary>A coordinator's HTTP server. It outlasts the node's actor systems, so it can always say what is wrong.</summary>
internal static class ApiServer
{
    public static async Task<IAsyncDisposable> StartAsync(FarmNode node, NodeOptions options)
    {
        // An empty builder reads no environment variable and no settings file that could open another address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, NoSignalHostLifetime>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Limits.FileBytes;
            kestrel.Listen(NodeAddress.Interface(options.Api.IdnHost), options.Api.Port, listen =>
            {
                if (options.Api.Scheme == Uri.UriSchemeHttps)
                {
                    listen.UseHttps(options.Security.Certificate!);
                }
            });
        });

        WebApplication app = builder.Build();
        var guard = new ApiGuard(options.Security.Token, NodeAddress.IsLoopback(options.Api.IdnHost));
        if (options.Security is { Token: { } token, Certificate: { } certificate })
        {
            string proof = TokenProof.Of(token, certificate);
            app.Use((context, next) =>
            {
                context.Response.Headers[TokenProof.Header] = proof;
                return next(context);
            });
        }

        app.Use((context, next) => ServeAsync(context, next, guard, node.Log));
        StudyRoutes.Map(app, node);
        NodeRoutes.Map(app, node);
        await app.StartAsync();
        node.Log.Write(LogLevel.Info, "api", $"Listening on {app.Urls.Single()}");
        return app;
    }

    private static async Task ServeAsync(HttpContext context, RequestDelegate next, ApiGuard guard, NodeLog log)
    {
        try
        {
            context.Response.Headers.XContentTypeOptions = "nosniff";
            guard.Admit(context.Request);
            if (context.GetEndpoint() is null)
            {
                throw new FarmException(Refusal.NotFound, "There is no such route.");
            }

            await next(context);
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !context.Response.HasStarted)
        {
            context.Response.StatusCode = error switch
            {
                FarmException refused => (int)refused.Refusal,
                BadHttpRequestException bad => bad.StatusCode,
                InputException => StatusCodes.Status400BadRequest,
                AskTimeoutException => StatusCodes.Status503ServiceUnavailable,
                _ => StatusCodes.Status500InternalServerError,
            };
            if (context.Response.StatusCode == StatusCodes.Status500InternalServerError)
            {
                log.Write(LogLevel.Error, "api", error.ToString());
            }

            await context.Response.WriteAsJsonAsync(new ApiError(error.Message), ApiJson.Options);
        }
    }
}
