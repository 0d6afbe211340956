using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Journal;

/// <summary>
/// <c>farm-v1</c> is a coordinator's store as commit 67517fb left it, with the <c>runs.csv</c> that it gave for each study. The
/// ring was paused in its second run.
/// </summary>
public sealed class UpgradeTests : IDisposable
{
    private static readonly string[] Finished = ["finished", "defaults", "racing", "hybrid"];

    private readonly ScratchFolder _folder = new();
    private readonly JournalFile _journal;

    public UpgradeTests()
    {
        _journal = new JournalFile(_folder.Root);
        File.Copy(Fixture("farm.db"), _journal.Path);
    }

    [Fact]
    public async Task With_every_revision_raised_each_old_row_comes_back_unchanged()
    {
        // The second opening reads what the first has added to the journal.
        foreach (int revisionsAhead in new[] { 1, 2 })
        {
            await using LocalFarm farm = await OpenAsync(FaultyMethod.Catalog(_ => { }, revisionsAhead));
            foreach (string id in Finished.Append("ring"))
            {
                RenderedResults results = await farm.Client.ResultsAsync(id, Patience.Token);

                Assert.Equal(File.ReadAllText(Fixture($"{id}.csv")), results.Text(ResultFiles.Runs));
                Assert.Equal(id != "ring", results.Complete);
            }

            Assert.Contains("auto,35,", (await farm.Client.ResultsAsync("finished", Patience.Token)).Text("tables/recipes.csv"));
            Assert.Contains(
                "a search with k = 0.5.", (await farm.Client.ResultsAsync("hybrid", Patience.Token)).Text(ResultFiles.Summary));
        }
    }

    [Fact]
    public async Task A_finished_study_that_is_submitted_again_keeps_its_results_and_says_what_has_changed()
    {
        await using LocalFarm farm = await OpenAsync(FaultyMethod.NextRelease);

        StudyStatus study = await farm.Client.SubmitAsync(BundleOf("finished"), "finished", Patience.Token);
        await UntilAsync(farm, "finished", StudyState.Finished);

        Assert.StartsWith("auto (revision 35, now ", study.Outdated);
        await AssertRowsAsync(farm, "finished", "finished.csv");
    }

    [Fact, Long]
    public async Task A_paused_study_whose_method_has_changed_says_so_and_keeps_its_old_runs_apart_from_new_ones()
    {
        await using LocalFarm farm = await OpenAsync(FaultyMethod.NextRelease);
        await farm.Client.UntilAsync(status => status.Studies[^1].Outdated?.Contains("island-ga (") == true);
        FarmException refused =
            await Assert.ThrowsAsync<FarmException>(() => farm.Client.SteerAsync("ring", StudyAction.Resume, Patience.Token));
        Assert.Contains("would not compare", refused.Message);

        await farm.Client.SubmitAsync(BundleOf("ring"), "ring", Patience.Token);
        StudyStatus afresh = await UntilAsync(farm, "ring", StudyState.Finished);

        Assert.Equal((new RunCounts(2, Done: 2), 1, null), (afresh.Runs, afresh.Earlier, afresh.Outdated));
        Assert.Equal(0, (await farm.Client.StatusAsync(Patience.Token)).Counters.RunsResumed);
        await AssertRowsAsync(farm, "ring", "ring.csv", earlier: 1);
    }

    [Fact]
    public async Task A_study_that_was_running_stops_with_the_cause_and_goes_on_under_its_own_revisions()
    {
        await using (LocalFarm before = await LocalFarm.OpenAsync(_folder.Root, CheckpointCadence.DefaultInterval))
        {
            await before.Client.SteerAsync("ring", StudyAction.Resume, Patience.Token);
        }

        await using (LocalFarm upgraded = await OpenAsync(FaultyMethod.NextRelease))
        {
            Assert.Contains("has changed", (await UntilAsync(upgraded, "ring", StudyState.Failed)).Cause);
            await AssertRowsAsync(upgraded, "ring", "ring.csv");
        }

        await using LocalFarm farm = await OpenAsync(MethodCatalog.All);
        await farm.Client.SteerAsync("ring", StudyAction.Resume, Patience.Token);
        await UntilAsync(farm, "ring", StudyState.Finished);

        Assert.Equal(1, (await farm.Client.StatusAsync(Patience.Token)).Counters.RunsResumed);
        await AssertRowsAsync(farm, "ring", "ring-whole.csv");
    }

    [Fact]
    public async Task A_paused_runs_best_layout_outlasts_a_new_revision_and_a_new_submission()
    {
        string folder = Directory.CreateDirectory(_folder["paused"]).FullName;
        string best;
        await using (LocalFarm before = await OpenAsync(MethodCatalog.All, folder))
        {
            await before.Client.SubmitAsync(Sample.EndlessRing.Bundle, "ring", Patience.Token);
            await before.Client.UntilAsync(status => status.Studies[0].Rings.Count > 0);
            await before.Client.SteerAsync("ring", StudyAction.Pause, Patience.Token);
            await before.Client.UntilAsync(status => status.Workers[0].Busy == 0);
            best = await BestAsync(before, earlier: null);
        }

        await using LocalFarm farm = await OpenAsync(FaultyMethod.NextRelease, folder);
        Assert.Equal(best, await BestAsync(farm, earlier: null));

        await farm.Client.SubmitAsync(Sample.EndlessRing.Bundle, "ring", Patience.Token);
        await farm.Client.SteerAsync("ring", StudyAction.Cancel, Patience.Token);
        Assert.Equal(best, await BestAsync(farm, earlier: 1));

        static async Task<string> BestAsync(LocalFarm farm, int? earlier) =>
            (await farm.Client.ResultsAsync("ring", Patience.Token, earlier)).Text("layouts/island-ga.unfinished.json");
    }

    [Fact]
    public void A_race_keeps_its_rounds_where_later_tests_would_drop_other_levels()
    {
        var ledger = new StudyLedger();
        foreach (object record in _journal.Records("study/racing"))
        {
            ledger.Apply(record, 0);
        }

        var stored = new StoredRuns(ledger.Runs, _ => null);
        Study study = StudyFile.Read(BundleOf("racing"));
        study = study with { Analysis = study.Analysis with { Alpha = 1e-9 } };
        ILedgerEvent[] recalled = VersionOneStudy.Recall(study, stored, finishedRuns: 55);
        study = (ledger.Edition with { Recipes = ((RecipesRecalled)recalled[0]).Recipes }).Restore(study);

        Assert.NotEqual([20, 15, 20], RoundSizes(null));
        Assert.Equal([20, 15, 20], RoundSizes((RoundsAdded)recalled[1]));

        IEnumerable<long> RoundSizes(RoundsAdded plan) =>
            StudyProgress.Start(study, plan).Advance(stored).Rounds.Select(round => round.RunCount);
    }

    [Theory, Long]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_local_run_says_why_it_runs_afresh_and_keeps_the_old_results(bool written)
    {
        string results = Directory.CreateDirectory(_folder["results"]).FullName;
        RenderedResults old;
        await using (LocalFarm other = await OpenAsync(FaultyMethod.NextRelease, results))
        {
            await other.Client.SubmitAsync(Sample.Tiny.Bundle, LocalFarm.Study, Patience.Token);
            await UntilAsync(other, LocalFarm.Study, StudyState.Finished);
            old = await other.Client.ResultsAsync(LocalFarm.Study, Patience.Token);
        }

        if (written)
        {
            ResultFiles.Save(old.Files, results);
        }

        ToolResult run = Tool.Run(_folder.Root, "run", Sample.Tiny.WriteTo(_folder)).Succeeded();
        ToolResult again = Tool.Run(_folder.Root, "run", "study.yaml").Succeeded();

        Assert.Matches(@"anneal \(revision \d+, now \d+\) has changed.*afresh", run.Error);
        Assert.DoesNotContain("already stored", run.Error);
        Assert.Contains("4 already stored", again.Error);
        string aside = Assert.Single(Directory.GetDirectories(_folder["results/earlier"]));
        Assert.All(old.Files, file => Assert.Equal(file.Content, File.ReadAllBytes(Path.Combine(aside, file.Path))));
    }

    public void Dispose() => _folder.Dispose();

    private static string Fixture(string name) => OpenStore.Fixture($"farm-v1/{name}");

    private static Task<StudyStatus> UntilAsync(LocalFarm farm, string id, StudyState state) =>
        Patience.UntilAsync(() => farm.Client.StudyAsync(id, Patience.Token), study => study.State == state);

    private static async Task AssertRowsAsync(LocalFarm farm, string id, string expected, int? earlier = null) =>
        Assert.Equal(File.ReadAllText(Fixture(expected)), await farm.Client.RunsAsync(id, earlier));

    private StudyBundle BundleOf(string id) => _journal.Records($"study/{id}").OfType<StudyRevised>().First().Bundle;

    private async Task<LocalFarm> OpenAsync(IReadOnlyList<ISearchMethod> methods, string folder = null)
    {
        LocalFarm farm = await LocalFarm.OpenAsync(folder ?? _folder.Root, CheckpointCadence.DefaultInterval, methods);
        farm.AddWorker(new WorkerOptions("later", 1) { Methods = methods });
        return farm;
    }
}
