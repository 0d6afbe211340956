using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Security.Cryptography;
using LayoutFarm.Farm.Messages;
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

    private readonly Dictionary<int, StudyEdition> _earlier = [];

    // The runs that a submission may repeat, each with the digest of the only program for which it holds.
    private readonly Dictionary<RunKey, string> _provisional = [];
    private readonly Dictionary<(string Program, string Node), string> _workerCode = [];
    private readonly List<Loss> _losses = [];
    private readonly HashSet<RowRange> _madeGood = [];
    private ConcurrentDictionary<RunKey, LedgerEntry> _runs = [];
    private long _lastRuns;

    /// <summary>The last that can be read; null if there is none.</summary>
    public StudyEdition? Edition { get; private set; }

    /// <summary>Whether the rounds show that a later submission than <see cref="Edition"/> has been lost.</summary>
    public bool EditionIsStale { get; private set; }

    /// <summary>How many editions have been replaced, or ran with other revisions of their methods.</summary>
    public int EarlierCount { get; private set; }

    /// <summary>Those editions by their numbers, from 1 for the oldest. One that was lost to damage is absent.</summary>
    public IReadOnlyDictionary<int, StudyEdition> Earlier => _earlier;

    /// <summary>The key of every recipe that it has had.</summary>
    public ImmutableHashSet<string> RecipeKeys { get; private set; } = [];

    /// <summary>Other threads may read it. It only ever grows: where runs are dropped, a new table takes its place.</summary>
    public IReadOnlyDictionary<RunKey, LedgerEntry> Runs => _runs;

    /// <summary>What has been lost, and not been made good by a submission since; null if nothing.</summary>
    public string? Damage => _losses is [var first, ..] ? Damaged(first.Cause) : null;

    /// <summary>Says so if a worker's own code for a program has changed since the last submission; else null.</summary>
    public string? CodeChange { get; private set; }

    public static string Damaged(string cause) =>
        $"Its journal is damaged. {cause} Submitting the study again repeats the runs that are lost.";

    /// <summary>Whether a submission would take the place of another study, which it may only when told to.</summary>
    public bool WouldReplace(Submission submission) => Edition?.Recipes is not null && !EditionIsStale && !submission.Grows;

    /// <summary>No event when the submission changes nothing.</summary>
    public StudyRevised? Decide(Submission submission)
    {
        bool settled = submission.Outdated is null
            ? Retried(submission.Recipes) is [] && !StoppedShort(submission)
            : Edition!.Plan.Final && !submission.Request.Afresh;
        if (submission.SameFiles && Damage is null && settled)
        {
            return null;
        }

        return new(submission.Request.Bundle, submission.Recipes, submission.Displaces)
        {
            Edition = submission is { SameQuestion: true, Displaces: false }
                ? Edition!.Id
                : RandomNumberGenerator.GetHexString(16, lowercase: true),
            Earlier = EarlierCount + (submission.Displaces ? 1 : 0),
            MadeGood = [.. _losses.Select(loss => loss.Rows)],
            Unfinished = submission.Unfinished,
        };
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
            bytes += (run.Layout?.Length ?? 0) + (run.Front?.Sum(member => member.Length) ?? 0);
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
                Revise(revised, number);
                break;
            case RecipesRecalled recalled:
                Edition = Edition is null ? null : Edition with { Recipes = recalled.Recipes };
                RecipeKeys = RecipeKeys.Union(recalled.Recipes.Select(recipe => recipe.Key));
                break;
            case RoundsAdded plan:
                EditionIsStale |= plan.Submission is { } submission && submission != Edition?.Submission;
                Edition = Edition is null || EditionIsStale ? Edition : Edition with { Plan = plan };
                break;
            case Loss loss:
                Lose(loss);
                break;
            default:
                throw new InvalidCastException($"A study has no use for a {record.GetType().Name}.");
        }
    }

    private void Add(RunRecord[] runs, long number)
    {
        _lastRuns = number;
        foreach (RunRecord run in runs)
        {
            _runs[run.Key] = new LedgerEntry(run.Result, run.Timing, number);
            if ((run.Result.Status == RunStatus.Failed ? OutsideProgram.NoDigest : run.HoldsFor) is { } program)
            {
                _provisional[run.Key] = program;
            }

            NoteCode(run);
        }
    }

    private void NoteCode(RunRecord run)
    {
        if (run.WorkerCode is { } code && Edition?.Recipes?.FirstOrDefault(one => one.Key == run.Key.Recipe) is { } recipe
            && !_workerCode.TryAdd((recipe.Method, run.Timing.Node), code)
            && _workerCode[(recipe.Method, run.Timing.Node)] != code)
        {
            CodeChange = $"The code of {recipe.Method} changed on {run.Timing.Node} during the study, so its runs do not "
                + "compare. Submitting the study again repeats them.";
        }
    }

    /// <summary>A loss may also come to light long after the replay, when a layout is read.</summary>
    private void Lose(Loss loss)
    {
        if (_madeGood.Contains(loss.Rows))
        {
            return;
        }

        _losses.Add(loss);
        if (loss.Rows.First <= _lastRuns)
        {
            _runs = new(_runs.Where(run => run.Value.Event < loss.Rows.First || run.Value.Event > loss.Rows.Last));
        }
    }

    private void Revise(StudyRevised revised, long number)
    {
        int earlier = revised.Earlier ?? EarlierCount + (revised.KeepsEarlier ? 1 : 0);
        if (earlier > EarlierCount && Edition is not null)
        {
            _earlier[EarlierCount + 1] = Edition with
            {
                Unfinished = revised.Unfinished?.ToDictionary(saved => saved.Run, saved => saved.Checkpoint),
            };
        }

        if (Retried(revised.Recipes ?? []) is [_, ..] retried)
        {
            Array.ForEach(retried, run => _provisional.Remove(run));
            _runs = new(_runs.ExceptBy(retried, run => run.Key));
        }

        Edition = new(revised.Bundle, revised.Recipes, RoundsAdded.None) { Id = revised.Edition ?? "", Submission = number };
        EditionIsStale = false;
        CodeChange = null;
        _workerCode.Clear();
        EarlierCount = earlier;
        RecipeKeys = RecipeKeys.Union((revised.Recipes ?? []).Select(recipe => recipe.Key));
        _losses.RemoveAll(loss => revised.MadeGood?.Contains(loss.Rows) == true);
        _madeGood.UnionWith((revised.MadeGood ?? []).Where(rows => rows != RowRange.None));
    }

    /// <summary>
    /// Whether a stopping rule that the same files now lift has ended a run early. Until one does, the stored runs are as good as
    /// new ones, and those that are paused go on.
    /// </summary>
    private bool StoppedShort(Submission submission)
    {
        Dictionary<string, Budget> ruled = (Edition?.Recipes ?? [])
            .ExceptBy(submission.Recipes.Select(recipe => recipe.Key), recipe => recipe.Key)
            .ToDictionary(recipe => recipe.Key, recipe => recipe.ToBudget());
        return ruled.Count > 0 && _runs.Any(run => ruled.GetValueOrDefault(run.Key.Recipe) is { Target: null } budget
            && (run.Value.Result.Evaluations < budget.EvaluationLimit
                || run.Value.Timing.Seconds < budget.TimeLimit?.TotalSeconds));
    }

    /// <summary>The runs that failed or do not hold for these recipes, but for those that only an earlier edition has.</summary>
    private RunKey[] Retried(RecipeRecord[] recipes)
    {
        HashSet<string> closed = [.. _earlier.Values.SelectMany(edition => edition.Recipes ?? []).Select(recipe => recipe.Key)];
        closed.ExceptWith(recipes.Select(recipe => recipe.Key));
        HashSet<string?> programs = [.. recipes.Select(recipe => recipe.Program)];
        return [.. _provisional.Keys.Where(run => !closed.Contains(run.Recipe) && !programs.Contains(_provisional[run]))];
    }
}
