using Akka.Persistence;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Planning;

namespace LayoutFarm.Farm.Coordination;

/// <summary>Journals one study's runs, and orders the next round whenever one is complete.</summary>
internal sealed partial class StudyActor : JournalActor
{
    private readonly string _id;
    private readonly IActorRef _orders;
    private StudyLedger _ledger = StudyLedger.Empty;
    private bool _running;
    private Study? _study;
    private Task<StudyProgress>? _planning;
    private RoundProgress? _round;

    /// <param name="id">The study.</param>
    /// <param name="orders">The way to the scheduler.</param>
    /// <param name="aggregator">Answers requests for results.</param>
    public StudyActor(string id, IActorRef orders, IActorRef aggregator)
    {
        _id = id;
        _orders = orders;
        Recover<ILedgerEvent>(Apply);
        Recover<SnapshotOffer>(offer =>
        {
            _ledger = StudyLedger.Of((LedgerSnapshot)offer.Snapshot);
            _runsInSnapshot = _ledger.Runs.Count;
        });

        Command<SubmitStudy>(Revise);
        Command<EnterState>(enter => Enter(enter.State));
        Command<Task<StudyProgress>>(Follow);
        Command<GetResults>(_ => aggregator.Forward(new AggregateResults(Progress(), Stored())));
        Command<StoreRuns>(StoreThenAcknowledge);
    }

    public override string PersistenceId => $"study/{_id}";

    private void Apply(ILedgerEvent change) => _ledger = _ledger.Apply(change, LastSequenceNr);

    private StoredRuns Stored() => StoredRuns.InJournal(_ledger, Context.System, PersistenceId);

    /// <summary>The progress so far, deferred because reading a recovered study takes time.</summary>
    private Func<StudyProgress> Progress()
    {
        StudyProgress? progress = _round?.Progress;
        Study? study = _study;
        StudyBundle bundle = _ledger.Bundle!;
        return () => progress ?? StudyProgress.Start(study ?? StudyFile.Read(bundle));
    }

    private void Revise(SubmitStudy submit)
    {
        var submitted = new StudySubmitted(submit, Sender);
        if (_ledger.Decide(submit.Bundle) is not { } revised)
        {
            _study = submit.Study;
            Context.Parent.Tell(submitted);
            return;
        }

        Persist(revised, _ =>
        {
            Apply(revised);
            Enter(StudyState.Paused);
            _study = submit.Study;
            Context.Parent.Tell(submitted);
        });
    }

    private void Enter(StudyState state)
    {
        if (state != StudyState.Running)
        {
            // Queueing nothing prunes the checkpoints, which a paused study keeps.
            bool over = state is StudyState.Cancelled or StudyState.Finished;
            _orders.Tell(over ? new QueueRuns(_id, [], 0) : new WithdrawRuns(_id));
            _running = false;
            _planning = null;
            _round = null;
        }
        else if (!_running)
        {
            _running = true;
            Plan();
        }
    }

    private void Plan()
    {
        Func<StudyProgress> progress = Progress();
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

        _planning = null;
        if (planned.Exception?.InnerException is { } fault)
        {
            Abandon(fault);
            return;
        }

        // Runs may have been stored while the plan was being made.
        _round = new RoundProgress(planned.Result, _ledger);
        Context.Parent.Tell(_round.Report(_id));
        if (planned.Result.Missing.Count == 0)
        {
            End(StudyState.Finished, null);
        }
        else if (_round.Complete)
        {
            Plan();
        }
        else
        {
            _orders.Tell(new QueueRuns(_id, _round.Missing, _round.Counts.Total));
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
