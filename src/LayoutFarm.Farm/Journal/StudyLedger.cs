using System.Collections.Concurrent;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>A run as the coordinator remembers it. Its layout stays in the journal, in the event of this number.</summary>
internal sealed record LedgerEntry(RunResult Result, RunTiming Timing, long Event);

/// <summary>
/// A study as last submitted, and the figures of every run ever stored for it, whether it still needs them or not.
/// </summary>
internal sealed class StudyLedger
{
    // Reading one layout back reads its whole event. Smaller events make that quicker, and take more rows.
    private const int RunsPerEvent = 500;
    private const int LayoutBytesPerEvent = JournalActor.MostRowBytes / 2;

    private readonly List<StudyEdition> _earlier = [];
    private readonly HashSet<RunKey> _failed = [];
    private ConcurrentDictionary<RunKey, LedgerEntry> _runs = [];

    /// <summary>Null before the first submission, and if the last cannot be read.</summary>
    public StudyEdition? Edition { get; private set; }

    /// <summary>The editions that ran with other revisions of their methods, oldest first.</summary>
    public IReadOnlyList<StudyEdition> Earlier => _earlier;

    /// <summary>Other threads may read it. It only ever grows: where runs are dropped, a new table takes its place.</summary>
    public IReadOnlyDictionary<RunKey, LedgerEntry> Runs => _runs;

    /// <summary>What could not be read since the last submission; null if all could.</summary>
    public string? Damage { get; private set; }

    /// <summary>No event when the submission changes nothing.</summary>
    public StudyRevised? Decide(SubmitStudy submit, IReadOnlyList<ISearchMethod> methods)
    {
        bool outdated = Edition is not null && MethodRevision.Changes(Edition.Revisions, methods) is not null;
        RecipeRecord[] recipes = [.. submit.Study.Cells.Select(cell => RecipeRecord.Of(cell.Recipe))];
        bool same = Edition?.Recipes is not null && Edition.Bundle.Digest() == submit.Bundle.Digest() && Damage is null;
        bool unchanged = same && (outdated ? Edition!.Plan.Final && !submit.Afresh : Retried(recipes).Length == 0);
        return unchanged ? null : new StudyRevised(submit.Bundle, recipes, KeepsEarlier: outdated);
    }

    /// <summary>The first result of a run stands; a repeat is ignored.</summary>
    public RunsStored[] Decide(IEnumerable<RunRecord> runs)
    {
        List<List<RunRecord>> batches = [];
        long bytes = 0;
        foreach (RunRecord run in runs.Where(run => !_runs.ContainsKey(run.Key)).DistinctBy(run => run.Key))
        {
            if (batches is [] || batches[^1].Count == RunsPerEvent || bytes > LayoutBytesPerEvent)
            {
                batches.Add([]);
                bytes = 0;
            }

            batches[^1].Add(run);
            bytes += run.Layout?.Length ?? 0;
        }

        return [.. batches.Select(batch => new RunsStored([.. batch]))];
    }

    public void Apply(object record, long number)
    {
        switch (record)
        {
            case RunsStored stored:
                Add(stored.Runs, number);
                break;
            case StudyRevised revised:
                Revise(revised);
                break;
            case RecipesRecalled recalled:
                Edition = Edition is null ? null : Edition with { Recipes = recalled.Recipes };
                break;
            case RoundsPlanned plan:
                Edition = Edition is null ? null : Edition with { Plan = plan };
                break;
            case UnreadableRecord unreadable:
                Damage = unreadable.Cause;
                Edition = unreadable.Kind == typeof(StudyRevised) || unreadable.Kind == typeof(Chunk) ? null : Edition;
                break;
            default:
                throw new InvalidCastException($"A study has no use for a {record.GetType().Name}.");
        }
    }

    private void Add(RunRecord[] runs, long number)
    {
        foreach (RunRecord run in runs)
        {
            _runs[run.Key] = new LedgerEntry(run.Result, run.Timing, number);
            if (run.Result.Status == RunStatus.Failed)
            {
                _failed.Add(run.Key);
            }
        }
    }

    private void Revise(StudyRevised revised)
    {
        if (revised.KeepsEarlier && Edition is not null)
        {
            _earlier.Add(Edition);
        }

        if (Retried(revised.Recipes ?? []) is [_, ..] retried)
        {
            _failed.ExceptWith(retried);
            _runs = new(_runs.ExceptBy(retried, run => run.Key));
        }

        Edition = new(revised.Bundle, revised.Recipes, RoundsPlanned.None);
        Damage = null;
    }

    /// <summary>The failed runs, but for those that only an earlier edition has.</summary>
    private RunKey[] Retried(RecipeRecord[] recipes)
    {
        HashSet<string> closed = [.. _earlier.SelectMany(edition => edition.Recipes ?? []).Select(recipe => recipe.Key)];
        closed.ExceptWith(recipes.Select(recipe => recipe.Key));
        return [.. _failed.Where(run => !closed.Contains(run.Recipe))];
    }
}
