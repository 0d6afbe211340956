using LayoutFarm.EndToEnd.Tests.Farm.Scheduling;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Blame;

public sealed class FailedRunTests
{
    private readonly JobBoardHarness _rig = new();

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void Workers_that_fail_at_once_fail_no_run_that_a_slow_one_can_finish(int faulty)
    {
        _rig.Beat("healthy", 1);
        Enumerable.Range(0, faulty).ToList().ForEach(worker => _rig.Beat($"faulty-{worker}", 2));
        _rig.Want("a", 30, JobBoardHarness.Program);

        FinishAll((worker, _) => worker != "healthy");

        Assert.Equal((30, 0), (_rig.Stored.Count, Failed()));
        Assert.All(_rig.Board.View().Workers.SkipLast(1), worker => Assert.InRange(worker.Failures, 3, 4));
        Assert.Equal(
            faulty, _rig.Log.Count(line => line.Contains("fails runs of a that others finish, and gets no more: broken")));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 1)]
    [InlineData(3, 2)]
    [InlineData(7, 5)]
    public void Runs_that_fail_everywhere_fail_after_a_few_attempts_and_no_worker_is_blamed(int workers, int every)
    {
        Enumerable.Range(0, workers).ToList().ForEach(worker => _rig.Beat($"w{worker}", 1));
        _rig.Want("a", 30, JobBoardHarness.Program);

        FinishAll((_, job) => job.Runs[0].Replicate % every == 0);

        Assert.Equal((30, 30 / every), (_rig.Stored.Count, Failed()));
        Assert.InRange(_rig.Board.View().Workers.Sum(worker => worker.Failures), 3 * Failed(), 3 * Failed() + workers);
        Assert.DoesNotContain(_rig.Log, line => line.Contains("that others finish"));
    }

    [Fact]
    public void A_shunned_worker_serves_other_studies_and_is_tried_again_after_a_minute()
    {
        _rig.Beat("faulty", 1);
        _rig.Beat("healthy", 1);
        _rig.Want("a", 100, JobBoardHarness.Program);
        while (_rig.Stored.Count < 5)
        {
            (string worker, JobAssignment job) = _rig.Held.MinBy(held => held.Worker);
            _rig.Finish(job, threw: worker == "faulty");
        }

        Assert.Equal(["a"], _rig.Board.View().Workers[0].ShunnedBy);
        _rig.Want("b", 1, JobBoardHarness.Program);
        Assert.Equal("b", _rig.Finish(_rig.Held.Single(held => held.Worker == "faulty").Part).Study);
        Assert.Equal(1, _rig.Threads("a"));

        _rig.Pass(60);

        Assert.Equal(2, _rig.Threads("a"));
    }

    private int Failed() => _rig.Stored.Count(stored => stored.Run.Result.Status == RunStatus.Failed);

    /// <summary>Failures come before any success can.</summary>
    private void FinishAll(Func<string, JobAssignment, bool> fails)
    {
        while (_rig.Held.Count > 0)
        {
            (string worker, JobAssignment job) = _rig.Held.MaxBy(held => fails(held.Worker, held.Part));
            _rig.Finish(job, threw: fails(worker, job));
        }
    }
}
