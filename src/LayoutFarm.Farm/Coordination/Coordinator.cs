using Akka.Event;
using Akka.Persistence;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Coordination;

/// <summary>Keeps the list of studies and answers users. Only running studies stay in memory, each in a child.</summary>
internal sealed class Coordinator : JournalActor, IWithTimers
{
    private static readonly TimeSpan IdleLimit = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Dictionary<string, StudyEntry> _studies = [];
    private readonly Dictionary<string, string?> _rounds = [];
    private readonly Dictionary<string, IActorRef> _loaded = [];
    private readonly IActorRef _scheduler;
    private readonly IActorRef _checkpoints;
    private readonly IActorRef _aggregator;
    private int _loads;

    public Coordinator(TimeSpan checkpointEvery)
    {
        _scheduler = Context.ActorOf(Props.Create(() => new Scheduler(checkpointEvery)), "scheduler");
        _checkpoints = Context.ActorOf(Props.Create(() => new CheckpointActor(_scheduler)), "checkpoints");
        _aggregator = Context.ActorOf(Props.Create(() => new Aggregator()), "aggregator");

        Recover<StudyEntry>(study => _studies[study.Id] = study);
        Recover<RecoveryCompleted>(_ => ResumeRunningStudies());

        Command<FindScheduler>(_scheduler.Forward);
        Command<ICheckpointEvent>(_checkpoints.Forward);
        Command<SubmitStudy>(submit => Load(submit.Id).Forward(submit));
        Command<StudySubmitted>(Accept);
        Command<IStudyRequest>(request => !_studies.ContainsKey(request.Id), request =>
            Refuse(Refusal.NotFound, Suggestion.Unknown(request.Id, "a study of this farm", _studies.Keys)));
        Command<SteerStudy>(Steer);
        Command<GetResults>(request => Load(request.Id).Forward(request));
        Command<GetStudy>(request => Describe([_studies[request.Id]], Sender, farm => farm.Studies[0]));
        Command<GetFarm>(_ => Describe([.. _studies.Values], Sender, farm => farm));
        Command<StudyProgressed>(progress => _studies.ContainsKey(progress.Id), progress =>
        {
            _studies[progress.Id] = _studies[progress.Id] with { Counts = progress.Counts };
            _rounds[progress.Id] = progress.Round;
        });
        Command<StudyEnded>(ended =>
        {
            StudyState state = ended.Cause is null ? StudyState.Finished : StudyState.Failed;
            Change(_studies[ended.Id] with { State = state, Cause = ended.Cause }, ActorRefs.Nobody);
        });
        Command<Unload>(unload =>
        {
            if (_studies.GetValueOrDefault(unload.Id)?.State != StudyState.Running
                && _loaded.Remove(unload.Id, out IActorRef? idle))
            {
                Context.Stop(idle);
            }
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public override string PersistenceId => "coordinator";

    /// <summary>The children share what they know of the work in hand, so none can start afresh alone.</summary>
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Escalate);

    private void ResumeRunningStudies()
    {
        foreach (StudyEntry study in _studies.Values.Where(study => study.State == StudyState.Running))
        {
            Announce(study);
        }
    }

    private void Accept(StudySubmitted submitted)
    {
        (string id, _, Study study) = submitted.Request;
        var entry = new StudyEntry(id, study.Name, DateTime.UtcNow, StudyState.Running, StudyProgress.Start(study).Counts, null);
        _rounds.Remove(id);
        Change(entry, submitted.Client);
    }

    private void Steer(SteerStudy steer)
    {
        StudyEntry study = _studies[steer.Id];
        if (study.After(steer.Action) is { } changed)
        {
            Change(changed, Sender);
        }
        else
        {
            Refuse(Refusal.Conflict, $"Cannot {Keyword.Of(steer.Action)} {study.Id}: it is {Keyword.Of(study.State)}.");
        }
    }

    private void Change(StudyEntry study, IActorRef client) => Persist(study, _ =>
    {
        _studies[study.Id] = study;
        Announce(study);
        Describe([study], client, farm => farm.Studies[0]);
    });

    private void Announce(StudyEntry study)
    {
        Log.Info("Study {0} is {1}. {2}", study.Id, Keyword.Of(study.State), study.Cause ?? "");
        Load(study.Id).Tell(new EnterState(study.State));
    }

    private IActorRef Load(string id)
    {
        Timers.StartSingleTimer(id, new Unload(id), IdleLimit);
        return _loaded.GetValueOrDefault(id) ?? (_loaded[id] =
            Context.ActorOf(Props.Create(() => new StudyActor(id, _checkpoints, _aggregator)), $"study-{++_loads}-{id}"));
    }

    private void Describe(StudyEntry[] studies, IActorRef client, Func<FarmStatus, object> answer)
    {
        (StudyEntry, string?)[] known = [.. studies.Select(study => (study, _rounds.GetValueOrDefault(study.Id)))];
        _scheduler.Ask<BoardView>(new GetBoard(), Patience).PipeTo(client, success: board => answer(FarmStatus.Of(known, board)));
    }

    private void Refuse(Refusal refusal, string message) => Sender.Tell(new Status.Failure(new FarmException(refusal, message)));

    private sealed record Unload(string Id);
}
