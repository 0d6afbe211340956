using Microsoft.Extensions.Hosting;

namespace LayoutFarm.Farm.Cluster;

/// <summary>Leaves Ctrl-C and SIGTERM to whoever started the host, where the default lifetime would take them.</summary>
internal sealed class NoSignalHostLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
