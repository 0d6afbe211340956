using Akka.Event;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Coordination;

/// <summary>Keeps the list of studies and answers users.</summary>
internal sealed partial class Coordinator : JournalActor, IWithTimers
{
    public const string Writer = "coordinator";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    // How long a status waits for the check of a large store at the start. Longer spares more from a stale "finished".
    private static readonly TimeSpan CheckPatience = TimeSpan.FromSeconds(5);

    private readonly Dictionary<string, StudyEntry> _studies = [];
    private readonly Dictionary<string, string?> _rounds = [];
    private readonly Dictionary<string, string?> _outdated = [];
    private readonly Dictionary<string, double> _saved = [];
    private readonly CoordinatorOptions _options;
    private readonly IActorRef _scheduler;
    private readonly IActorRef _checkpoints;
    private readonly IActorRef _aggregator;
    private Task _checked = Task.CompletedTask;

    public Coordinator(CoordinatorOptions options)
        : base(options.Store)
    {
        _options = options;
        _scheduler = Context.ActorOf(Props.Create(() => new Scheduler(options.CheckpointEvery, options.Patience)), "scheduler");
        _checkpoints = Context.ActorOf(Props.Create(() => new CheckpointActor(options.Store, _scheduler)), "checkpoints");
        _aggregator = Context.ActorOf(Props.Create(() => new Aggregator(_scheduler)), "aggregator");

        Command<FindScheduler>(_scheduler.Forward);
        Command<StopRuns>(_scheduler.Forward);
        Command<RemoveWorker>(_scheduler.Forward);
        Command<WorkSaved>(saved => _saved[saved.Study] = saved.Runs);
        Command<ReadCheckpoints>(_checkpoints.Forward);
        Command<CheckpointSaved>(saved => !KeepsCheckpoints(saved.Study), _ => { });
        Command<ICheckpointEvent>(_checkpoints.Forward);

        KnowPeople();
        Command<SubmitStudy>(submit => _erasing.Contains(submit.Id), submit =>
            Refuse(Refusal.Unavailable, $"{submit.Id} is still being deleted."));
        Command<SubmitStudy>(submit => submit.Study.HasPrograms && !options.AllowsPrograms, submit =>
            Refuse(Refusal.Forbidden, $"{submit.Study.Name} is refused. {CoordinatorOptions.NoPrograms}"));
        Command<SubmitStudy>(submit =>
        {
            _claims.TryAdd(submit.Id, submit.By.Name);
            Relay(submit.Id, submit);
        });
        Command<IStudyRequest>(request => !_studies.ContainsKey(request.Id), request =>
            Refuse(Refusal.NotFound, Suggestion.Unknown(request.Id, "a study of this farm", _studies.Keys)));
        Command<IRequest>(request => request is GetStudy or GetFarm && !_checked.IsCompleted, request =>
            _checked.PipeTo(Self, Sender, success: () => request));
        Command<IStudyRequest>(
            request => request is GetStudy or SteerStudy { Action: StudyAction.Resume } && MayBeOutdated(_studies[request.Id]),
            InspectFirst);
        Command<Inspected>(inspected =>
        {
            _outdated.TryAdd(inspected.Request.Id, null);
            Self.Forward(inspected.Request);
        });
        Command<SteerStudy>(Steer);
        Command<DeleteStudy>(Delete);
        Command<GetResults>(request => Relay(request.Id, request));
        Command<InspectStudy>(request => Relay(request.Id, request));
        Command<GetStudy>(request => Describe(request.Id, Sender));
        Command<DescribeStudy>(request => Describe(request.Id, Sender));
        Command<GetFarm>(_ => Describe([.. _studies.Values], Sender, farm => farm));

        Command<StudySubmitted>(submitted => _erasing.Contains(submitted.Entry.Id), submitted =>
            Describe(submitted.Entry.Id, submitted.Client));
        Command<StudySubmitted>(Enlist);
        Command<StudyOpened>(NoteRevisions);
        Command<StudyProgressed>(progress => _studies.ContainsKey(progress.Id), progress =>
        {
            _studies[progress.Id] = _studies[progress.Id] with { Counts = progress.Counts, Failures = progress.Failures };
            _rounds[progress.Id] = progress.Round;
        });
        Command<StudyEnded>(ended => End(ended.Id, ended.Cause));
        Command<StudyUnreadable>(Abandon);
        Command<UnloadStudy>(unload => _loaded.GetValueOrDefault(unload.Id)?.Actor.Tell(unload));
        Command<StudyIdle>(Unload);
        Command<Erasure>(EndErasure);
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public override string PersistenceId => Writer;

    /// <summary>The children share what they know of the work in hand, so none can start afresh alone.</summary>
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Escalate);

    protected override void Apply(object record)
    {
        if (record is StudyEntry study)
        {
            // The record of an earlier erasure's end may have been lost.
            _erasing.Remove(study.Id);
            _studies[study.Id] = study;
        }
        else if (record is StudyDeleted deleted)
        {
            Forget(deleted);
        }
        else if (record is Loss { Salvaged: false } loss)
        {
            Log.Warning("The list of studies is damaged. {0} Named tokens from before then must be made again.", loss.Cause);
        }

        _tokens.Apply(record);
    }

    protected override void OnReplayed()
    {
        foreach (string id in Unlisted())
        {
            const string Cause = "Its entry in the list of studies is missing, but not its runs. Resume it.";
            _studies[id] = new StudyEntry(id, id, DateTime.UtcNow, StudyState.Failed, new RunCounts(0), Cause);
        }

        string[] resting = [.. _studies.Values.Where(study => study.State != StudyState.Running).Select(study => study.Id)];
        _checked = Task.WhenAny(CheckAsync(resting, Self), Task.Delay(CheckPatience));
        foreach (string id in _erasing)
        {
            Erase(id, ActorRefs.Nobody);
        }

        foreach (StudyEntry study in _studies.Values)
        {
            if (study.State == StudyState.Running)
            {
                Announce(study, by: null);
            }
            else if (study.State == StudyState.Paused && MayBeOutdated(study))
            {
                Load(study.Id);
            }
        }
    }

    private string[] Unlisted() => [.. Database.Read(table => table.Extents())
        .Where(extent => extent.Count > 0)
        .Select(extent => extent.Writer)
        .Where(writer => writer.StartsWith(StudyActor.IdPrefix, StringComparison.Ordinal))
        .Select(writer => writer[StudyActor.IdPrefix.Length..])
        .Except([.. _studies.Keys, .. _erasing])];

    private bool KeepsCheckpoints(string id) =>
        _studies.GetValueOrDefault(id) is { State: not (StudyState.Cancelled or StudyState.Finished) };

    /// <summary>Whether the study's journal must be read to tell. An entry of version 1 does not even name its methods.</summary>
    private bool MayBeOutdated(StudyEntry study) => !_outdated.ContainsKey(study.Id)
        && MethodRevision.AnyDiffers(study.Revisions ?? VersionOneStudy.Revisions, _options.Methods);

    private string? Changes(StudyEntry study) => _outdated.GetValueOrDefault(study.Id);

    private void NoteRevisions(StudyOpened opened)
    {
        _outdated[opened.Id] = opened.Outdated;
        if (_studies.TryGetValue(opened.Id, out StudyEntry? study)
            && (study.Revisions?.SequenceEqual(opened.Revisions) != true || (study.Edition ?? "") != opened.Edition))
        {
            Store([study with { Revisions = opened.Revisions, Earlier = opened.Earlier, Edition = opened.Edition }], () => { });
        }
    }

    private void Enlist(StudySubmitted submitted)
    {
        StudyEntry study = submitted.Entry;
        _outdated[study.Id] = submitted.Outdated;
        _rounds.Remove(study.Id);
        int priority = submitted.Request.Priority ?? _studies.GetValueOrDefault(study.Id)?.Priority ?? 0;
        Change(study with { Owner = OwnerOf(study.Id), Priority = priority }, submitted.Client, submitted.Request.By);
    }

    private void Steer(SteerStudy steer)
    {
        StudyEntry study = _studies[steer.Id];
        if (study.After(steer.Action) is not { } changed)
        {
            Refuse(Refusal.Conflict, $"Cannot {Keyword.Of(steer.Action)} {study.Id}: it is {Keyword.Of(study.State)}.");
        }
        else if (changed.State == StudyState.Running && study.State != StudyState.Running && Changes(study) is { } changes)
        {
            Refuse(Refusal.Conflict, $"Cannot resume {study.Id}: {StudyActor.CannotGoOn(changes)}");
        }
        else
        {
            Change(changed, Sender, steer.By);
        }
    }

    private void End(string id, string? cause)
    {
        StudyState state = cause is null ? StudyState.Finished : StudyState.Failed;
        if (_studies.TryGetValue(id, out StudyEntry? study) && (study.State, study.Cause) != (state, cause))
        {
            Change(study with { State = state, Cause = cause }, ActorRefs.Nobody, by: null);
        }
    }

    private void Change(StudyEntry study, IActorRef client, Person? by) => Store([study with { Changed = DateTime.UtcNow }], () =>
    {
        Announce(study, by);
        Describe(study.Id, client);
    });

    private void Announce(StudyEntry study, Person? by)
    {
        Log.Info("Study {0} is {1}. {2} {3}", study.Id, Keyword.Of(study.State), Whose(study.OwnerName, by), study.Cause ?? "");
        if (study.State == StudyState.Running || _loaded.ContainsKey(study.Id))
        {
            Load(study.Id).Actor.Tell(new EnterState(study.State, study.OwnerName, study.Priority));
        }
        else
        {
            _checkpoints.Tell(StudyActor.Halt(study.Id, study.State));
        }
    }

    private void Describe(string id, IActorRef client)
    {
        if (_studies.TryGetValue(id, out StudyEntry? study))
        {
            Describe([study], client, farm => farm.Studies[0]);
        }
        else
        {
            client.Tell(new Status.Failure(new FarmException(Refusal.NotFound, $"{id} has been deleted.")));
        }
    }

    private void Describe(StudyEntry[] studies, IActorRef client, Func<FarmStatus, object> answer)
    {
        KnownStudy[] known = [.. studies.Select(study =>
            new KnownStudy(study, _rounds.GetValueOrDefault(study.Id), Changes(study), _saved.GetValueOrDefault(study.Id)))];
        _scheduler.Ask<BoardView>(new GetBoard(), Patience).PipeTo(client, success: board => answer(FarmStatus.Of(known, board)));
    }

    private void Refuse(Refusal refusal, string message) => Sender.Tell(new Status.Failure(new FarmException(refusal, message)));
}
