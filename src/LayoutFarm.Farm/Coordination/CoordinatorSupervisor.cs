using Akka.Event;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;

namespace LayoutFarm.Farm.Coordination;

/// <summary>
/// The cluster singleton. It runs the <see cref="Coordinator"/> for as long as it holds the store, starts it afresh after
/// any failure once the store takes a write, and meanwhile tells users what is wrong.
/// </summary>
internal sealed class CoordinatorSupervisor : ReceiveActor, IWithTimers
{
    public const string ActorName = "supervisor";

    /// <summary>Long enough for the database to take its lock back from a dead holder.</summary>
    private const int MostRefusals = 20;

    private static readonly TimeSpan CheckEvery = TimeSpan.FromSeconds(1);

    private readonly ILoggingAdapter _log = Context.GetLogger();
    private readonly EvictionLog _evictions = new();
    private readonly CoordinatorOptions _options;
    private TaskCompletionSource<object> _outage = new();
    private IActorRef? _coordinator;
    private long _failedBytes;
    private int _refusals;

    public CoordinatorSupervisor(CoordinatorOptions options)
    {
        _options = options;
        Receive<FindScheduler>(request => request.Build != options.Node.Build, request =>
            Sender.Tell(new Dismissal(Dismissal.OtherBuild(request.Build, options.Node.Name, options.Node.Build))));
        Receive<FindScheduler>(request => _coordinator?.Forward(request));
        Receive<IRequest>(Answer);
        Receive<NodeEvicted>(evicted => _evictions.Add(evicted, DateTime.UtcNow));
        Receive<JournalFailed>(failed =>
        {
            _failedBytes = Math.Max(_failedBytes, failed.Bytes);
            Close(Store.Complaint(failed.Cause));
        });
        Receive<Terminated>(_ => _coordinator = null);
        Receive<Check>(_ => CheckStore());
        Receive<Checked>(Follow);
    }

    public static TimeSpan LongestRequest { get; } = TimeSpan.FromHours(1);

    public ITimerScheduler Timers { get; set; } = null!;

    private JournalStore Store => _options.Store;

    protected override void PreStart()
    {
        Context.System.EventStream.Subscribe(Self, typeof(JournalFailed));
        Context.System.EventStream.Subscribe(Self, typeof(NodeEvicted));
        _outage.SetResult(new Status.Failure(Unavailable("The coordinator is starting.")));

        // Taking the lock has tried a write.
        Follow(new Checked(Store.Held, Probed: true, null));
    }

    protected override void PostStop() => _outage.TrySetResult(new Status.Failure(Unavailable("The coordinator is stopping.")));

    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(fault =>
    {
        Close(Store.Complaint(fault));
        return Directive.Stop;
    });

    private static FarmException Unavailable(string why) => new(Refusal.Unavailable, why);

    /// <summary>Adds to every status what only this actor knows.</summary>
    private void Answer(IRequest request)
    {
        string? trouble = Store.Stall ?? _evictions.Trouble(DateTime.UtcNow);
        IReadOnlyList<Eviction> evicted = _evictions.Nodes;
        long evictions = _evictions.Total;
        Task<object> answer = _outage.Task.IsCompleted
            ? _outage.Task
            : Task.WhenAny(_coordinator.Ask(request, LongestRequest), _outage.Task).Unwrap();
        answer.PipeTo(Sender, success: given => given switch
        {
            StudyStatus study => study.Under(trouble),
            FarmStatus farm => farm with
            {
                Studies = [.. farm.Studies.Select(study => study.Under(trouble))],
                Counters = farm.Counters with { Evictions = evictions },
                Evictions = evicted,
                Trouble = trouble,
            },
            _ => given,
        });
    }

    /// <summary>Reading works on a full disk, so only a write can end an outage.</summary>
    private void CheckStore()
    {
        bool probe = _coordinator is null;
        long bytes = _failedBytes;
        Task.Run(async () =>
        {
            bool held = await Store.TryHoldAsync();
            if (held && probe)
            {
                Store.Probe(bytes);
            }

            return new Checked(held, probe, null);
        }).PipeTo(Self, failure: fault => new Checked(Held: false, probe, fault));
    }

    private void Follow(Checked check)
    {
        Timers.StartSingleTimer(nameof(Check), new Check(), CheckEvery);
        _refusals = check is { Held: false, Fault: null } ? _refusals + 1 : 0;
        if (check.Fault is not null)
        {
            Close(Store.Complaint(check.Fault));
        }
        else if (_refusals == MostRefusals)
        {
            _log.Warning("Another coordinator holds {0}. This node leaves to join it.", Store);
            Context.System.Terminate();
        }
        else if (!check.Held)
        {
            Close(Unavailable($"Waiting for another coordinator to let go of {Store}."));
        }
        else if (_coordinator is null && check.Probed)
        {
            _log.Info("Coordinating from {0}.", Store);
            _failedBytes = 0;
            _outage = new(TaskCreationOptions.RunContinuationsAsynchronously);
            _coordinator = Context.Watch(Context.ActorOf(Props.Create(() => new Coordinator(_options)), "coordinator"));
        }
    }

    private void Close(FarmException why)
    {
        if (_outage.TrySetResult(new Status.Failure(why)))
        {
            _log.Warning("{0} Studies wait until it can.", why.Message);
            Context.Stop(_coordinator);
        }
        else
        {
            _outage = new();
            _outage.SetResult(new Status.Failure(why));
        }
    }

    private sealed record Check;

    private sealed record Checked(bool Held, bool Probed, Exception? Fault);
}
