using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Scheduling;

public sealed class SharingTests
{
    private readonly JobBoardHarness _rig = new();

    [Fact]
    public void A_late_study_gets_half_the_threads_as_runs_end()
    {
        _rig.Beat("w", 8);
        _rig.Want("early", 100);
        _rig.Want("late", 100);

        for (int run = 0; run < 20; run++)
        {
            _rig.Finish(_rig.Held[0].Part);
        }

        Assert.Equal((4, 4), (_rig.Threads("early"), _rig.Threads("late")));
    }

    [Fact]
    public void On_one_thread_studies_get_equal_time_not_equally_many_runs()
    {
        _rig.Beat("w", 1);
        _rig.Want("slow", 100);
        _rig.Want("quick", 100);
        int quick = 0;

        for (int run = 0; run < 55; run++)
        {
            bool isQuick = _rig.Threads("quick") == 1;
            quick += isQuick ? 1 : 0;
            _rig.Finish(_rig.Held[0].Part, seconds: isQuick ? 3 : 30);
        }

        Assert.Equal(50, quick);
    }

    [Fact]
    public void A_ring_that_holds_every_thread_makes_way_at_its_checkpoint()
    {
        _rig.Beat("w", 4);
        _rig.Want("days", 1);
        _rig.Want("late", 100);
        Assert.Equal((4, 0), (_rig.Threads("days"), _rig.Threads("late")));

        _rig.Checkpoint(_rig.Held[0].Part.Job, epoch: 64);

        Assert.Equal((2, 2), (_rig.Threads("days"), _rig.Threads("late")));
    }

    [Fact]
    public void A_ring_spreads_over_a_new_worker_at_its_checkpoint_and_each_part_gets_its_own_islands()
    {
        _rig.Beat("old", 1);
        _rig.Want("days", 1);
        _rig.Beat("new", 2);

        _rig.Checkpoint(Assert.Single(_rig.Held).Part.Job, epoch: 64);

        Assert.Equal(["new", "new", "old"], _rig.Held.Select(held => held.Worker));
        Assert.All(_rig.Held, held => Assert.Equal(["new", "new", "old"], held.Part.Workers));
        Assert.Equal(
            [[0], [1, 2], [3, 4]], _rig.Held.Select(held => held.Part.Resume.Islands.Select(island => (int)island[0]).ToArray()));
    }

    [Fact]
    public void A_new_ring_starts_on_two_workers_and_spreads_within_seconds_but_never_to_one_that_dials_out()
    {
        Array.ForEach(["a", "b", "c", "@d"], worker => _rig.Beat(worker, 1));
        _rig.Want("days", 1);
        Assert.Equal(["a", "b"], _rig.Held.Select(held => held.Worker));

        _rig.Pass(4);
        long saved = _rig.Board.Counters.Checkpoints;
        _rig.Pass(20);

        Assert.Equal(["a", "b", "c"], _rig.Held.Select(held => held.Worker));
        Assert.Equal(saved, _rig.Board.Counters.Checkpoints);
    }

    [Fact]
    public void Workers_that_dial_out_each_keep_a_ring_and_one_that_is_too_small_for_a_timed_run_serves_others()
    {
        Array.ForEach(["@a", "@b"], worker => _rig.Beat(worker, 3));
        _rig.Beat("@small", 1);

        _rig.Want("timed", 2, new Sample("method: island-ga\nbudget: {time: 1h}").Study);
        _rig.Want("other", 1);

        Assert.Equal(["@a@a@a", "@b@b@b", "@small"], _rig.Held.Select(held => string.Concat(held.Part.Workers)).Distinct());
    }

    [Fact]
    public void Runs_against_the_clock_all_get_equally_many_threads()
    {
        _rig.Beat("w", 8);

        _rig.Want("timed", 3, new Sample("method: island-ga\nbudget: {time: 1h}").Study);
        _rig.Finish(_rig.Held[0].Part);
        _rig.Checkpoint(_rig.Held[0].Part.Job, epoch: 1);

        Assert.Equal([2, 2, 2, 2], _rig.Held.Select(held => held.Part.Parts));
        Assert.Equal(0, _rig.Board.Counters.RunsResumed);
    }

    [Fact]
    public void A_run_against_the_clock_waits_for_its_threads_however_brief_it_is()
    {
        _rig.Beat("w", 3);
        Study timed = new Sample("method: island-ga\nbudget: {time: 10ms}").Study;
        RunSpec[] runs = [.. Enumerable.Range(1, 100).Select(replicate => timed.Run(timed.Cells[0], replicate))];
        _rig.Board.Queue(new QueueRuns("timed", runs, runs.Length) { ThreadsPerRun = 2 });
        _rig.Deliver();

        _rig.Finish(_rig.Held[0].Part, seconds: 0.01);

        Assert.Equal([(2, 1), (2, 1)], _rig.Held.Select(held => (held.Part.Parts, held.Part.Runs.Length)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_paused_ring_is_released_at_its_checkpoint_or_after_two_ticks_without_one(bool saves)
    {
        _rig.Beat("w", 2);
        _rig.Want("days", 1);
        _rig.Board.Withdraw("days");
        Assert.Contains(_rig.Board.Outbox, letter => letter.Message is SaveJob);
        _rig.Board.Tick(TimeSpan.Zero);
        _rig.Deliver();
        Assert.Equal(2, _rig.Held.Count);

        if (saves)
        {
            _rig.Checkpoint(_rig.Held[0].Part.Job, epoch: 3);
        }
        else
        {
            _rig.Board.Tick(TimeSpan.FromSeconds(1));
            _rig.Deliver();
        }

        Assert.Equal((0, saves ? 1 : 0), (_rig.Held.Count, _rig.Board.Counters.Checkpoints));
    }

    [Fact]
    public void Brief_runs_go_out_in_batches_with_the_next_one_at_hand()
    {
        _rig.Beat("w", 1);
        _rig.Want("a", 1000);
        Assert.Single(Assert.Single(_rig.Held).Part.Runs);

        _rig.Finish(_rig.Held[0].Part, seconds: 0.004);

        Assert.Equal([12, 12], _rig.Held.Select(held => held.Part.Runs.Length));
    }
}
