using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Coordination;

/// <summary>
/// Works out what a journal of version 1 did not record: a study's recipes and rounds. It must go on working whatever becomes of
/// the methods, their default budgets and the tests that decide a round.
/// </summary>
internal static class VersionOneStudy
{
    // Each budget is tried on every cell that has no run under today's. More would find a rare one, and take longer.
    private const int MostBudgets = 256;

    /// <summary>The revisions of every build that wrote version 1. They never change.</summary>
    public static IReadOnlyList<MethodRevision> Revisions { get; } =
    [
        new("auto", 35), new("anneal", 1), new("island-ga", 1), new("band-ga", 1), new("spiral", 1), new("mcraft", 1),
        new("multiple", 1), new("exchange", 1), new("tabu", 2),
    ];

    /// <param name="today">What this build reads from the study's files.</param>
    /// <param name="stored">Its runs.</param>
    /// <param name="finishedRuns">How many runs it ended with; null if it has not ended.</param>
    public static ILedgerEvent[] Recall(Study today, StoredRuns stored, long? finishedRuns)
    {
        // A search that has no stopping rule of its own spends its budget to the last evaluation.
        var budgets = new Lazy<long[]>(() => [.. stored.All
            .Select(run => (run.Key.Recipe, run.Value.Result.Evaluations))
            .Where(run => run.Evaluations > 0)
            .GroupBy(run => run.Recipe, (_, runs) => runs.Max(run => run.Evaluations))
            .Distinct()
            .Take(MostBudgets)]);
        HashSet<string> keys = [.. stored.All.Select(run => run.Key.Recipe)];
        Study study = today with { Cells = [.. today.Cells.Select(cell => cell with { Recipe = RecipeOf(cell.Recipe) })] };
        var recipes = new RecipesRecalled([.. study.Cells.Select(cell => RecipeRecord.Of(cell.Recipe))]);
        return finishedRuns is { } runs ? [recipes, Rounds(study, stored, runs)] : [recipes];

        Recipe RecipeOf(Recipe now)
        {
            int revision = Revisions.FirstOrDefault(known => known.Method == now.Method.Name)?.Revision ?? now.Revision;
            Recipe then = Under(now.Budget);

            // A default budget changes only with a revision.
            return keys.Contains(then.Key) || !then.IsOutdated || today.SetsBudget
                ? then
                : budgets.Value.Select(Budget.Evaluations).Select(Under).FirstOrDefault(other => keys.Contains(other.Key), then);

            Recipe Under(Budget budget) =>
                new(now.Problem, now.Method, now.Settings.WithLimits(), budget, now.Samples) { Revision = revision };
        }
    }

    /// <summary>The schedule's own rounds if they come to the runs that the study ended with, or else the stored ones.</summary>
    private static RoundsAdded Rounds(Study study, StoredRuns stored, long finishedRuns)
    {
        StudyProgress replayed = StudyProgress.Start(study).Advance(stored);
        if (Fits(replayed))
        {
            return replayed.Plan;
        }

        var found = RoundsAdded.Of(study, StoredRounds(study, stored), final: true);
        return Fits(StudyProgress.Start(study, found).Advance(stored)) ? found : replayed.Plan;

        bool Fits(StudyProgress progress) => progress.Missing.Count == 0 && progress.Counts.Done == finishedRuns;
    }

    /// <summary>A round ends wherever some cell's replicates do.</summary>
    private static IEnumerable<Round> StoredRounds(Study study, StoredRuns stored)
    {
        int[] replicates = [.. study.Cells.Select(cell => Enumerable.Range(1, int.MaxValue)
            .TakeWhile(replicate => stored.Find(study.Run(cell, replicate).Key) is not null)
            .Count())];
        int[] ends = [.. replicates.Prepend(0).Distinct().Order()];
        return ends.Zip(ends.Skip(1), (before, last) => Round.Of(
            study.Cells.Where(cell => replicates[cell.Index] >= last), before + 1, last, $"Replicates {before + 1} to {last}."));
    }
}
