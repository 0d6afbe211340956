using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Farm.Coordination;

// Reading a study's journal. One of version 1 is brought up to date, and one that is damaged fails alone.
internal sealed partial class StudyActor
{
    private bool _opening;

    protected override void OnReplayed()
    {
        StudyEdition? edition = _ledger.Edition;
        if (edition is null || (edition.Recipes is { } recipes && recipes.All(recipe => recipe.Samples == 0)
            && !MethodRevision.AnyDiffers(edition.Revisions, _methods)))
        {
            Opened(outdated: null);
            return;
        }

        _opening = true;
        StoredRuns stored = Stored();
        DedicatedThread.Run(() => Recall(edition, stored)).PipeTo(Self, failure: fault => new Recalled([], null, fault));
    }

    protected override void OnRecoveryFailure(Exception reason, object? message = null)
    {
        Exception cause = reason.GetBaseException();
        if (Database.IsDamage(cause))
        {
            Context.Parent.Tell(new StudyUnreadable(_id, Database.Complaint(cause).Message));
        }
        else if (message is not null)
        {
            Context.Parent.Tell(new StudyUnreadable(_id, $"Its journal cannot be read: {cause.Message.TrimEnd('.')}."));
        }
        else
        {
            base.OnRecoveryFailure(reason, message);
        }
    }

    private void HoldCommandsWhileOpening()
    {
        Command<Recalled>(Upgrade);
        Command<object>(_ => _opening, _ => Stash.Stash());
    }

    /// <summary>Only its problems show whether a change to a method or to the draws concerns a study.</summary>
    private Recalled Recall(StudyEdition edition, StoredRuns stored)
    {
        Study today = StudyFile.ReadStored(edition.Bundle(), _methods);
        ILedgerEvent[] events = edition.Recipes is null ? VersionOneStudy.Recall(today, stored, FinishedRuns) : [];
        edition = events is [RecipesRecalled recalled, ..] ? edition with { Recipes = recalled.Recipes } : edition;
        return new(events, MethodRevision.Changes(edition.Restore(today)), null);
    }

    private void Upgrade(Recalled recalled)
    {
        Exception? fault = recalled.Fault?.GetBaseException();
        if (fault is FarmException { Refusal: Refusal.Unavailable })
        {
            Fail(fault);
            return;
        }

        if (fault is not null && _ledger.Edition!.Recipes is null)
        {
            _ledger.Apply(new Loss(RowRange.None, fault.Message), LastSequenceNr);
        }

        Store(recalled.Events, () =>
        {
            _opening = false;
            Opened(recalled.Outdated);
            Stash.UnstashAll();
        });
    }

    private void Opened(string? outdated)
    {
        if (_ledger.Edition is { Recipes: not null } edition)
        {
            Context.Parent.Tell(new StudyOpened(_id, edition.Revisions, _ledger.EarlierCount, edition.Id, outdated));
        }

        // Rows that went missing before they had an extent leave no other trace.
        bool endsEarly = _ledger.Edition is null ? _listed is not null : FinishedRuns is not null && !_ledger.Edition.Plan.Final;
        Lose(endsEarly ? [new Loss(RowRange.None, "Its records end before the list of studies says that they do.")] : []);
    }

    private void Lose(Loss[] losses)
    {
        foreach (Loss loss in losses)
        {
            _ledger.Apply(loss, LastSequenceNr);
        }

        if (_ledger.Damage is { } damage)
        {
            End(StudyState.Failed, damage);
        }
    }

    private sealed record Recalled(ILedgerEvent[] Events, string? Outdated, Exception? Fault);
}
