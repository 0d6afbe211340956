using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Scheduling;

public sealed class OwnerTests
{
    private readonly JobBoardHarness _rig = new();

    [Theory]
    [InlineData(8, 1, 30, 30)]
    [InlineData(1, 8, 1.5, 0.06)]
    [InlineData(4, 2, 0.06, 30)]
    [InlineData(3, 1, 0.06, 1.5)]
    [InlineData(1, 1, 1.5, 0.06)]
    public void An_owner_of_ten_studies_and_an_owner_of_one_each_get_half_the_time_whatever_their_runs_take(
        int workers, int threads, double manySeconds, double oneSeconds)
    {
        Enumerable.Range(0, workers).ToList().ForEach(worker => _rig.Beat($"w{worker}", threads));
        Enumerable.Range(0, 10).ToList().ForEach(study => _rig.Want($"many-{study}", 5_000, owner: "ana"));
        _rig.Want("one", 50_000, owner: "ben");

        // Each thread does its jobs in turn, for ten minutes.
        Dictionary<long, double> ends = [];
        double[] served = [0, 0];
        for (double now = 0; now < 600;)
        {
            JobAssignment[] running =
                [.. _rig.Held.DistinctBy(held => (held.Worker, held.Part.Thread)).Select(held => held.Part)];
            Array.ForEach(running, job => ends.TryAdd(job.Job, now + job.Runs.Length * Seconds(job)));
            JobAssignment next = running.MinBy(job => ends[job.Job]);
            Array.ForEach(running, job => served[_rig.StudyOf(job) == "one" ? 1 : 0] += ends[next.Job] - now);
            now = ends[next.Job];
            _rig.Finish(next, Seconds(next));
        }

        Assert.InRange(served[1] / served.Sum(), 0.45, 0.55);
        Assert.InRange(served.Sum(), 599.9 * workers * threads, 630.0 * workers * threads);

        double Seconds(JobAssignment job) => _rig.StudyOf(job) == "one" ? oneSeconds : manySeconds;
    }

    [Fact]
    public void A_second_owner_gets_half_within_seconds_and_priority_decides_only_among_one_owners_studies()
    {
        _rig.Beat("w", 8);
        _rig.Want("usual", 100, owner: "ana");
        _rig.Pass(20);
        _rig.Want("other", 100, owner: "ben", priority: -5);
        _rig.Want("urgent", 100, owner: "ana", priority: 9);

        _rig.Pass(4);
        Assert.Equal((0, 4, 4), (_rig.Threads("usual"), _rig.Threads("urgent"), _rig.Threads("other")));
        Assert.Contains("urgent of ana", _rig.Board.View().Studies["usual"].Wait.Cause);

        _rig.Board.Prioritise(new("usual", 9));
        _rig.Pass(4);
        Assert.Equal((2, 2, 4), (_rig.Threads("usual"), _rig.Threads("urgent"), _rig.Threads("other")));

        long saved = _rig.Board.Counters.Checkpoints;
        _rig.Pass(30);
        Assert.Equal(saved, _rig.Board.Counters.Checkpoints);
    }
}
