using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Scheduling;

/// <summary>A job board with workers that do only what a test tells them. Those whose names start with @ dial out.</summary>
internal sealed class JobBoardHarness
{
    private static readonly Study Study = Sample.Ring.Study;

    private readonly Dictionary<string, int> _alive = [];
    private readonly Dictionary<long, string> _studyOf = [];

    /// <summary>A study of an outside program.</summary>
    public static Study Program { get; } = new Sample("method: mine\nprograms: {mine: {command: [mine]}}").Study;

    public JobBoard Board { get; } = new(lastJob: 100, TimeSpan.FromMinutes(1));

    /// <summary>What the workers hold.</summary>
    public List<(string Worker, JobAssignment Part)> Held { get; } = [];

    /// <summary>What has gone into the journal.</summary>
    public List<(string Study, RunRecord Run)> Stored { get; } = [];

    public List<string> Log { get; } = [];

    public IReadOnlyCollection<string> Alive => _alive.Keys;

    public int Now { get; private set; }

    public void Want(string study, int runs, Study? of = null, string owner = "admin", int priority = 0)
    {
        of ??= Study;
        RunSpec[] specs = [.. Enumerable.Range(1, runs).SelectMany(_ => of.Cells, (replicate, cell) => of.Run(cell, replicate))];
        Board.Queue(new QueueRuns(study, specs, specs.Length) { Owner = owner, Priority = priority });
        Deliver();
    }

    public void Beat(string worker, int threads, long? lastJob = null)
    {
        _alive[worker] = threads;
        PartProgress[] parts = [.. Held
            .Where(held => held.Worker == worker)
            .Select(held => new PartProgress(held.Part.Job, held.Part.Part, 0, 0, []))];
        Board.Hear(worker, new Heartbeat(worker, threads, lastJob ?? Board.LastJob, parts, AllowsPrograms: true)
        {
            Process = worker,
            DialsOut = worker[0] == '@',
        });
        Deliver();
    }

    /// <summary>Lets time pass, in which the living beat and give the checkpoints that they are asked for.</summary>
    public void Pass(int seconds = 1)
    {
        for (int second = 0; second < seconds; second++)
        {
            Board.Tick(TimeSpan.FromSeconds(++Now));
            long[] asked =
                [.. Board.Outbox.Select(letter => letter.Message).OfType<SaveJob>().Select(save => save.Job).Distinct()];
            Deliver();
            Array.ForEach(asked, job => Checkpoint(job, Now));
            _alive.ToList().ForEach(worker => Beat(worker.Key, worker.Value));
        }
    }

    /// <summary>Without a goodbye.</summary>
    public void Kill(string worker)
    {
        _alive.Remove(worker);
        Held.RemoveAll(held => held.Worker == worker);
    }

    /// <summary>Hands a job in and stores it. Null if the board ignores it.</summary>
    public StoreRuns? Finish(JobAssignment job, double seconds = 10, bool threw = false, bool crashed = false)
    {
        Board.HandIn(job.Workers[^1], Done(job, seconds, threw || crashed) with { Crashed = crashed });
        Held.RemoveAll(held => held.Part.Job == job.Job);
        StoreRuns? request = Board.ToStore.FirstOrDefault();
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

    public string StudyOf(JobAssignment job) => _studyOf[job.Job];

    public void Deliver()
    {
        while (Board.ToStore.TryDequeue(out StoreRuns request))
        {
            Stored.AddRange(request.Runs.Select(run => (request.Study, run)));
            Board.Stored(request.Job);
        }

        Board.Dispatch();
        while (Board.Outbox.TryDequeue(out (string Worker, IFarmData Message) letter))
        {
            if (letter.Message is JobAssignment part && _alive.ContainsKey(letter.Worker))
            {
                Held.Add((letter.Worker, part));
                _studyOf[part.Job] = Board.Workers[letter.Worker].Jobs.Single(job => job.Id == part.Job).Study.Id;
            }
            else if (letter.Message is ReleaseJob release)
            {
                Held.RemoveAll(held => held.Worker == letter.Worker && held.Part.Job == release.Job);
            }
        }

        Log.AddRange(Board.Notes.Select(note => note.Text));
        Board.Notes.Clear();
    }
}
