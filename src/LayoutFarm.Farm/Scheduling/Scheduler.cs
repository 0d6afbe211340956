using System.Diagnostics;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Transport;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>Connects the <see cref="JobBoard"/> with workers and studies.</summary>
internal sealed class Scheduler : ChunkingActor
{
    // How long results wait for the runs under way to save themselves. Longer includes slower ones, and answers later.
    private static readonly TimeSpan SavePatience = TimeSpan.FromSeconds(3);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Dictionary<string, IActorRef> _workers = [];
    private readonly Dictionary<string, IActorRef> _studies = [];
    private readonly List<PendingSave> _saves = [];
    private readonly JobBoard _board;

    public Scheduler(TimeSpan checkpointEvery, TimeSpan patience)
    {
        _board = new JobBoard(Random.Shared.NextInt64(1L << 62), checkpointEvery) { LongestSilence = patience.TotalSeconds };
        Receive<GetBoard>(_ => Sender.Tell(_board.View()));
        Receive<FindScheduler>(_ => Sender.Tell(new HeartbeatReply(_board.LastJob)));
        Change<FetchProblem>(fetch => _board.Fetch(Worker, fetch));
        Change<Heartbeat>(Hear);
        Change<PieceArrived>(_ => _board.HearPiece(Worker));
        Change<WorkerLeaving>(_ => _board.Drop(Worker));
        Change<RemoveWorker>(Remove);
        Change<Tick>(_ => PassSecond());
        Change<SetPriority>(_board.Prioritise);
        Change<WithdrawRuns>(withdraw => _board.Withdraw(withdraw.Study));
        Change<QueueRuns>(order =>
        {
            _studies[order.Study] = Sender;
            _board.Queue(order);
        });
        Change<SaveRuns>(save => _saves.Add(new(Sender, save.Study, _board.SaveRuns(save.Study), _clock.Elapsed + SavePatience)));
        Change<StopRuns>(_ => _saves.Add(new(Sender, null, _board.StopRuns(), TimeSpan.MaxValue)));
        Change<JobDone>(done => _board.HandIn(Worker, done));
        Change<JobsAcknowledged>(stored => Keep(stored.Jobs.Select(_board.Stored)));
        Change<CheckpointPiece>(piece => Keep([_board.Save(piece)]));
    }

    /// <summary>The sender's path, which also tells one incarnation of a worker from the next.</summary>
    private string Worker => Sender.Path.ToSerializationFormat();

    protected override void PreStart() => Timers.StartPeriodicTimer(nameof(Tick), new Tick(), TimeSpan.FromSeconds(1));

    private static void Keep(IEnumerable<ICheckpointEvent?> changes)
    {
        foreach (ICheckpointEvent change in changes.OfType<ICheckpointEvent>())
        {
            Context.Parent.Tell(change);
        }
    }

    /// <summary>Handles a message that changes the board, and posts whatever follows from that.</summary>
    private void Change<T>(Action<T> change) => Receive<T>(message =>
    {
        change(message);
        _board.Dispatch();
        while (_board.Outbox.TryDequeue(out (string Worker, IFarmData Message) letter))
        {
            Post(_workers.GetValueOrDefault(letter.Worker, ActorRefs.Nobody), letter.Message);
        }

        while (_board.ToStore.TryDequeue(out StoreRuns? runs))
        {
            _studies[runs.Study].Tell(runs);
        }

        while (_board.Notes.TryDequeue(out WorkerNote? note))
        {
            Context.System.EventStream.Publish(note);
        }

        AnswerSaves();
    });

    /// <summary>The answer takes the way of the checkpoints, so it comes only once they are stored.</summary>
    private void AnswerSaves()
    {
        foreach (PendingSave save in _saves.FindAll(save => save.IsOver(_clock.Elapsed)))
        {
            _saves.Remove(save);
            Context.Parent.Tell(new ReadCheckpoints(save.Study), save.Asker);
        }
    }

    private void Hear(Heartbeat heartbeat)
    {
        _workers[Worker] = Sender;
        _board.Hear(Worker, heartbeat);
    }

    private void PassSecond()
    {
        _board.Tick(_clock.Elapsed);
        foreach (string gone in _workers.Keys.Except(_board.Workers.Keys).ToList())
        {
            _workers.Remove(gone);
        }
    }

    private void Remove(RemoveWorker request)
    {
        WorkerLoad[] named = [.. _board.Workers.Values.Where(worker => worker.Latest.DialsOut && worker.Node == request.Node)];
        foreach (WorkerLoad worker in named)
        {
            if (request.Leave)
            {
                _board.Outbox.Enqueue((worker.Path, new Dismissal()));
            }
            else
            {
                _board.Drop(worker.Path, "is down");
            }
        }

        Sender.Tell(request);
    }

    private sealed record Tick;

    private sealed record PendingSave(IActorRef Asker, string? Study, Job[] Jobs, TimeSpan Until)
    {
        public bool IsOver(TimeSpan now) => now > Until || !Jobs.Any(job => job.OwesCheckpoint);
    }
}
