using CsCheck;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Scheduling;

public sealed class JobBoardTests
{
    private readonly JobBoardHarness _rig = new();

    [Fact]
    public void A_job_that_a_worker_does_not_hold_is_given_out_again_unless_it_may_still_be_on_its_way()
    {
        _rig.Beat("w", 1);
        _rig.Want("a", 1);
        JobAssignment lost = _rig.Held[0].Part;
        _rig.Held.Clear();

        _rig.Beat("w", 1, lastJob: lost.Job - 1);
        Assert.Empty(_rig.Held);

        _rig.Beat("w", 1, lastJob: lost.Job);
        Assert.Equal(lost.Runs, Assert.Single(_rig.Held).Part.Runs);
        Assert.Null(_rig.Finish(lost));
    }

    [Fact]
    public void A_thread_gets_new_work_only_once_its_result_is_stored()
    {
        _rig.Beat("w", 1);
        _rig.Want("a", 2);
        JobAssignment first = _rig.Held[0].Part;

        _rig.Board.HandIn("w", JobBoardHarness.Done(first, 10));
        _rig.Board.HandIn("w", JobBoardHarness.Done(first, 10));
        Assert.Single(_rig.Board.ToStore);
        _rig.Board.ToStore.Clear();
        _rig.Held.Clear();
        _rig.Beat("w", 1);
        Assert.Empty(_rig.Held);

        _rig.Board.Stored(first.Job);
        _rig.Deliver();
        Assert.Equal(2, Assert.Single(_rig.Held).Part.Runs[0].Replicate);
    }

    [Fact]
    public void A_paused_study_gains_no_run()
    {
        _rig.Beat("w", 1);
        _rig.Want("a", 2);

        _rig.Board.Withdraw("a");

        Assert.Null(_rig.Finish(_rig.Held[0].Part));
    }

    [Fact]
    public void Workers_that_say_goodbye_do_not_count_against_a_run_but_throwing_does()
    {
        _rig.Want("a", 1);
        for (int loss = 0; loss < 5; loss++)
        {
            _rig.Beat($"w{loss}", 1);
            Assert.False(Assert.Single(_rig.Held).Part.OwnProcess);
            _rig.Board.Drop($"w{loss}");
            _rig.Kill($"w{loss}");
        }

        _rig.Beat("w", 1);

        Assert.Equal([0, 0, 1], Enumerable.Range(0, 3).Select(_ => _rig.Finish(_rig.Held[0].Part, threw: true).Runs.Count));
        Assert.Empty(_rig.Held);
    }

    [Fact]
    public void A_worker_that_takes_twice_as_long_shows_half_the_pace_of_the_middle_one()
    {
        Array.ForEach(["a", "b", "slow"], worker => _rig.Beat(worker, 1));
        _rig.Want("a", 300);
        for (int run = 0; run < 200; run++)
        {
            _rig.Finish(_rig.Held[0].Part, seconds: _rig.Held[0].Worker == "slow" ? 20 : 10);
        }

        Assert.Equal([1, 1, 0.5], _rig.Board.View().Workers.Select(worker => Math.Round(worker.Pace.Value, 2)));
    }

    [Fact]
    public void Whatever_is_lost_or_late_every_run_is_stored_exactly_once() => Gen.Int[0, 9].Array[0, 150].Sample(steps =>
    {
        var rig = new JobBoardHarness();
        List<RunKey> stored = [];
        List<JobAssignment> strays = [];
        rig.Want("a", 40);
        foreach ((int turn, int step) in steps.Index())
        {
            string worker = $"w{turn % 3}";
            JobAssignment? some = rig.Held.Count > 0 ? rig.Held[turn % rig.Held.Count].Part : null;
            Action act = (step, some) switch
            {
                (0, _) => () => rig.Board.Drop(worker),
                (1, not null) => () => rig.Held.RemoveAll(held => ReferenceEquals(held.Part, some)),
                (2, not null) => () => strays.Add(some),
                (3, _) => FinishStrays,
                (4, not null) => () => rig.Checkpoint(some.Job, turn),
                (5 or 6, not null) => () => Finish(some),
                _ => () => rig.Beat(worker, 1 + turn % 3),
            };
            act();
            rig.Deliver();
        }

        for (int worker = 0; worker < 3; worker++)
        {
            rig.Beat($"w{worker}", 1 + worker);
        }

        while (rig.Held.Count > 0)
        {
            Finish(rig.Held[0].Part);
        }

        Assert.Equal((40, 40), (stored.Count, stored.Distinct().Count()));
        Assert.All(rig.Board.View().Workers, worker => Assert.Equal(0, worker.Busy));

        void FinishStrays()
        {
            foreach (JobAssignment stray in strays)
            {
                Finish(stray);
            }
        }

        void Finish(JobAssignment job) =>
            stored.AddRange(rig.Finish(job, seconds: steps.Length % 2 == 0 ? 0.01 : 10)?.Runs.Select(run => run.Key) ?? []);
    }, seed: "0000000000000", iter: 300, threads: 1);
}
