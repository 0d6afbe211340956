using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Adaptive;

/// <summary>
/// Sanli and Eldemir's rule (section 4): run 200 replicates, and 1,000 if the result is not significant. They test twice
/// at the full alpha, which nearly doubles the false positives, so here each look gets half.
/// </summary>
internal sealed record TwoLookSchedule(int MostReplicates) : ISchedule
{
    public long MostRuns(Study study) => (long)study.Cells.Count * MostReplicates;

    public int Looks(Study study) => 2;

    public Round? Next(Study study, IReadOnlyList<Round> earlier, IStoredRuns stored) => earlier.Count switch
    {
        0 => Round.Of(study.Cells, 1, study.Replicates, $"The first look, at {Figure.Count(study.Replicates, "replicate")}."),
        1 when Ranking.Of(StudyExperiment.Of(study, earlier, stored)) is { IsSettled: false } ranking => Round.Of(
            study.Cells, study.Replicates + 1, MostReplicates,
            $"The first look could not tell {Phrases.List(ranking.Leaders)} apart, "
            + $"so the second is at {Figure.Count(MostReplicates, "replicate")}."),
        _ => null,
    };
}
