using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Search;
using Microsoft.Extensions.Time.Testing;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

public sealed class IdleWorkerTests
{
    [Fact, Long]
    public void A_worker_whose_coordinator_never_comes_leaves()
    {
        using var cluster = new TestCluster();

        Assert.Contains("No job for 1 s", cluster.Worker("w", 1, "--exit-when-idle", "1s").Wait().Succeeded().Error);
    }

    [Fact, Long]
    public async Task A_worker_stays_while_it_has_a_job_and_leaves_once_its_coordinator_is_gone_for_good()
    {
        using var cluster = new TestCluster();
        Tool coordinator = cluster.Coordinator();
        await cluster.SubmitAsync(Sample.EndlessRing, workers: 0);
        var settings = new NodeSettings();
        settings.Load(cluster.Folder.Write(
            "worker.yaml", $"{{role: worker, join: '{cluster.Seeds}', threads: 1, exit-when-idle: 20s, patience: 5s}}"));
        var time = new FakeTimeProvider();
        var log = new NodeLog([], _ => { });
        Task worker = NodeHost.RunAsync(new(settings, TestUser.Secrets), log, MethodCatalog.All, time, Patience.Token);
        await cluster.UntilAsync(farm => farm.Studies[0].Rings.Count > 0);
        time.Advance(TimeSpan.FromSeconds(21));
        int epoch = (await cluster.UntilAsync(_ => true)).Studies[0].Rings[0].Epoch;
        await cluster.UntilAsync(farm => farm.Studies[0].Rings is [var ring] && ring.Epoch > epoch);
        Assert.False(worker.IsCompleted);

        coordinator.Kill();

        await Patience.UntilAsync(() => Task.FromResult(HasLeftAfter(TimeSpan.FromSeconds(5))), left => left);
        Assert.Contains(log.Read(0, LogLevel.Info, null), entry => entry.Message.Contains("No job for 20 s"));

        bool HasLeftAfter(TimeSpan more)
        {
            time.Advance(more);
            return worker.IsCompletedSuccessfully;
        }
    }
}
