using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Journal;

public sealed class JournalStateTests
{
    private static readonly Study Study = Sample.Tiny.Study;
    private static readonly StudyLedger Submitted = StudyLedger.Empty.Apply(new StudyRevised(Sample.Tiny.Bundle), 1);

    [Fact]
    public void The_first_result_of_a_run_stands_and_a_repeat_is_not_journalled()
    {
        StudyLedger ledger = Store(Submitted, Run(1, "first"), Run(1, "second"));

        RunsStored next = Assert.Single(ledger.Decide([Run(1, "late"), Run(2, "new")]));

        Assert.Equal("first", ledger.Runs[Key(1)].Timing.Node);
        Assert.Equal(Key(2), Assert.Single(next.Runs).Key);
        Assert.Empty(ledger.Decide([Run(1, "late")]));
    }

    [Fact]
    public void Submitting_the_same_study_again_changes_nothing_but_its_failed_runs()
    {
        StudyLedger sound = Store(Submitted, Run(1));
        StudyLedger marred = Store(sound, Run(2) with { Result = RunResult.Failed("broken") });

        Assert.Null(sound.Decide(Sample.Tiny.Bundle));
        Assert.Equal([Key(1)], marred.Apply(marred.Decide(Sample.Tiny.Bundle), 9).Runs.Keys);
    }

    [Fact]
    public void Runs_that_are_stored_while_a_round_is_planned_count_once()
    {
        StudyLedger before = Store(Submitted, Run(1));
        StudyProgress progress = StudyProgress.Start(Study).Advance(new StoredRuns(before, _ => null));

        var round = new RoundProgress(progress, Store(before, Run(3)));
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
        Assert.False(latest.NeedsSnapshot);

        latest.Apply(Saved("a", 1, epoch: 16));
        latest.Apply(new CheckpointsPruned("a", [Key(2)]));

        Assert.Equal([(Key(1), 16)], latest.Of("a").Select(saved => (saved.Key, saved.Value.Epoch)));
        Assert.True(latest.NeedsSnapshot);
        Assert.Equal([4, 16], latest.Snapshot().Checkpoints.Select(saved => saved.Checkpoint.Epoch).Order());
        Assert.False(latest.NeedsSnapshot);
    }

    private static RunKey Key(int replicate) => Study.Run(Study.Cells[0], replicate).Key;

    private static RunRecord Run(int replicate, string node = "node") =>
        new(Key(replicate), new(RunStatus.Infeasible, 1, [], [], null), new(node, default, 1), null);

    private static CheckpointSaved Saved(string study, int replicate, int epoch) => new(study, Key(replicate), new(epoch, 1, []));

    private static StudyLedger Store(StudyLedger ledger, params RunRecord[] runs) =>
        ledger.Apply(ledger.Decide(runs).Single(), 2);
}
