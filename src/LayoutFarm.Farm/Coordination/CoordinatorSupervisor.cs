using Akka.Event;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Coordination;

/// <summary>
/// The cluster singleton. It runs the <see cref="Coordinator"/> for as long as it holds the store, starts it afresh after
/// any failure, and meanwhile tells users what is wrong.
/// </summary>
internal sealed class CoordinatorSupervisor : ReceiveActor, IWithTimers
{
    /// <summary>Its name among the actors. Nodes find it by this, so it is part of the protocol.</summary>
    public const string ActorName = "steward";

    /// <summary>Long enough for the database to take its lock back from a dead holder.</summary>
    private const int MostRefusals = 20;

    private static readonly TimeSpan CheckEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestRequest = TimeSpan.FromHours(1);

    private readonly ILoggingAdapter _log = Context.GetLogger();
    private readonly JournalStore _store;
    private readonly TimeSpan _checkpointEvery;
    private TaskCompletionSource<object> _outage = new();
    private IActorRef? _coordinator;
    private int _refusals;

    public CoordinatorSupervisor(JournalStore store, TimeSpan checkpointEvery)
    {
        _store = store;
        _checkpointEvery = checkpointEvery;
        Receive<FindScheduler>(request => _coordinator?.Forward(request));
        Receive<IRequest>(request => Answer(request).PipeTo(Sender));
        Receive<JournalFailed>(failed => Close(failed.Cause));
        Receive<Terminated>(_ => _coordinator = null);
        Receive<Check>(_ => Task.Run(store.TryHoldAsync).PipeTo(
            Self, success: held => new Checked(held, null), failure: fault => new Checked(false, fault)));
        Receive<Checked>(Follow);
    }

    public ITimerScheduler Timers { get; set; } = null!;

    protected override void PreStart()
    {
        Context.System.EventStream.Subscribe(Self, typeof(JournalFailed));
        _outage.SetResult(Unavailable("The coordinator is starting."));
        Follow(new Checked(_store.Held, null));
    }

    protected override void PostStop() => _outage.TrySetResult(Unavailable("The coordinator is stopping."));

    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(fault =>
    {
        Close(fault);
        return Directive.Stop;
    });

    private static Status.Failure Unavailable(string why) => new(new FarmException(Refusal.Unavailable, why));

    private Task<object> Answer(IRequest request) => _outage.Task.IsCompleted
        ? _outage.Task
        : Task.WhenAny(_coordinator.Ask(request, LongestRequest), _outage.Task).Unwrap();

    private void Follow(Checked check)
    {
        Timers.StartSingleTimer(nameof(Check), new Check(), CheckEvery);
        _refusals = check is { Held: false, Fault: null } ? _refusals + 1 : 0;
        if (check.Fault is not null)
        {
            Close(check.Fault);
        }
        else if (_refusals == MostRefusals)
        {
            _log.Warning("Another coordinator holds {0}. This node leaves to join it.", _store);
            Context.System.Terminate();
        }
        else if (!check.Held)
        {
            Close($"Waiting for another coordinator to let go of {_store}.");
        }
        else if (_coordinator is null)
        {
            _log.Info("Coordinating from {0}.", _store);
            _outage = new(TaskCreationOptions.RunContinuationsAsynchronously);
            _coordinator = Context.Watch(Context.ActorOf(Props.Create(() => new Coordinator(_checkpointEvery)), "coordinator"));
        }
    }

    private void Close(Exception fault) => Close(_store.Complaint(fault));

    private void Close(string why)
    {
        if (_outage.TrySetResult(Unavailable(why)))
        {
            _log.Warning("{0} Studies wait until it can.", why);
            Context.Stop(_coordinator);
        }
        else
        {
            _outage = new();
            _outage.SetResult(Unavailable(why));
        }
    }

    private sealed record Check;

    private sealed record Checked(bool Held, Exception? Fault);
}
