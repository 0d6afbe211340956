using System.Buffers;
using System.Security.Cryptography.X509Certificates;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Problems;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Connections.Features;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using ListenOptions = Microsoft.AspNetCore.Server.Kestrel.Core.ListenOptions;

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
                else if (options.Security.UserCertificate is { } certificate)
                {
                    AlsoUseHttps(listen, certificate);
                }
            });
        });

        WebApplication app = builder.Build();
        var guard = new ApiGuard(options.Security.Token, NodeAddress.IsLoopback(options.Api.IdnHost), node);
        app.Use((context, next) => ServeAsync(context, next, guard, node.Log));
        StudyRoutes.Map(app, node);
        NodeRoutes.Map(app, node);
        TokenRoutes.Map(app, node);
        await app.StartAsync();
        node.Log.Write(LogLevel.Info, "api", $"Listening on {options.Api.Scheme}://{app.Urls.Single().Split("://")[1]}");
        return app;
    }

    /// <summary>
    /// Any user can listen on a loopback port while the coordinator is down. So the user's commands speak TLS even to a plain
    /// API, and give neither the token nor a study to a stranger.
    /// </summary>
    private static void AlsoUseHttps(ListenOptions listen, X509Certificate2 certificate)
    {
        const byte TlsHandshake = 22;
        ConnectionDelegate? plain = null;
        listen.Use(secured => async connection =>
        {
            ReadOnlySequence<byte> start = (await connection.Transport.Input.ReadAsync(Closing(connection))).Buffer;
            ConnectionDelegate serve = start.FirstSpan is [TlsHandshake, ..] ? secured : plain!;
            connection.Transport.Input.AdvanceTo(start.Start);
            await serve(connection);
        });
        listen.UseHttps(certificate).Use(http => plain = http);
    }

    private static CancellationToken Closing(ConnectionContext connection) =>
        connection.Features.GetRequiredFeature<IConnectionLifetimeNotificationFeature>().ConnectionClosedRequested;

    private static async Task ServeAsync(HttpContext context, RequestDelegate next, ApiGuard guard, NodeLog log)
    {
        try
        {
            context.Response.Headers.XContentTypeOptions = "nosniff";
            context.Features.Set(await guard.AdmitAsync(context.Request));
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
