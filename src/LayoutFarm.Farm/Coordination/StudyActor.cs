using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Coordination;

/// <summary>Journals one study's runs, and orders the next round whenever one is complete.</summary>
internal sealed partial class StudyActor : JournalActor
{
    public const string IdPrefix = "study/";

    private readonly string _id;
    private readonly StudyEntry? _listed;
    private readonly IReadOnlyList<ISearchMethod> _methods;
    private readonly bool _allowsPrograms;
    private readonly IActorRef _orders;
    private readonly StudyLedger _ledger = new();
    private bool _running;
    private string _owner = Person.Administrator.Name;
    private int _priority;
    private Study? _study;
    private Task<StudyProgress>? _planning;
    private RoundProgress? _round;

    /// <param name="id">The study.</param>
    /// <param name="listed">What the coordinator's list says of it; null before its first submission.</param>
    /// <param name="options">The journal and the methods.</param>
    /// <param name="orders">The way to the scheduler.</param>
    /// <param name="aggregator">Answers requests for results.</param>
    public StudyActor(string id, StudyEntry? listed, CoordinatorOptions options, IActorRef orders, IActorRef aggregator)
        : base(options.Store)
    {
        _id = id;
        _listed = listed;
        _methods = options.Methods;
        _allowsPrograms = options.AllowsPrograms;
        _orders = orders;
        HoldCommandsWhileOpening();
        Command<SubmitStudy>(Review);
        Command<Submission>(Revise);
        Command<Status.Failure>(failedReview => Sender.Tell(failedReview));
        Command<Loss[]>(Lose);
        Command<EnterState>(enter =>
        {
            (_owner, _priority) = (enter.Owner, enter.Priority);
            Enter(enter.State);
        });
        Command<Task<StudyProgress>>(Follow);
        Command<GetResults>(request => Aggregate(request, aggregator));
        Command<StoreRuns>(StoreThenAcknowledge);
        Command<InspectStudy>(_ => Context.Parent.Forward(new DescribeStudy(id)));
        Command<UnloadStudy>(unload => Context.Parent.Tell(new StudyIdle(unload.Id)));
        Command<CloseStudy>(_ => Close());
    }

    public override string PersistenceId => IdPrefix + _id;

    /// <summary>How many runs the list says that it ended with, if it has.</summary>
    private long? FinishedRuns => _listed?.State == StudyState.Finished ? _listed.Counts.Done : null;

    /// <summary>The scheduler's order for a study that is not running. Queueing nothing prunes the checkpoints.</summary>
    public static object Halt(string id, StudyState state) =>
        state is StudyState.Cancelled or StudyState.Finished ? new QueueRuns(id, [], 0) : new WithdrawRuns(id);

    /// <summary>Why a study cannot go on after these changes to its methods, and what can be done.</summary>
    public static string CannotGoOn(string changes) => $"{changes}, and new runs would not compare with the old. "
        + "\"results\" fetches the old ones, and submitting the study again runs it afresh.";

    protected override void Apply(object record)
    {
        _ledger.Apply(record, LastSequenceNr);
        _round?.Count((record as RunsStored)?.Runs ?? []);
    }

    private StoredRuns Stored()
    {
        IActorRef self = Self;
        return StoredRuns.InJournal(_ledger, Database, PersistenceId, losses => self.Tell(losses));
    }

    /// <summary>The progress so far, deferred because reading a recovered study takes time.</summary>
    private Func<StudyProgress> Progress(StudyEdition edition)
    {
        bool present = edition == _ledger.Edition;
        StudyProgress? progress = present ? _round?.Progress : null;
        Study? study = present ? _study : null;
        return () => progress ?? StudyProgress.Start(study ?? edition.Read(_methods), edition.Plan);
    }

    private void Aggregate(GetResults request, IActorRef aggregator)
    {
        StudyEdition? edition = request.Earlier is { } number ? _ledger.Earlier.GetValueOrDefault(number)
            : _ledger.EditionIsStale ? null
            : _ledger.Edition;
        if (edition?.Recipes is not null)
        {
            string? flaw = _ledger.Damage ?? (request.Earlier is null ? _ledger.CodeChange : null);
            aggregator.Forward(new AggregateResults(_id, edition, Progress(edition), Stored(), flaw));
            return;
        }

        string kept = $"{_id} keeps {Figure.Count(_ledger.EarlierCount, "earlier edition")}, numbered from 1.";
        Sender.Tell(new Status.Failure(request.Earlier < 1 || request.Earlier > _ledger.EarlierCount
            ? new FarmException(Refusal.NotFound, kept)
            : new FarmException(Refusal.Conflict, $"{_id}: {_ledger.Damage ?? "That edition was lost to damage."}")));
    }

    private void Enter(StudyState state)
    {
        if (state != StudyState.Running)
        {
            _orders.Tell(Halt(_id, state));
            _running = false;
            _planning = null;
            _round = null;
        }
        else if (_ledger.Damage is { } damage)
        {
            End(StudyState.Failed, damage);
        }
        else if (!_running)
        {
            _running = true;
            Plan();
        }
        else if (_round is not null)
        {
            // Submitting a running study again replaces its entry, which then knows nothing of the round.
            Context.Parent.Tell(_round.Report(_id));
            _orders.Tell(new SetPriority(_id, _priority));
        }
    }

    private void Plan()
    {
        Func<StudyProgress> progress = Progress(_ledger.Edition!);
        StoredRuns stored = Stored();
        IActorRef self = Self;
        _planning = DedicatedThread.Run(() => progress().Advance(stored));
        _planning.ContinueWith(planned => self.Tell(planned), TaskScheduler.Default);
    }

    private void Follow(Task<StudyProgress> planned)
    {
        if (planned != _planning)
        {
            return;
        }

        if (planned.Exception?.InnerException is { } fault)
        {
            Abandon(fault);
            return;
        }

        RoundsAdded plan = planned.Result.Plan with { Submission = _ledger.Edition!.Submission };
        RoundsAdded recorded = _ledger.Edition.Plan;
        bool news = plan.Rounds.Length > recorded.Rounds.Length || (plan.Final && !recorded.Final);
        Store(news ? [plan] : [], () => Begin(planned.Result));
    }

    private void Begin(StudyProgress progress)
    {
        // Runs may have been stored while the plan was being made.
        _planning = null;
        _round = new RoundProgress(progress, _ledger);
        Context.Parent.Tell(_round.Report(_id));
        if (_ledger.CodeChange is { } change)
        {
            End(StudyState.Failed, change);
        }
        else if (progress.Missing.Count == 0)
        {
            End(StudyState.Finished, null);
        }
        else if (_round.Complete)
        {
            Plan();
        }
        else if (progress.Missing.Any(run => run.Recipe.IsOutdated))
        {
            End(StudyState.Failed, CannotGoOn(MethodRevision.Changes(progress.Study)!));
        }
        else if (!_allowsPrograms && progress.Missing.Any(run => run.Recipe.Program is not null))
        {
            End(StudyState.Failed, $"{CoordinatorOptions.NoPrograms} Resume it on such a one.");
        }
        else
        {
            _orders.Tell(_round.Order(_id) with { Owner = _owner, Priority = _priority });
        }
    }

    private void Abandon(Exception fault)
    {
        if (fault is FarmException { Refusal: Refusal.Unavailable })
        {
            Fail(fault);
        }
        else
        {
            End(StudyState.Failed, fault.Message);
        }
    }

    private void End(StudyState state, string? cause)
    {
        Enter(state);
        Context.Parent.Tell(new StudyEnded(_id, cause));
    }
}
