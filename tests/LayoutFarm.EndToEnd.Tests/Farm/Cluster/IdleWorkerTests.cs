using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

public sealed class IdleWorkerTests
{
    [Fact]
    public void A_worker_whose_coordinator_never_comes_leaves()
    {
        using var cluster = new TestCluster();

        Assert.Contains("No job for 1 s", cluster.Worker("w", 1, "--exit-when-idle", "1s").Wait().Succeeded().Error);
    }

    [Fact]
    public async Task A_worker_stays_while_it_has_a_job_and_leaves_once_its_coordinator_is_gone_for_good()
    {
        using var cluster = new TestCluster();
        Tool coordinator = cluster.Coordinator();
        await cluster.SubmitAsync(Sample.EndlessRing, workers: 0);
        Tool worker = cluster.Worker("w", 1, "--exit-when-idle", "20s");
        await cluster.UntilAsync(farm => farm.Workers is [{ Busy: 1 }]);
        await Task.Delay(TimeSpan.FromSeconds(21), Patience.Token);
        Assert.False(worker.HasExited);

        coordinator.Kill();

        Assert.Contains("No job for 20 s", worker.Wait().Succeeded().Error);
    }
}
