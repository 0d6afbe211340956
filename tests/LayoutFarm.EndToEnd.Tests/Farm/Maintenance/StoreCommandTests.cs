using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Maintenance;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.EndToEnd.Tests.Farm.Maintenance;

public sealed class StoreCommandTests : IDisposable
{
    private const int PageBytes = 4096;

    private readonly TestCluster _cluster = new();

    private ScratchFolder Folder => _cluster.Folder;

    [Fact, Long]
    public async Task A_live_store_is_backed_up_whole_and_damage_under_a_coordinator_is_reported_and_repeated()
    {
        _cluster.Coordinator();
        _cluster.Worker("worker");
        string id = await _cluster.SubmitAsync(Sample.Tiny, workers: 1);
        await _cluster.AssertEndsAsLocalAsync(Sample.Tiny, id);

        Assert.Contains("is sound: 1 study", Store("backup", "journal.db", "--out", "copy/journal.db").Succeeded().Output);
        Store("backup", "journal.db", "--out", "copy/journal.db").Refused("exists already");
        _cluster.Journal.Execute("UPDATE journal SET message = message || x'00' WHERE manifest = 'runs-stored/1'");

        Assert.Contains("is damaged", _cluster.Run("results", id).Exited(1).Error);
        Assert.Contains("These results are partial", _cluster.Run("results", id).Exited(1).Error);
        Assert.Equal("failed", (string)_cluster.Run("status", id, "--json").Json["state"]);
        Assert.Equal(id, (string)Store("verify", "journal.db", "--json").Exited(1).Json["damage"][0]["study"]);
        Store("salvage", "journal.db").Refused("is using it");
        await _cluster.Farm.SubmitAsync(Sample.Tiny.Bundle, id, Patience.Token);
        await _cluster.AssertEndsAsLocalAsync(Sample.Tiny, id);
        await using LocalFarm restored = await OpenStore.OpenAsync(Folder["copy"], worker: false);
        Assert.Equal(File.ReadAllText(Folder[$"{id}/runs.csv"]), await restored.Client.RunsAsync(id));
    }

    [Fact]
    public async Task A_deleted_row_never_leaves_a_study_finished()
    {
        await FillAsync();
        _cluster.Journal.Execute("DELETE FROM journal WHERE persistence_id = 'study/tiny' AND sequence_number = 3");

        await using LocalFarm farm = await OpenStore.OpenAsync(Folder.Root);

        var study = (await farm.Client.StatusAsync(Patience.Token)).Studies[0];
        Assert.Equal(StudyState.Failed, study.State);
        Assert.Contains("Record 3 is missing", study.Cause);
    }

    [Theory, Long]
    [InlineData("0.2.0")]
    [InlineData("7b40b98")]
    [InlineData("67517fb")]
    public async Task With_the_header_and_the_root_zeroed_salvage_still_finds_every_record(string release)
    {
        byte[] file = File.ReadAllBytes(OpenStore.Fixture($"release-{release}/farm.db"));
        File.WriteAllBytes(_cluster.Journal.Path, file);
        int root = (int)(long)_cluster.Journal.Execute("SELECT rootpage FROM sqlite_master WHERE name = 'journal'");
        Array.Clear(file, 0, PageBytes);
        Array.Clear(file, (root - 1) * PageBytes, PageBytes);
        File.WriteAllBytes(_cluster.Journal.Path, file);

        Assert.Contains("store salvage", Store("verify", "journal.db").Exited(1).Error);
        Assert.Contains("is sound: 4 studies", Store("salvage", "journal.db").Succeeded().Output);

        Assert.Equal(file, File.ReadAllBytes(Assert.Single(Directory.GetFiles(Folder.Root, "journal.db.damaged-*"))));
        await using LocalFarm farm = await OpenStore.OpenAsync(Folder.Root, worker: false);
        Assert.Equal(
            File.ReadAllText(OpenStore.Fixture($"release-{release}/finished.csv")), await farm.Client.RunsAsync("finished"));
        Assert.Contains(
            (await farm.Client.ResultsAsync("island-ga", Patience.Token)).Files, one => one.Path.Contains("unfinished"));
    }

    [Fact]
    public async Task Salvage_reads_what_a_killed_coordinator_left_in_its_log_and_brings_no_deleted_study_back()
    {
        string expected;
        await using (LocalFarm farm = await OpenStore.OpenAsync(Folder.Root))
        {
            await farm.FinishAsync("gone", Sample.Tiny.Bundle);
            await farm.Client.DeleteAsync("gone", Patience.Token);
            await farm.FinishAsync("tiny", Sample.Tiny.Bundle);
            expected = await farm.Client.RunsAsync("tiny");
            Tool.StartProgram("sh", Folder.Root, [], "-ec", "cp journal.db left.db; cp journal.db-wal left.db-wal")
                .Wait().Succeeded();
        }

        Store("salvage", "left.db", "--out", "saved/journal.db").Succeeded();

        await using LocalFarm saved = await OpenStore.OpenAsync(Folder["saved"], worker: false);
        Assert.Equal("tiny", Assert.Single((await saved.Client.StatusAsync(Patience.Token)).Studies).Id);
        Assert.Equal(expected, await saved.Client.RunsAsync("tiny"));
    }

    [Fact, Long]
    public async Task A_store_goes_to_PostgreSQL_and_back_and_is_salvaged_there()
    {
        using var database = new Postgres();
        string expected = await FillAsync();
        Store("backup", "journal.db", "--out", database.Url).Succeeded();
        Store("backup", "journal.db", "--out", database.Url).Refused("holds a journal already");
        database.Execute("UPDATE journal SET message = set_byte(message, 9, 255) WHERE sequence_number = 3");

        Assert.Contains("study tiny: Record 3 is unreadable", Store("verify", database.Url).Exited(1).Output);
        ToolResult salvaged = Store("salvage", database.Url).Succeeded();
        Store("backup", database.Url, "--out", "back/journal.db").Succeeded();

        Assert.Contains("Submit or run tiny again", salvaged.Error);
        Assert.DoesNotContain(Postgres.Password, _cluster.Logs());
        await using LocalFarm farm = await OpenStore.OpenAsync(Folder["back"]);
        Assert.InRange((await farm.FinishAsync("tiny", Sample.Tiny.Bundle)).Runs.Reused, 1, 3);
        Assert.Equal(expected, await farm.Client.RunsAsync("tiny"));
    }

    [Fact]
    public void What_is_no_journal_is_refused_and_left_alone()
    {
        Folder.Write("plant.json", Sample.Tiny.Plant);
        using var store = new SqliteStore(Folder["plant.json"]);

        Assert.Contains("nothing in it", Assert.Throws<InputException>(() => StoreCopies.Salvage(store, "now")).Message);
        Assert.Equal(Sample.Tiny.Plant, File.ReadAllText(Folder["plant.json"]));
        Store("verify", "absent.db").Refused("no such file");
    }

    public void Dispose() => _cluster.Dispose();

    private ToolResult Store(params string[] arguments) => _cluster.Run(["store", .. arguments]);

    private async Task<string> FillAsync()
    {
        await using LocalFarm farm = await OpenStore.OpenAsync(Folder.Root);
        await farm.FinishAsync("tiny", Sample.Tiny.Bundle);
        return await farm.Client.RunsAsync("tiny");
    }
}
