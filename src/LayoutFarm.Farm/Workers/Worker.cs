using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Farm.Transport;

namespace LayoutFarm.Farm.Workers;

/// <summary>
/// Offers a node's threads to the scheduler, and starts an <see cref="IslandActor"/> for each part it is assigned.
/// </summary>
internal sealed class Worker : ChunkingActor, IDisposable
{
    /// <summary>Heartbeats without an answer after which the scheduler may have moved.</summary>
    private const int LongestSilence = 2;

    // Shorter intervals find a scheduler and report progress sooner, and load it with more messages.
    private static readonly TimeSpan SeekEvery = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan BeatEvery = TimeSpan.FromSeconds(1);

    private readonly Dictionary<(long Job, int Part), Held> _held = [];
    private readonly ProblemCache _problems = new();
    private readonly SearchThreads _threads;
    private readonly WorkerOptions _options;
    private IActorRef _scheduler = ActorRefs.Nobody;
    private IActorRef? _leaveAsker;
    private Dismissal? _dismissal;
    private long _lastJob;
    private int _silence;

    public Worker(IActorRef supervisor, WorkerOptions options)
    {
        _options = options;
        _threads = new SearchThreads(options.Threads);
        Receive<Seek>(
            _ => _scheduler.IsNobody() || _silence > LongestSilence, _ => supervisor.Tell(new FindScheduler(options.Build)));
        Receive<Seek>(_ => { });
        Receive<Beat>(_ =>
        {
            _silence++;
            SendHeartbeat();
        });
        Receive<HeartbeatReply>(Follow);
        Receive<PieceArrived>(_ => _silence = Sender.Equals(_scheduler) ? 0 : _silence);
        Receive<Dismissal>(dismissal => _dismissal = dismissal);
        Receive<GetStanding>(_ => Sender.Tell(new Standing(_silence, !_scheduler.IsNobody(), _dismissal)));
        Receive<JobAssignment>(_ => !Sender.Equals(_scheduler), _ => { });
        Receive<JobAssignment>(Accept);
        Receive<ReleaseJob>(release => Drop(key => key.Job == release.Job));
        Receive<SaveJob>(AskToSave);
        Receive<Leave>(_ =>
        {
            _leaveAsker = Sender;
            SendHeartbeat();
        });
        Receive<ProblemChunk>(chunk =>
        {
            Fetch(_problems.Add(chunk));
            StartReady();
        });
        Receive<LinkMessage>(message => _held.GetValueOrDefault((message.Job, message.Part))?.Island.Forward(message));
        Receive<PartProgress>(progress => _held.GetValueOrDefault((progress.Job, progress.Part))?.Progress = progress);
        Receive<CheckpointPiece>(piece => Post(_scheduler, piece));
        Receive<JobDone>(done =>
        {
            Post(_scheduler, done);
            Drop(key => key.Job == done.Job);
        });
    }

    /// <summary>Has a worker save its runs and say goodbye, so that whatever it still holds goes to others at once.</summary>
    public static async Task LeaveAsync(IActorRef worker, TimeSpan patience)
    {
        await ((Task)worker.Ask(new Leave(), patience)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await ((Task)worker.GracefulStop(patience)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public void Dispose() => _threads.Dispose();

    protected override void PreStart()
    {
        Timers.StartPeriodicTimer(nameof(Seek), new Seek(), TimeSpan.Zero, SeekEvery);
        Timers.StartPeriodicTimer(nameof(Beat), new Beat(), BeatEvery);
    }

    protected override void PostStop()
    {
        _scheduler.Tell(new WorkerLeaving());
        _options.Idle.Note(busy: false);
        Dispose();
    }

    /// <summary>An island actor cannot restart in mid-run. The scheduler learns of the loss from the next heartbeat.</summary>
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Escalate);

    private void Follow(HeartbeatReply reply)
    {
        _silence = 0;
        _lastJob = reply.LastJob;
        if (!Sender.Equals(_scheduler))
        {
            // A new scheduler knows none of the old one's jobs, and gives them out again from their checkpoints.
            _scheduler = Sender;
            Drop(_ => true);
            SendHeartbeat();
        }
    }

    private void SendHeartbeat()
    {
        PartProgress[] parts = [.. _held.Values.Select(held => held.Progress)];
        bool leaving = _leaveAsker is not null;
        Post(_scheduler, new Heartbeat(_options.Node, _options.Threads, _lastJob, parts, leaving, _options.AllowsPrograms)
        {
            Process = _options.Process,
            DialsOut = _options.DialsOut,
            Memory = Environment.WorkingSet,
            MemoryLimit = WorkerMemory.Limit,
        });
        HashSet<string> needed = [.. _held.Values.SelectMany(held => held.Problems)];
        foreach (FetchProblem stalled in _problems.Tend(needed))
        {
            Fetch(stalled);
        }

        LeaveIfFree();
    }

    private void AskToSave(SaveJob save)
    {
        foreach (Held held in _held.Values.Where(held => held.Progress.Job == save.Job))
        {
            held.Island.Tell(save);
        }
    }

    /// <summary>Without a scheduler there is nobody to save anything to.</summary>
    private void LeaveIfFree()
    {
        if (_held.Count == 0 || _silence > LongestSilence + 1)
        {
            _leaveAsker?.Tell(new Leave());
        }
    }

    private void Accept(JobAssignment assignment)
    {
        IActorRef island = Context.ActorOf(
            Props.Create<IslandActor>(assignment, _threads, _options), $"islands-{assignment.Job:x}-{assignment.Part}");
        var held = new Held(island, assignment.Thread, [.. assignment.Recipes.SelectMany(recipe => recipe.Parcels()).Distinct()])
        {
            Progress = new PartProgress(assignment.Job, assignment.Part, 0, 0, []),
        };
        _held[(assignment.Job, assignment.Part)] = held;
        _options.Idle.Note(busy: true);
        foreach (string digest in held.Problems)
        {
            Fetch(_problems.Start(digest));
        }

        if (assignment.OwnProcess)
        {
            // If this is the worker's end all the same, the scheduler should know that the job had arrived.
            SendHeartbeat();
        }

        StartReady();
    }

    private void StartReady()
    {
        IEnumerable<Held> inTurn = _held.Values.OrderBy(held => held.Progress.Job).DistinctBy(held => held.Thread);
        foreach (Held held in inTurn.Where(held => !held.Started && held.Problems.All(_problems.Has)))
        {
            held.Started = true;
            held.Island.Tell(
                new IslandActor.Start(held.Problems.ToDictionary(digest => digest, digest => _problems.Find(digest)!)));
        }
    }

    private void Fetch(FetchProblem? request)
    {
        if (request is not null)
        {
            _scheduler.Tell(request);
        }
    }

    private void Drop(Func<(long Job, int Part), bool> which)
    {
        foreach ((long, int) key in _held.Keys.Where(which).ToList())
        {
            Context.Stop(_held[key].Island);
            _held.Remove(key);
        }

        StartReady();
        _options.Idle.Note(busy: _held.Count > 0);
        LeaveIfFree();
    }

    public sealed record GetStanding;

    /// <summary>For how many seconds it has not heard a scheduler, whether it ever has, and whether it is sent away.</summary>
    public sealed record Standing(int Silence, bool Joined, Dismissal? Dismissal);

    /// <summary>Has the worker take no more jobs. It is sent back once those in hand are saved and released.</summary>
    private sealed record Leave;

    private sealed record Seek;

    private sealed record Beat;

    private sealed record Held(IActorRef Island, int Thread, string[] Problems)
    {
        public required PartProgress Progress { get; set; }

        public bool Started { get; set; }
    }
}
