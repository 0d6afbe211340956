using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Scheduling;

/// <summary>A job board with workers that do only what a test tells them.</summary>
internal sealed class JobBoardHarness
{
    private static readonly Study Study = Sample.Ring.Study;

    public JobBoard Board { get; } = new(lastJob: 100, TimeSpan.FromMinutes(1));

    /// <summary>What the workers hold.</summary>
    public List<(string Worker, JobAssignment Part)> Held { get; } = [];

    public void Want(string study, int runs, Study? of = null)
    {
        of ??= Study;
        Board.Queue(
            new QueueRuns(study, [.. Enumerable.Range(1, runs).Select(replicate => of.Run(of.Cells[0], replicate))], runs));
        Deliver();
    }

    public void Beat(string worker, int threads, long? lastJob = null)
    {
        PartProgress[] parts = [.. Held
            .Where(held => held.Worker == worker)
            .Select(held => new PartProgress(held.Part.Job, held.Part.Part, 0, 0, []))];
        Board.Hear(worker, new Heartbeat(worker, threads, lastJob ?? Board.LastJob, parts));
        Deliver();
    }

    /// <summary>Hands a job in and stores it. Null if the board ignores it.</summary>
    public StoreRuns? Finish(JobAssignment job, double seconds = 10, bool threw = false)
    {
        StoreRuns? request = Board.HandIn(Done(job, seconds, threw));
        Held.RemoveAll(held => held.Part.Job == job.Job);
        Board.Stored(job.Job);
        Deliver();
        return request;
    }

    public static JobDone Done(JobAssignment job, double seconds, bool threw = false)
    {
        RunResult result = threw ? RunResult.Failed("broken") : new(RunStatus.Infeasible, 1, [], [], null);
        return new(job.Job, [.. job.Runs.Select(run => new RunRecord(run.Key, result, new(job.Nodes, default, seconds), null))]);
    }

    /// <summary>Has every part of a job save an epoch. Each island's state is its index.</summary>
    public void Checkpoint(long job, int epoch)
    {
        foreach (JobAssignment part in Held.Select(held => held.Part).Where(part => part.Job == job).ToList())
        {
            byte[][] islands = [[0], [1], [2], [3], [4]];
            Board.Save(
                new(job, part.Part, false, new(epoch, 60, islands[Search.Islands.RingSegment.Split(5, part.Parts)[part.Part]])));
        }

        Deliver();
    }

    public int Threads(string study) => Board.View().Studies[study].Threads;

    public void Deliver()
    {
        Board.Dispatch();
        while (Board.Outbox.TryDequeue(out (string Worker, IFarmData Message) letter))
        {
            if (letter.Message is JobAssignment part)
            {
                Held.Add((letter.Worker, part));
            }
            else if (letter.Message is ReleaseJob release)
            {
                Held.RemoveAll(held => held.Worker == letter.Worker && held.Part.Job == release.Job);
            }
        }
    }
}
