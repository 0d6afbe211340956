using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.EndToEnd.Tests.Farm.Coordination;

public sealed class DeleteTests
{
    [Theory, Long]
    [InlineData("new")]
    [InlineData("version 1")]
    [InlineData("PostgreSQL")]
    public async Task A_deleted_study_gives_its_space_back_and_leaves_the_others_whole(string store)
    {
        using Postgres database = store == "PostgreSQL" ? new() : null;
        using var cluster = new TestCluster(database?.Url, standbys: 0);
        if (store == "version 1")
        {
            File.Copy(Repository.File("tests/LayoutFarm.EndToEnd.Tests/Farm/Fixtures/farm-v1/farm.db"), cluster.Journal.Path);
        }

        cluster.Coordinator();
        cluster.Worker("worker");
        string kept = await cluster.SubmitAsync(Sample.Tiny, workers: 1);
        string bulky = await cluster.SubmitAsync(Sample.Bulky, workers: 1);
        await cluster.UntilAsync(farm => farm.Studies.All(study => study.State != StudyState.Running));
        long before = Bytes();

        Assert.Equal($"{bulky} is deleted.\n", cluster.Run("delete", bulky).Succeeded().Output);

        Assert.InRange(Bytes(), 0, before / 3);
        cluster.Run("results", bulky).Refused(bulky);
        await cluster.AssertEndsAsLocalAsync(Sample.Tiny, kept);
        await cluster.Farm.SubmitAsync(Sample.Bulky.Bundle, bulky, Patience.Token);
        Assert.Equal(0, (await cluster.UntilAsync(farm => farm.Studies[^1].Round is not null)).Studies[^1].Runs.Reused);

        long Bytes() => (long?)database?.Execute("SELECT pg_total_relation_size('journal')") ?? cluster.Journal.Bytes;
    }

    [Fact, Long]
    public async Task A_running_study_is_not_deleted_and_a_paused_one_goes_with_its_checkpoints()
    {
        using var cluster = new TestCluster { CheckpointEvery = "200ms" };
        Tool coordinator = cluster.Coordinator();
        cluster.Worker("worker");
        string id = await cluster.SubmitAsync(Sample.EndlessRing, workers: 1);
        await cluster.UntilAsync(farm => farm.Counters.Checkpoints > 0);

        Assert.Contains("cancel it first", cluster.Run("delete", id).Exited(1).Error);
        await cluster.Farm.SteerAsync(id, StudyAction.Pause, Patience.Token);
        Assert.Equal(new DeletedStudy(id), await cluster.Farm.DeleteAsync(id, Patience.Token));

        await cluster.UntilAsync(farm => farm.Workers[0].Busy == 0);
        Assert.Empty(cluster.Journal.Checkpoints);
        Assert.Empty(cluster.Journal.Records("study/%"));
        coordinator.Kill();
        cluster.Coordinator();
        Assert.Empty((await cluster.UntilAsync(_ => true)).Studies);
    }

    [Fact, Long]
    public async Task A_deletion_that_a_crash_cut_short_is_completed_and_status_lists_old_studies_only_when_asked()
    {
        using var cluster = new TestCluster();
        Tool coordinator = cluster.Coordinator();
        await cluster.UntilAsync(_ => true);
        for (int number = 1; number <= 24; number++)
        {
            await cluster.Farm.SubmitAsync(Sample.Tiny.Bundle, $"s{number}", Patience.Token);
            await cluster.Farm.SteerAsync($"s{number}", number == 1 ? StudyAction.Pause : StudyAction.Cancel, Patience.Token);
        }

        coordinator.Kill();
        byte[] deleted = FarmSerializer.Write(new StudyDeleted("s24", Erased: false));
        cluster.Journal.Write(table =>
            table.Append([Row.Sealed("coordinator", table.ExtentOf("coordinator").Last + 1, "study-deleted/1", deleted)]));
        cluster.Coordinator();
        await Patience.UntilAsync(() => Task.FromResult(cluster.Journal.Records("study/s24")), records => records is []);

        Assert.Equal([1, .. Enumerable.Range(4, 20)], Listed());
        Assert.Equal(Enumerable.Range(1, 23), Listed("--all"));
        Assert.Contains("--all also lists the 2", cluster.Run("status").Error);

        IEnumerable<int> Listed(params string[] flags) => cluster.Run(["status", "--json", .. flags]).Succeeded().Json.AsArray()
            .Select(study => int.Parse(((string)study["id"])[1..], null));
    }
}
