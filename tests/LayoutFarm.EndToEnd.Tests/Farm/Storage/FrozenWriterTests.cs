using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;
using Npgsql;

namespace LayoutFarm.EndToEnd.Tests.Farm.Storage;

public sealed class FrozenWriterTests
{
    [Fact, Long]
    public async Task A_coordinator_frozen_in_mid_write_neither_blocks_its_successor_nor_writes_once_it_thaws()
    {
        using var database = new Postgres();
        using var cluster = new TestCluster(database.Url);
        Tool frozen = cluster.Coordinator(0);
        cluster.Worker("worker");
        await cluster.UntilAsync(_ => true);
        cluster.Coordinator(1);
        await cluster.UntilMembersAsync(members => members.Count(member => member.Status == "up") == 3);
        string id = await cluster.BeginAsync(Sample.Many, workers: 1);

        // Its next insert of runs goes through, and then waits here until the coordinator has been frozen.
        database.Execute("CREATE TABLE gate (shut boolean)", "INSERT INTO gate VALUES (true)", """
            CREATE FUNCTION hold() RETURNS trigger AS $$ BEGIN
                WHILE (SELECT shut FROM gate) LOOP PERFORM pg_sleep(0.02); END LOOP;
                RETURN NULL;
            END $$ LANGUAGE plpgsql
            """, "CREATE TRIGGER hold AFTER INSERT ON journal FOR EACH ROW EXECUTE FUNCTION hold()");
        await UntilSessionAsync("wait_event = 'PgSleep'");
        frozen.Signal("STOP");
        database.Execute("UPDATE gate SET shut = false");
        await UntilSessionAsync("state = 'idle in transaction' AND backend_xid IS NOT NULL");

        await cluster.AssertEndsAsLocalAsync(Sample.Many, id);
        frozen.Signal("CONT");
        frozen.WaitUntil(() => frozen.Error.Contains("Standing by"));

        Assert.Equal(0L, database.Execute("SELECT count(*) - count(DISTINCT (persistence_id, sequence_number)) FROM journal"));
        cluster.Run("store", "verify", database.Url).Succeeded();
        await cluster.AssertEndsAsLocalAsync(Sample.Many, id);

        Task UntilSessionAsync(string condition) => Patience.UntilAsync(
            () => Task.FromResult(database.Execute($"SELECT count(*) FROM pg_stat_activity WHERE {condition}")),
            count => count is 1L);
    }

    [Fact]
    public async Task A_holder_that_has_lost_the_lock_cannot_begin_another_write()
    {
        using var database = new Postgres();
        using JournalStore former = JournalStore.At(database.Url, ""), successor = JournalStore.At(database.Url, "");
        Row row = Row.Sealed("study/a", 1, "study-deleted/1", FarmSerializer.Write(new StudyDeleted("a", true)));
        await former.TryHoldAsync();
        database.Execute("SELECT pg_terminate_backend(pid, 5000) FROM pg_locks WHERE locktype = 'advisory' AND objid = 1");
        Assert.True(await successor.TryHoldAsync());

        NpgsqlException refused = Assert.Throws<NpgsqlException>(() => former.Write(table => table.Append([row])));

        Assert.Contains("lost its lock", refused.Message);
        successor.Write(table => table.Append([row]));
    }
}
