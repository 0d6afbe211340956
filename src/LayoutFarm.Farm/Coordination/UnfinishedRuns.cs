using LayoutFarm.Farm.Messages;
using LayoutFarm.Search;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Coordination;

/// <summary>What runs have found by their checkpoints.</summary>
internal static class UnfinishedRuns
{
    /// <summary>The best feasible one of each cell.</summary>
    public static BestRun[] Best(
        StudyResults results, IEnumerable<RunSpec> missing, IReadOnlyDictionary<RunKey, Checkpoint> saved)
    {
        ILookup<string, Cell> cells = results.Cells.ToLookup(cell => cell.Recipe.Key);
        return [.. missing
            .Where(run => saved.ContainsKey(run.Key))
            .Select(run => Read(cells[run.Recipe.Key].First(), run, saved[run.Key]))
            .OfType<BestRun>()
            .GroupBy(best => best.Run.Cell.Index, (_, runs) => runs.MinBy(best => best.Run.Score(results.Study.Analysis))!)
            .OrderBy(best => best.Run.Cell.Index)];
    }

    private static BestRun? Read(Cell cell, RunSpec run, Checkpoint saved)
    {
        // Before version 3 a checkpoint has only its islands.
        IslandOutcome[] outcomes = saved.Best is { } best ? [best]
            : run.Recipe.IsOutdated ? EarlierCheckpoint.Outcomes(run.Task, run.Recipe.Revision, saved.Epoch, saved.Islands)
            : RingSegment.Restore(run.Task, saved.Epoch, saved.Islands).Outcomes();
        outcomes = [.. outcomes.Where(outcome => outcome.Layout.Mismatch(run.Task.Problem) is null)];
        if (outcomes is [])
        {
            return null;
        }

        var output = RunOutput.Of(run, outcomes, simulate: false);
        var row = new RunRow(cell, run.Replicate, run.Seed, output.Result, new RunTiming("", default, saved.Seconds));
        return output.Layout is null ? null : new BestRun(row, output.Layout) { Front = output.Front };
    }
}
