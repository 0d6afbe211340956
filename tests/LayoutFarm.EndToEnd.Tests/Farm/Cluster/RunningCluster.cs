using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

/// <summary>A coordinator and its workers that tests share, one after another, since a node takes seconds to start.</summary>
public sealed class RunningCluster : IAsyncLifetime
{
    private readonly List<(string Name, Tool Process)> _workers = [];

    internal TestCluster Cluster { get; } = new() { CheckpointEvery = "400ms" };

    internal Tool Coordinator { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Coordinator = Cluster.Coordinator();
        await WorkersAsync(1);
    }

    public ValueTask DisposeAsync()
    {
        Cluster.Dispose();
        return ValueTask.CompletedTask;
    }

    /// <summary>Replaces the workers that earlier tests have killed, and waits until just the living ones are at hand.</summary>
    internal async Task<Tool[]> WorkersAsync(int atLeast)
    {
        while (_workers.Count(worker => !worker.Process.HasExited) < atLeast)
        {
            string name = $"worker-{_workers.Count + 1}";
            _workers.Add((name, Cluster.Worker(name)));
        }

        (string Name, Tool Process)[] living = [.. _workers.Where(worker => !worker.Process.HasExited)];
        await Cluster.UntilAsync(farm =>
            farm.Workers.Select(worker => worker.Node).Order().SequenceEqual(living.Select(worker => worker.Name).Order()));
        return [.. living.Select(worker => worker.Process)];
    }
}

[CollectionDefinition]
public sealed class OneWorkerCluster : ICollectionFixture<RunningCluster>;
