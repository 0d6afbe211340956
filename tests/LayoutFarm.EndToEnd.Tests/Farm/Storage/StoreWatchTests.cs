using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.EndToEnd.Tests.Farm.Storage;

public sealed class StoreWatchTests : IDisposable
{
    private readonly TestCluster _cluster = new();

    [Theory, Long]
    [InlineData("rm journal.db")]
    [InlineData("cp journal.db copy; mv copy journal.db")]
    [InlineData("rm journal.db-wal")]
    public async Task Nothing_is_acknowledged_once_the_file_is_gone_and_what_it_held_is_rescued(string mishap)
    {
        Repository.Require(!OperatingSystem.IsWindows(), "a system that deletes open files");
        Tool coordinator = _cluster.Coordinator();
        string before = await _cluster.SubmitAsync(Sample.Tiny, workers: 0);

        Shell(mishap);

        FarmException refused =
            await Assert.ThrowsAsync<FarmException>(() => _cluster.Farm.SubmitAsync(Sample.Tiny.Bundle, "after", Patience.Token));
        Assert.Contains("deleted, moved or replaced", refused.Message);
        Assert.Matches("^503 .*rescued", await _cluster.HealthAsync());
        coordinator.Kill();
        Shell("mv journal.db.rescued-* journal.db");
        _cluster.Coordinator();
        Assert.Equal(before, (await _cluster.UntilAsync(_ => true)).Studies[0].Id);
    }

    [Theory, Long]
    [InlineData("ln -s ../journal.db results/journal.db")]
    [InlineData("ln journal.db results/journal.db")]
    public async Task A_link_to_the_journal_gets_no_second_coordinator(string link)
    {
        Repository.Require(OperatingSystem.IsLinux(), "Linux");
        _cluster.Coordinator();
        await _cluster.UntilAsync(_ => true);
        Shell($"mkdir results; {link}");

        _cluster.Run("run", Sample.Tiny.WriteTo(_cluster.Folder)).Refused("another layoutfarm");
    }

    [Fact]
    public async Task The_connections_that_write_flush_the_drives_cache()
    {
        using var store = new SqliteStore(_cluster.Journal.Path);
        await store.TryHoldAsync();

        store.Write(table =>
            Assert.Equal((1L, 2L), (table.Database.Scalar($"PRAGMA fullfsync"), table.Database.Scalar($"PRAGMA synchronous"))));
    }

    [Fact, Long]
    public async Task While_writes_fail_health_and_status_give_the_cause()
    {
        _cluster.Coordinator();
        _cluster.Worker("worker");
        string id = await _cluster.BeginAsync(Sample.Many, workers: 1);

        _cluster.Journal.Execute("CREATE TRIGGER refuse BEFORE INSERT ON journal BEGIN SELECT RAISE(ABORT, 'no room'); END");

        await _cluster.AssertOutageAsync("no room");
        _cluster.Journal.Execute("DROP TRIGGER refuse");
        await _cluster.AssertEndsAsLocalAsync(Sample.Many, id);
        Assert.StartsWith("200", await _cluster.HealthAsync());
    }

    [Fact, Long]
    public void A_log_that_cannot_be_written_stops_no_run()
    {
        Repository.Require(File.Exists("/dev/full"), "/dev/full");
        string run = $"'{Tool.Executable}' run {Sample.Tiny.WriteTo(_cluster.Folder)}";

        Shell($"{run} 2>/dev/full; {run} --out other 2</dev/null");

        Sample.Tiny.AssertSameAsLocal(_cluster.Folder["results"]);
    }

    public void Dispose() => _cluster.Dispose();

    private void Shell(string script) => Tool.StartProgram("sh", _cluster.Folder.Root, [], "-ec", script).Wait().Succeeded();
}
