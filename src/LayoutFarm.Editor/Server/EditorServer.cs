using System.Net;
using System.Net.Sockets;
using LayoutFarm.Editor.Storage;
using LayoutFarm.Editor.Working;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LayoutFarm.Editor.Server;

/// <summary>The editor's HTTP server, on loopback alone.</summary>
internal sealed class EditorServer : IAsyncDisposable
{
    // The page sends no more than one edit at a time.
    private const int LargestRequest = 4096;

    private readonly WebApplication _app;

    private EditorServer(WebApplication app, Gatekeeper gate)
    {
        _app = app;
        Address = $"{app.Urls.Single()}/{gate.Secret}/";
        Invitation = $"{app.Urls.Single()}/{gate.Ticket}";
    }

    /// <summary>The page, with the secret.</summary>
    public string Address { get; }

    /// <summary>An address that leads there once.</summary>
    public string Invitation { get; }

    /// <param name="bench">The work to serve.</param>
    /// <param name="watch">The file that its problem came from.</param>
    /// <param name="port">Zero for any that is free.</param>
    /// <param name="samples">The draws of a comparison.</param>
    /// <exception cref="InputException">The port cannot be had.</exception>
    public static async Task<EditorServer> StartAsync(Workbench bench, ProblemWatch watch, int port, int samples)
    {
        // An empty builder reads no environment variable and no settings file that could open another address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.Services.AddRoutingCore();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = LargestRequest;
            kestrel.Listen(IPAddress.Loopback, port);
        });

        WebApplication app = builder.Build();
        var gate = new Gatekeeper();
        app.Use(gate.AdmitAsync);
        app.Use(Exchange.ExplainFailuresAsync);
        app.UseRouting();
        PageFiles.Map(app);
        new EditorRoutes(bench, watch, samples, app.Lifetime.ApplicationStopping).Map(app);
        try
        {
            await app.StartAsync();
            return new(app, gate);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await app.DisposeAsync();
            throw new InputException("--port", $"port {port} is in use or closed to you. Choose another, or leave the flag out.");
        }
    }

    /// <summary>Serves until the token is set or the process is told to end, and then answers what is under way.</summary>
    public Task ServeAsync(CancellationToken end) => _app.WaitForShutdownAsync(end);

    public ValueTask DisposeAsync() => _app.DisposeAsync();
}
