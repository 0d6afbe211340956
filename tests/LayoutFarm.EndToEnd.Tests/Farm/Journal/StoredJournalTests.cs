using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Formats.Results;

namespace LayoutFarm.EndToEnd.Tests.Farm.Journal;

/// <summary>
/// <c>journal-v1.db</c> is what <c>layoutfarm run --threads 1 --checkpoint 100ms</c> left of this study when it was stopped
/// in its second run. A release that cannot go on from it loses users' work.
/// </summary>
public sealed class StoredJournalTests
{
    private static readonly Sample Interrupted = new("""
        replicates: 2
        method: island-ga
        settings: {islands: 3, population: 12, generations: 1e9, stallGenerations: 1e9}
        budget: {evaluations: 2e5}
        simulate: {samples: 100}
        """);

    [Fact]
    public async Task A_journal_of_version_one_gives_its_stored_run_and_a_checkpoint_that_is_pruned_once_used()
    {
        using var folder = new ScratchFolder();
        File.Copy(Repository.File("tests/LayoutFarm.EndToEnd.Tests/Farm/Fixtures/journal-v1.db"), folder[LocalFarm.JournalFile]);
        await using LocalFarm farm = await LocalFarm.OpenAsync(folder.Root, CheckpointCadence.DefaultInterval);
        farm.AddWorker(new WorkerOptions("later", 1));

        FarmStatus ended = await farm.Client.UntilAsync(status => status.Studies[0].State != StudyState.Running);

        Assert.Equal((new RunCounts(Total: 2, Done: 2, Reused: 1), 1), (ended.Studies[0].Runs, ended.Counters.RunsResumed));
        ResultFiles.Save((await farm.Client.ResultsAsync(LocalFarm.Study, Patience.Token)).Files, folder.Root);

        // Version 1 traced only the best of each island.
        Interrupted.AssertSameAsLocal(folder.Root, except: "traces.csv");
        Assert.Matches(@"\n1,1,\d+,[\d.]+,,,\n", File.ReadAllText(folder["traces.csv"]));
        await Patience.UntilAsync(() => Task.FromResult(new JournalFile(folder.Root).Checkpoints.Length), kept => kept == 0);
    }
}
