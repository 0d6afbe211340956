using LayoutFarm.Text;

namespace LayoutFarm.Studies.Designs;

/// <summary>Every replicate of every cell, in one round.</summary>
internal sealed record FixedSchedule : ISchedule
{
    public long MostRuns(Study study) => (long)study.Cells.Count * study.Replicates;

    public Round? Next(Study study, IReadOnlyList<Round> earlier, IStoredRuns stored) => earlier.Count > 0
        ? null
        : Round.Of(study.Cells, 1, study.Replicates, $"{Figure.Count(study.Replicates, "replicate")} of every cell.");
}
