using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

[Long]
public sealed class DialOutTests : IDisposable
{
    private readonly TestCluster _cluster = new() { NodePatience = "5s" };

    [Fact]
    public async Task A_worker_that_listens_nowhere_keeps_its_ring_sleeps_outlasts_the_coordinator_and_leaves_when_told()
    {
        Repository.Require(OperatingSystem.IsLinux(), "Linux");
        Tool coordinator = _cluster.Coordinator();
        Tool laptop = _cluster.Worker("laptop", 2, "--dial-out");
        _cluster.Worker("other", 1, "--dial-out");
        string ring = await _cluster.SubmitAsync(Sample.Ring, workers: 2);
        await _cluster.AssertEndsAsLocalAsync(Sample.Ring, ring);
        Assert.DoesNotContain("+", File.ReadAllText(_cluster.Folder[$"{ring}/timings.csv"]));
        Assert.Equal((2, 0), (ListeningPorts(coordinator), ListeningPorts(laptop)));
        Assert.Matches("laptop +dials out +worker +up", _cluster.Run("cluster", "show").Succeeded().Output);

        string many = await _cluster.SubmitAsync(Sample.Endless, workers: 2);
        await _cluster.UntilAsync(farm => farm.Studies[1].Threads == 3);
        laptop.Signal("STOP");
        await _cluster.UntilAsync(farm => farm.Workers.Count == 1);
        laptop.Signal("CONT");
        await _cluster.UntilAsync(farm => farm.Studies[1].Threads == 3);
        await _cluster.Farm.SteerAsync(many, StudyAction.Cancel, Patience.Token);

        coordinator.Kill();
        laptop.WaitUntil(() => laptop.Error.Contains("starts afresh"));
        _cluster.Coordinator();
        await _cluster.AssertEndsAsLocalAsync(Sample.Tiny, await _cluster.SubmitAsync(Sample.Tiny, workers: 2));
        Assert.Equal("laptop is leaving.\n", _cluster.Run("cluster", "leave", "laptop").Succeeded().Output);

        laptop.Wait().Succeeded();
        Assert.Equal(0, (await _cluster.UntilAsync(farm => farm.Workers.Count == 1)).Counters.WorkersLost);
    }

    [Fact]
    public async Task One_of_another_build_is_refused_and_so_is_one_with_a_foreign_certificate()
    {
        _cluster.Coordinator();
        _cluster.Run("cluster", "certificates", "workers", "--out", "foreign").Succeeded();
        Tool stranger = _cluster.Worker("stranger", 1, "--dial-out", "--certificate", "foreign/workers.pem");
        var settings = new NodeSettings();
        settings.Load(_cluster.Folder.Write("worker.yaml", $"{{role: worker, join: '{_cluster.Seeds}', dial-out: true}}"));

        FarmException refused = await Assert.ThrowsAsync<FarmException>(() => NodeHost.RunAsync(
            new(settings, TestUser.Secrets), new([], _ => { }), FaultyMethod.NextRelease, TimeProvider.System, Patience.Token));
        stranger.WaitUntil(() => stranger.Error.Contains("Refused a node"));

        Assert.Contains("would compute other results than that of the coordinator coordinator-0", refused.Message);
        Assert.Empty((await _cluster.UntilAsync(_ => true)).Workers);
    }

    public void Dispose() => _cluster.Dispose();

    private static int ListeningPorts(Tool node)
    {
        const string Listening = "0A";
        string[] own = [.. new DirectoryInfo($"/proc/{node.Id}/fd").GetFiles().Select(file => file.LinkTarget)];
        return Directory.GetFiles($"/proc/{node.Id}/net", "tcp*").SelectMany(File.ReadLines)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Count(socket => socket[3] == Listening && own.Contains($"socket:[{socket[9]}]"));
    }
}
