using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Journal;

public sealed class JournalStateTests
{
    private static readonly Study Study = Sample.Tiny.Study;
    private static readonly SubmitStudy Request = new("a", Sample.Tiny.Bundle, Study);

    private readonly StudyLedger _ledger = new();

    public JournalStateTests() => _ledger.Apply(Decide(Request, MethodCatalog.All), 1);

    [Fact]
    public void The_first_result_of_a_run_stands_and_a_repeat_is_not_journalled()
    {
        Store(Run(1, "first"), Run(1, "second"));

        RunsStored next = Assert.Single(_ledger.Decide([Run(1, "late"), Run(2, "new")]));

        Assert.Equal("first", _ledger.Runs[Key(1)].Timing.Node);
        Assert.Equal(Key(2), Assert.Single(next.Runs).Key);
        Assert.Empty(_ledger.Decide([Run(1, "late")]));
    }

    [Fact]
    public void Submitting_the_same_study_again_changes_nothing_but_its_failed_runs()
    {
        Store(Run(1));
        Assert.Null(Decide(Request, MethodCatalog.All));

        Store(Run(2) with { Result = RunResult.Failed("broken") });
        _ledger.Apply(Decide(Request, MethodCatalog.All), 9);

        Assert.Equal([Key(1)], _ledger.Runs.Keys);
    }

    [Fact]
    public void An_edition_from_before_an_upgrade_keeps_even_its_failed_runs()
    {
        Store(Run(1) with { Result = RunResult.Failed("broken") });
        SubmitStudy later = Request with { Study = StudyFile.Read(Sample.Tiny.Bundle, FaultyMethod.NextRelease) };

        _ledger.Apply(Decide(later, FaultyMethod.NextRelease), 9);

        Assert.Equal([Key(1)], _ledger.Runs.Keys);
        Assert.Equal(Key(1).Recipe, Assert.Single(_ledger.Earlier).Value.Recipes[0].Key);
        Assert.Null(Decide(later, FaultyMethod.NextRelease));
    }

    [Theory]
    [InlineData("replicates: 4", "replicates: 9", false)]
    [InlineData("method: anneal", "factors: {method: [island-ga, anneal]}", false)]
    [InlineData("name: tiny", "name: other", false)]
    [InlineData("name: tiny", "analysis: {alpha: 0.01}", false)]
    [InlineData("replicates: 4", "replicates: 3", true)]
    [InlineData("name: tiny", "seed: 2", true)]
    [InlineData("method: anneal", "method: auto", true)]
    [InlineData("5000", "6000", true)]
    public void A_study_replaces_another_unless_it_asks_for_all_of_its_runs(string old, string changed, bool replaces)
    {
        var sample = new Sample(Sample.Tiny.Text.Replace("problem: plant.json", "").Replace(old, changed));
        var submission =
            Submission.Of(new("a", sample.Bundle, sample.Study), _ledger.Edition, _ledger.RecipeKeys, MethodCatalog.All);

        Assert.Equal((replaces, replaces), (_ledger.WouldReplace(submission), _ledger.Decide(submission).KeepsEarlier));

        // Whoever waits for the old study's verdict must not get one by other rules.
        Assert.Equal(replaces || changed.Contains("alpha"), _ledger.Decide(submission).Edition != _ledger.Edition.Id);
    }

    [Fact]
    public void A_submission_makes_good_only_the_losses_that_it_knew_of()
    {
        Loss known = new(new(2, 2), "Known."), later = new(new(3, 3), "Later.");
        _ledger.Apply(known, 2);
        StudyRevised again = Decide(Request, MethodCatalog.All);
        _ledger.Apply(later, 3);

        _ledger.Apply(again, 4);

        Assert.Contains("Later.", _ledger.Damage);
        _ledger.Apply(Decide(Request, MethodCatalog.All), 5);
        Assert.Null(_ledger.Damage);
    }

    [Fact]
    public void The_rounds_of_a_lost_submission_are_not_taken_for_those_of_the_one_before()
    {
        _ledger.Apply(new Loss(new(2, 2), "Lost."), 2);
        _ledger.Apply(new RoundsAdded([], Final: true) { Submission = 2 }, 3);

        Assert.Equal((true, false), (_ledger.EditionIsStale, _ledger.Edition.Plan.Final));
    }

    [Fact]
    public void Runs_with_large_layouts_are_spread_over_events()
    {
        RunsStored[] events =
            _ledger.Decide(Enumerable.Range(1, 100).Select(run => Run(run) with { Layout = new byte[200_000] }));

        Assert.Equal(100, events.Sum(stored => stored.Runs.Length));
        Assert.All(events, stored => Assert.InRange(stored.Runs.Sum(run => run.Layout.Length), 1, JournalActor.MostRowBytes));
    }

    [Fact]
    public void Runs_that_are_stored_while_a_round_is_planned_count_once()
    {
        Store(Run(1));
        StudyProgress progress = StudyProgress.Start(Study).Advance(new StoredRuns(_ledger.Runs, _ => null));
        Store(Run(3));

        var round = new RoundProgress(progress, _ledger);
        round.Count([Run(3), Run(4), Run(99)]);

        Assert.Equal(new RunCounts(Total: 4, Done: 3, Infeasible: 3, Reused: 1), round.Counts);
        Assert.Equal(2, Assert.Single(round.Missing).Replicate);
    }

    [Fact]
    public void Only_the_latest_checkpoint_of_each_unfinished_run_is_kept()
    {
        var latest = new LatestCheckpoints();
        latest.Apply(Saved("a", 1, epoch: 8));
        latest.Apply(Saved("a", 2, epoch: 8));
        latest.Apply(Saved("b", 2, epoch: 4));
        Assert.False(latest.NeedsCompaction);

        latest.Apply(Saved("a", 1, epoch: 10));
        latest.Apply(Saved("a", 1, epoch: 12));
        latest.Apply(Saved("a", 1, epoch: 16));
        latest.Apply(new CheckpointsPruned("a", [Key(2)]));

        Assert.Equal([(Key(1), 16)], latest.Of("a").Select(saved => (saved.Key, saved.Value.Epoch)));
        Assert.True(latest.NeedsCompaction);
        Assert.Equal([4, 16], latest.Compact().Select(saved => saved.Checkpoint.Epoch).Order());
        Assert.False(latest.NeedsCompaction);
    }

    private static RunKey Key(int replicate) => Study.Run(Study.Cells[0], replicate).Key;

    private static RunRecord Run(int replicate, string node = "node") =>
        new(Key(replicate), new(RunStatus.Infeasible, 1, [], [], null), new(node, default, 1), null);

    private static CheckpointSaved Saved(string study, int replicate, int epoch) => new(study, Key(replicate), new(epoch, 1, []));

    private StudyRevised Decide(SubmitStudy request, IReadOnlyList<ISearchMethod> methods) =>
        _ledger.Decide(Submission.Of(request, _ledger.Edition, _ledger.RecipeKeys, methods));

    private void Store(params RunRecord[] runs) => _ledger.Apply(_ledger.Decide(runs).Single(), 2);
}
