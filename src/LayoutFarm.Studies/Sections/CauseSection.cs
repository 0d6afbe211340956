using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Studies.Sections;

/// <summary>Every cause for which runs failed.</summary>
internal static class CauseSection
{
    public static Section? Of(StudyResults results)
    {
        (RunRow First, int Count)[] causes = [.. results.Runs.Where(run => run.Result.Status == RunStatus.Failed)
            .GroupBy(run => (run.Cell.Index, run.Result.Cause), (_, runs) => (runs.First(), runs.Count()))];
        var table = new TableBuilder<(RunRow First, int Count)>(causes)
        {
            { "cell", same => Phrases.Name(results.Study, same.First.Cell) },
            { "runs", same => same.Count },
            { new("replicate", "first replicate"), same => same.First.Replicate },
            { "cause", same => same.First.Result.Cause },
        };
        return causes is [] ? null : new("failures", "Failed runs") { Tables = [table.Build("failures", "Why runs failed")] };
    }
}
