using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Workers;

public sealed class WorkInHandTests : IDisposable
{
    private static readonly Sample Long = new("""
        replicates: 1
        method: island-ga
        settings: {islands: 5, generations: 1e9, stallGenerations: 1e9}
        budget: {evaluations: 4e6}
        """, departments: 30);

    /// <summary>Many minutes from one migration to the next.</summary>
    private static readonly Sample Slow = new("""
        replicates: 1
        method: island-ga
        settings: {islands: 64, population: 10000, migrationInterval: 1000, stallGenerations: 1e9}
        """);

    private readonly TestCluster _cluster = new();

    [Fact, Long]
    public void Three_slices_that_end_with_SIGTERM_each_save_their_work_and_give_the_bytes_of_one_run()
    {
        Repository.Require(OperatingSystem.IsLinux(), "Linux");
        string study = Long.WriteTo(_cluster.Folder);
        var journal = new JournalFile(_cluster.Folder["results"]);
        int epoch = 0;
        foreach (string threads in new[] { "1", "3", "2" })
        {
            Tool slice = _cluster.Start("run", study, "--threads", threads);
            slice.WaitUntil(() => slice.SearchSeconds > 0.2);
            slice.Signal("TERM");

            Assert.Contains("those under way are stored", slice.Wait().Exited(130).Error);
            Assert.InRange(journal.Checkpoints[^1].Epoch, epoch + 1, int.MaxValue);
            epoch = journal.Checkpoints[^1].Epoch;
        }

        _cluster.Run("run", study).Succeeded();
        Long.AssertSameAsLocal(_cluster.Folder["results"]);
    }

    [Fact, Long]
    public async Task A_ring_is_saved_when_a_worker_or_its_coordinator_gets_SIGTERM_and_shows_its_progress_when_paused()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "signals");
        Tool coordinator = _cluster.Coordinator();
        Tool leaving = _cluster.Worker("leaving");
        _cluster.Worker("staying");
        string id = await _cluster.SubmitAsync(Long, workers: 2);
        await _cluster.UntilAsync(farm => farm.Studies[0].Rings.Count > 0);

        leaving.Signal("TERM");
        FarmStatus alone = await _cluster.UntilAsync(farm => farm is { Workers.Count: 1, Studies: [{ Rings.Count: 1 }] });
        coordinator.Signal("TERM");
        coordinator.Wait().Succeeded();

        leaving.Wait().Succeeded();
        Assert.InRange(alone.Studies[0].Progress, 1e-6, 0.99);
        Assert.Equal((1, 0), (alone.Counters.RunsResumed, alone.Counters.RunsRequeued));
        Assert.InRange(_cluster.Journal.Checkpoints[^1].Epoch, alone.Studies[0].Rings[0].Epoch, int.MaxValue);
        _cluster.Coordinator();
        await _cluster.UntilAsync(_ => true);
        await _cluster.Farm.SteerAsync(id, StudyAction.Pause, Patience.Token);
        await _cluster.UntilAsync(farm => farm.Studies[0].Progress >= alone.Studies[0].Progress);
        await _cluster.Farm.SteerAsync(id, StudyAction.Resume, Patience.Token);
        await _cluster.AssertEndsAsLocalAsync(Long, id);
    }

    [Fact, Long]
    public async Task A_run_with_long_epochs_reports_gives_its_best_so_far_and_frees_its_thread_when_cancelled()
    {
        _cluster.Coordinator();
        _cluster.Worker("worker");
        string id = await _cluster.SubmitAsync(Slow, workers: 1);
        await _cluster.UntilAsync(farm => farm.Studies[0].Rings.Count > 0);
        string layout = _cluster.Folder["results/layouts/island-ga.unfinished.json"];

        // On a busy machine the checkpoint may come too late for the first answer.
        string summary = await Patience.UntilAsync(
            () => Task.FromResult(_cluster.Run("results", id).Succeeded().Output), _ => File.Exists(layout));
        await _cluster.Farm.SteerAsync(id, StudyAction.Cancel, Patience.Token);

        Assert.Contains("Replicate 1 of island-ga is unfinished", summary);
        Assert.Single(File.ReadAllLines(_cluster.Folder["results/runs.csv"]));
        Sample.Tiny.WriteTo(_cluster.Folder);
        Assert.True((bool)_cluster.Run("evaluate", "plant.json", layout, "--json").Succeeded().Json["feasible"]);
        await _cluster.AssertEndsAsLocalAsync(Sample.Tiny, await _cluster.SubmitAsync(Sample.Tiny, workers: 1));

        // The checkpoint is gone now, so the layout that was fetched is the only copy.
        _cluster.Run("results", id).Succeeded();
        Assert.True(File.Exists(_cluster.Folder["results/earlier/1/layouts/island-ga.unfinished.json"]));
    }

    [Fact, Long]
    public void A_level_that_is_added_to_a_timed_study_gets_as_many_threads_as_the_others_had()
    {
        var journal = new JournalFile(_cluster.Folder["results"]);

        Run("anneal");
        ToolResult grown = Run("anneal, auto, island-ga");
        Assert.Equal([2, 2, 2], journal.Runs.Select(run => run.Timing.Threads));
        Assert.DoesNotContain("spent unequally", grown.Output);

        // Its ring has one island, so it cannot use two.
        Assert.Matches(
            "No winner .* anneal had 0.2 processor seconds, and one of band-ga 0.1",
            Run("anneal, band-ga").Output);

        ToolResult Run(string methods)
        {
            var sample = new Sample($"replicates: 1\nbudget: {{time: 100ms}}\nfactors: {{method: [{methods}]}}");
            return _cluster.Run("run", sample.WriteTo(_cluster.Folder), "--threads", "2").Succeeded();
        }
    }

    public void Dispose() => _cluster.Dispose();
}
