using Akka.Persistence;
using LayoutFarm.Formats;

namespace LayoutFarm.Farm;

/// <summary>Journals one study's runs, and orders the next round whenever one is complete.</summary>
internal sealed class StudyActor : JournalActor
{
    // Snapshots grow with the study, so they come at growing distances. Closer ones cost writes, and shorten a recovery.
    private const int FewestRunsPerSnapshot = 2_000;
    private const int MostReplayedPart = 8;

    private readonly string _id;
    private readonly IActorRef _orders;
    private readonly List<(StoreRuns Request, IActorRef Scheduler)> _unwritten = [];
    private Ledger _ledger = Ledger.Empty;
    private int _runsInSnapshot;
    private bool _writing;
    private bool _running;
    private Study? _study;
    private Task<StudyCourse>? _planning;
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
            _ledger = Ledger.Of((LedgerSnapshot)offer.Snapshot);
            _runsInSnapshot = _ledger.Runs.Count;
        });

        Command<Submit>(Revise);
        Command<Enter>(enter => Enter(enter.State));
        Command<Task<StudyCourse>>(Follow);
        Command<GetResults>(_ => aggregator.Forward(new Aggregate(Course(), Stored())));
        Command<StoreRuns>(request =>
        {
            _unwritten.Add((request, Sender));
            Write();
        });
    }

    public override string PersistenceId => $"study/{_id}";

    private void Apply(ILedgerEvent change) => _ledger = _ledger.Apply(change, LastSequenceNr);

    private StoredRuns Stored() => StoredRuns.InJournal(_ledger, Context.System, PersistenceId);

    /// <summary>The course so far, deferred because reading a recovered study takes time.</summary>
    private Func<StudyCourse> Course()
    {
        StudyCourse? course = _round?.Course;
        Study? study = _study;
        StudyBundle bundle = _ledger.Bundle!;
        return () => course ?? StudyCourse.Start(study ?? StudyFile.Read(bundle));
    }

    private void Revise(Submit submit)
    {
        var submitted = new Submitted(submit, Sender);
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
            // Wanting nothing prunes the checkpoints, which a paused study keeps.
            _orders.Tell(state is StudyState.Cancelled or StudyState.Finished ? new Want(_id, [], 0) : new Withdraw(_id));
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
        Func<StudyCourse> course = Course();
        StoredRuns stored = Stored();
        IActorRef self = Self;
        _planning = OwnThread.Run(() => course().Advance(stored));
        _planning.ContinueWith(planned => self.Tell(planned), TaskScheduler.Default);
    }

    private void Follow(Task<StudyCourse> planned)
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
            _orders.Tell(new Want(_id, _round.Missing, _round.Tally.Total));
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
        Context.Parent.Tell(new Ended(_id, cause));
    }

    /// <summary>One write at a time: whatever arrives meanwhile makes the next batch.</summary>
    private void Write()
    {
        if (_writing || _unwritten.Count == 0)
        {
            return;
        }

        (StoreRuns Request, IActorRef Scheduler)[] batch = [.. _unwritten];
        _unwritten.Clear();
        _writing = true;
        if (_ledger.Decide(batch.SelectMany(waiting => waiting.Request.Runs)) is [_, ..] events)
        {
            PersistAllAsync(events, stored =>
            {
                Apply(stored);
                _round?.Count(stored.Runs);
            });
        }

        DeferAsync(new JobsStored([.. batch.Select(waiting => waiting.Request.Job)]), receipt =>
        {
            batch[^1].Scheduler.Tell(receipt);
            _writing = false;
            AfterWrite();
        });
    }

    private void AfterWrite()
    {
        if (_round is not null && _planning is null)
        {
            Context.Parent.Tell(_round.Report(_id));
            if (_round.Complete)
            {
                Plan();
            }
        }

        if (_ledger.Runs.Count - _runsInSnapshot >= Math.Max(FewestRunsPerSnapshot, _runsInSnapshot / MostReplayedPart))
        {
            _runsInSnapshot = _ledger.Runs.Count;
            SaveSnapshot(_ledger.Snapshot());
        }

        Write();
    }
}
