using Akka.Hosting;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LayoutFarm.Farm.Cluster;

/// <summary>An actor system, set up alike for a local run and for a node.</summary>
internal sealed class FarmSystem : IAsyncDisposable
{
    public const string Name = "layoutfarm";

    private const string Settings = """
        akka {
          # Standard output is for results. A node subscribes to the log itself.
          loggers = []
          stdout-loglevel = OFF
          log-dead-letters = off
          log-dead-letters-during-shutdown = off
          coordinated-shutdown.run-by-clr-shutdown-hook = off
          actor.serialization-settings.allow-unregistered-types = off

          # No timer needs more than this. Waking every 10 ms would be most of what an idle node costs.
          scheduler.tick-duration = 50ms
        }
        """;

    private readonly IHost _host;

    private FarmSystem(IHost host) => _host = host;

    public ActorSystem Actors => _host.Services.GetRequiredService<ActorSystem>();

    /// <param name="store">Null on a worker node.</param>
    /// <param name="configure">Adds remoting and the cluster.</param>
    /// <param name="name">All members of a cluster have the same.</param>
    public static async Task<FarmSystem> StartAsync(
        JournalStore? store, Action<AkkaConfigurationBuilder>? configure, string name = Name)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton<IHostLifetime, NoSignalHostLifetime>();
        builder.Services.AddAkka(name, akka =>
        {
            akka.WithCustomSerializer("farm", [typeof(IFarmData)], system => new FarmSerializer(system));
            if (store is not null)
            {
                akka.AddSetup(new JournalSetup(store)).AddHocon(JournalPlugin.Settings, HoconAddMode.Prepend);
            }

            configure?.Invoke(akka);
            akka.AddHocon(Settings, HoconAddMode.Prepend);
        });

        IHost host = builder.Build();
        try
        {
            await host.StartAsync();
            return new FarmSystem(host);
        }
        catch
        {
            host.Dispose();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _host.StopAsync();
        _host.Dispose();
    }
}
