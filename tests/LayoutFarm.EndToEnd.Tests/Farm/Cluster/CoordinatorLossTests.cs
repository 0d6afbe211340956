using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

public sealed class CoordinatorLossTests
{
    [Fact, Long]
    public async Task A_killed_coordinator_restarts_and_its_worker_and_a_waiting_submit_carry_on()
    {
        using var cluster = new TestCluster { NodePatience = "5s" };
        Tool coordinator = cluster.Coordinator();
        cluster.Worker("loyal");
        await cluster.UntilAsync(farm => farm.Workers.Count == 1);
        Tool submit = cluster.Start("submit", Sample.Many.WriteTo(cluster.Folder), "--wait", "--out", "out");
        submit.WaitUntil(() => submit.Error.Contains("120 runs"));
        long stored = (await cluster.UntilAsync(farm => farm.Studies[0].Runs.Done >= 3)).Studies[0].Runs.Done;

        coordinator.Kill();
        cluster.Coordinator();

        Assert.Contains("mean cost", submit.Wait().Succeeded().Output);
        Sample.Many.AssertSameAsLocal(cluster.Folder["out"]);
        FarmStatus ended = await cluster.UntilAsync(_ => true);
        Assert.InRange(ended.Studies[0].Runs.Reused, stored, 119);
        Assert.Equal(120 - ended.Studies[0].Runs.Reused, ended.Counters.RunsStored);
    }
}
