using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.EndToEnd.Tests.Farm.Journal;

public sealed class LargeAndDamagedRecordTests : IDisposable
{
    private const string Largest = "SELECT max(length(message)) FROM journal";

    private readonly TestCluster _cluster = new();

    [Fact, Long]
    public void A_journal_of_version_one_opens_with_a_problem_and_snapshots_of_over_64_MB()
    {
        const int Large = 65 << 20;
        var journal = new JournalFile(Directory.CreateDirectory(_cluster.Folder["results"]).FullName);
        File.Copy(Repository.File("tests/LayoutFarm.EndToEnd.Tests/Farm/Fixtures/journal-v1.db"), journal.Path);
        var bundle = journal.Records().OfType<StudyRevised>().Single().Bundle;
        byte[] padded = [.. bundle.Files["plant.json"], .. Enumerable.Repeat((byte)' ', Large)];
        var large = new StudyRevised(bundle with { Files = new Dictionary<string, byte[]> { ["plant.json"] = padded } });
        var checkpoints = new CheckpointSnapshot([new("other", new("00", 1), new(1, 1, [new byte[Large]]))]);
        journal.Execute("UPDATE journal SET message = @bytes WHERE manifest = 'study-revised/1'", FarmSerializer.Write(large));
        journal.Execute("UPDATE snapshot SET snapshot = @bytes", FarmSerializer.Write(checkpoints));

        // A study's snapshots are never read, so any bytes stand for one that is too large.
        journal.Execute("INSERT INTO snapshot VALUES ('study/study', 2, 0, @bytes, 'ledger/1', 7410)", [0xC1]);
        File.WriteAllBytes(_cluster.Folder["study.yaml"], bundle.Content);
        File.WriteAllBytes(_cluster.Folder["plant.json"], bundle.Files["plant.json"]);

        ToolResult run = _cluster.Run("run", "study.yaml").Succeeded();

        Assert.Contains("1 already stored", run.Error);
        Assert.Equal(3, File.ReadLines(_cluster.Folder["results/runs.csv"]).Count());
        Assert.DoesNotContain("had failed", run.Error);
        Assert.Equal(0L, journal.Execute("SELECT count(*) FROM sqlite_master WHERE name = 'snapshot'"));
    }

    [Fact, Long]
    public void A_large_problem_and_checkpoint_are_stored_in_small_rows_and_read_back()
    {
        var journal = new JournalFile(_cluster.Folder["results"]);
        byte[] noise = new byte[1_500_000];
        new Random(1).NextBytes(noise);
        string settings = "settings: {population: 10000, islands: 1}\nbudget: {evaluations: 400000}";
        var sample = new Sample($"replicates: 1\nmethod: island-ga\n{settings}\n# {Convert.ToBase64String(noise)}", 100);
        using (Tool first = Tool.Start(_cluster.Folder.Root, "run", sample.WriteTo(_cluster.Folder), "--checkpoint", "100ms"))
        {
            first.WaitUntil(() => journal.Checkpoints.Length > 0);
        }

        Assert.InRange(journal.Checkpoints[0].Bytes(), 10 << 20, long.MaxValue);
        Assert.InRange((long)journal.Execute(Largest), 1, JournalActor.MostRowBytes + 10_000);
        _cluster.Run("run", "study.yaml").Succeeded();
        sample.AssertSameAsLocal(_cluster.Folder["results"]);

        journal.Execute("DELETE FROM journal WHERE persistence_id = 'study/study' AND sequence_number = 2");
        Assert.Contains("Records 1 to 2 are missing", _cluster.Run("store", "verify", "results").Exited(1).Output);
        Assert.Matches("(?s)is damaged.*1 already stored", _cluster.Run("run", "study.yaml").Succeeded().Error);
    }

    [Fact, Long]
    public async Task Studies_with_damaged_records_fail_alone_and_can_be_run_again_or_deleted()
    {
        Tool coordinator = _cluster.Coordinator();
        await _cluster.UntilAsync(_ => true);
        foreach (string id in new[] { "sound", "files", "rounds", "foreign", "unlisted" })
        {
            await _cluster.Farm.SubmitAsync(Sample.Tiny.Bundle, id, Patience.Token);
        }

        await _cluster.UntilAsync(farm => farm.Studies.All(study => study.Round is not null));
        coordinator.Kill();
        Damage("message = x'c1'", "persistence_id = 'study/files' AND sequence_number = 1");
        _cluster.Journal.Write(table =>
        {
            table.Append([Row.Sealed("study/rounds", 3, "rounds-planned/9", [])]);
            table.Append([Row.Sealed("study/foreign", 3, "study-deleted/1", FarmSerializer.Write(new StudyDeleted("a", true)))]);
        });
        Damage("message = x'c1'", "persistence_id = 'coordinator' AND instr(message, CAST('unlisted' AS BLOB))");
        _cluster.Coordinator();
        _cluster.Worker("worker");

        FarmStatus ended = await _cluster.UntilAsync(farm => farm.Studies.All(study => study.State != StudyState.Running));

        await _cluster.AssertEndsAsLocalAsync(Sample.Tiny, "sound");
        Assert.Equal(4, ended.Studies.Count(study => study.State == StudyState.Failed));
        Assert.Contains("needs a newer LayoutFarm", _cluster.Run("status", "rounds").Output);
        Assert.Contains("is damaged", _cluster.Run("results", "files").Exited(1).Error);
        Assert.Contains("cannot be read", _cluster.Run("results", "foreign").Exited(1).Error);
        _cluster.Run("delete", "foreign").Succeeded();
        _cluster.Run("resume", "unlisted").Succeeded();
        await _cluster.Farm.SubmitAsync(Sample.Tiny.Bundle, "files", Patience.Token);
        await _cluster.AssertEndsAsLocalAsync(Sample.Tiny, "unlisted");
        await _cluster.AssertEndsAsLocalAsync(Sample.Tiny, "files");

        void Damage(string change, string rows) => _cluster.Journal.Execute($"UPDATE journal SET {change} WHERE {rows}");
    }

    public void Dispose() => _cluster.Dispose();
}
