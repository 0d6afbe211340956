using System.Data.Common;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Maintenance;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.EndToEnd.Tests.Farm.Storage;

public sealed class SchemaTests : IDisposable
{
    private const string Finished = "persistence_id = 'study/finished'";

    private readonly ScratchFolder _folder = new();
    private readonly JournalFile _journal;

    public SchemaTests() => _journal = new(_folder.Root);

    [Theory]
    [InlineData(null)]
    [InlineData("67517fb")]
    [InlineData("7b40b98")]
    public async Task A_new_or_upgraded_file_has_its_indexes_and_a_study_is_read_through_them(string? release)
    {
        if (release is not null)
        {
            File.Copy(OpenStore.Fixture($"release-{release}/farm.db"), _journal.Path);
        }

        using var store = new SqliteStore(_journal.Path);
        await store.TryHoldAsync();

        Assert.Equal(
            ["journal_created_idx 0", "journal_sequence_number_idx 0", "journal_uq 1"],
            Lines(store, $"SELECT name, \"unique\" FROM pragma_index_list('journal') ORDER BY name"));
        string plan = Assert.Single(Lines(store, $"""
            EXPLAIN QUERY PLAN SELECT message FROM journal
            WHERE persistence_id = 'a' AND sequence_number BETWEEN 1 AND 9 ORDER BY sequence_number
            """));
        Assert.Contains("SEARCH journal USING INDEX journal_uq", plan);
    }

    [Fact]
    public async Task A_new_or_upgraded_database_has_its_indexes_and_its_duplicates_are_mended()
    {
        using var server = new Postgres();
        server.Execute("CREATE DATABASE old");
        CopyWithDuplicates();
        using JournalStore fresh = JournalStore.At(server.Url, ""), old = JournalStore.At($"{server.Url[..^8]}old", "");
        using (DbConnection from = _journal.Open(), to = old.ConnectToRead())
        {
            JournalSchema.CreateUnchecked(to);
            foreach (object[] row in StoreContents.All(from).Where(row => row[2] is 0L))
            {
                to.Execute($"""
                    INSERT INTO journal (created, deleted, persistence_id, sequence_number, message, manifest, writer_uuid)
                    VALUES ({row[1]}, false, {row[3]}, {row[4]}, {row[5]}, {row[6]}, {row[8]})
                    """);
            }
        }

        Assert.Contains("Two coordinators", Assert.Single(StoreCheck.Of(old).Damage).Cause);
        foreach (JournalStore store in new[] { fresh, old })
        {
            await store.TryHoldAsync();

            Assert.Equal(
                ["journal_created_idx False", "journal_pkey True", "journal_sequence_number_idx False", "journal_uq True"],
                Lines(store, $"""
                    SELECT indexrelid::regclass::text, indisunique FROM pg_index WHERE indrelid = 'journal'::regclass ORDER BY 1
                    """));
            Assert.True(StoreCheck.Of(store).Sound);
        }
    }

    [Fact]
    public async Task A_file_in_which_two_coordinators_used_the_same_numbers_gives_its_results_again()
    {
        CopyWithDuplicates();

        await using LocalFarm farm = await OpenStore.OpenAsync(_folder.Root, worker: false);

        RenderedResults results = await farm.Client.ResultsAsync("finished", Patience.Token);
        Assert.Equal(File.ReadAllText(OpenStore.Fixture("release-7b40b98/finished.csv")), results.Text("runs.csv"));
        Assert.True(results.Complete);
    }

    [Theory]
    [InlineData("sequence_number = 5", "Record 5 is missing")]
    [InlineData("sequence_number > 10", "Its records end before")]
    public async Task Rows_that_an_earlier_release_had_lost_are_reported(string rows, string cause)
    {
        File.Copy(OpenStore.Fixture("release-7b40b98/farm.db"), _journal.Path);
        _journal.Execute($"DELETE FROM journal WHERE {Finished} AND {rows}");

        await using LocalFarm farm = await OpenStore.OpenAsync(_folder.Root, worker: false);

        Assert.Contains(cause, (await farm.Client.ResultsAsync("finished", Patience.Token)).Damage);
    }

    [Fact]
    public async Task A_journal_of_a_later_version_is_refused()
    {
        await (await OpenStore.OpenAsync(_folder.Root)).DisposeAsync();
        _journal.Write(table => table.Record(new("layoutfarm/version", JournalSchema.Version + 2, JournalSchema.Version + 1)));

        InputException refused = await Assert.ThrowsAsync<InputException>(() => OpenStore.OpenAsync(_folder.Root));

        Assert.Contains("needs a newer LayoutFarm", refused.Message);
    }

    public void Dispose() => _folder.Dispose();

    private static string[] Lines(JournalStore store, FormattableString query) =>
        store.Read(table => table.Database.Query(query).Select(row => string.Join(' ', row)).ToArray());

    /// <summary>A coordinator was frozen in its fifth write, and its successor used that number too.</summary>
    private void CopyWithDuplicates()
    {
        File.Copy(OpenStore.Fixture("release-7b40b98/farm.db"), _journal.Path);
        _journal.Execute($"""
            INSERT INTO journal (created, deleted, persistence_id, sequence_number, message, manifest, identifier, writer_uuid)
            SELECT created, 0, persistence_id, 5, message, manifest, identifier, 'successor' FROM journal
            WHERE {Finished} AND sequence_number = 6;
            DELETE FROM journal WHERE {Finished} AND sequence_number = 6;
            UPDATE journal SET writer_uuid = 'successor', sequence_number = sequence_number - 1
            WHERE {Finished} AND sequence_number > 6
            """);
    }
}
