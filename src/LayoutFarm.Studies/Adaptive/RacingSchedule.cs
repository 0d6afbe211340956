using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Adaptive;

/// <summary>
/// Stops spending runs on levels that are clearly beaten, as in Birattari's F-Race. Each look is the study's own analysis
/// of the levels that are left. The replicates double between looks, so the looks are few and each keeps much of alpha.
/// </summary>
internal sealed record RacingSchedule(int MostReplicates) : ISchedule
{
    public bool DropsLevels => true;

    public long MostRuns(Study study) => (long)study.Cells.Count * MostReplicates;

    public int Looks(Study study) => Enumerable.Range(0, 32).First(look => Replicates(study, look) == MostReplicates) + 1;

    public Round? Next(Study study, IReadOnlyList<Round> earlier, IStoredRuns stored)
    {
        if (earlier.Count == 0)
        {
            return Round.Of(
                study.Cells, 1, study.Replicates, $"Every level starts with {Figure.Count(study.Replicates, "replicate")}.");
        }

        if (earlier.Count == Looks(study))
        {
            return null;
        }

        var ranking = Ranking.Of(StudyExperiment.Of(study, earlier, stored));
        HashSet<string> left = [.. ranking.Leaders.Select(entry => entry.Level.Key)];
        IEnumerable<Cell> cells = study.Cells
            .Where(cell => left.Contains(Observation.KeyOf(StudyExperiment.Levels(study, cell), ranking.Factors)));
        int done = Replicates(study, earlier.Count - 1);
        int next = Replicates(study, earlier.Count);
        return ranking.IsSettled ? null : Round.Of(cells, done + 1, next, $"After {Figure.Count(done, "replicate")}, "
            + $"{Figure.Count(left.Count, "level")} go on to {Figure.Whole(next)}: {Phrases.List(ranking.Leaders)}.");
    }

    private int Replicates(Study study, int look) => (int)Math.Min(MostReplicates, (long)study.Replicates << look);
}
