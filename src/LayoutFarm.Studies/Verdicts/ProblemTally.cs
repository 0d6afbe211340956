using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>Counts over the problems of a ranking. They describe the results, and claim nothing.</summary>
/// <param name="ranking">Its conditions are the problems.</param>
internal sealed class ProblemTally(Ranking ranking)
{
    private readonly Dictionary<string, double>[] _means = [.. ranking.Conditions.Select(problem =>
    {
        RankedLevel[] solved =
            [.. problem.Ranking.Levels.Where(entry => entry is { Margin: not null, Verdict: not Verdict.Dropped })];
        double size = 100 + solved.Select(entry => Math.Abs(entry.Mean!.Value)).DefaultIfEmpty().Max();
        double[] means = RoundingNoise.RemoveFromMeans([.. solved.Select(entry => entry.Margin!.Value)], origin: size);
        return solved.Zip(means).ToDictionary(entry => entry.First.Level.Key, entry => entry.Second);
    })];

    public int Problems => _means.Length;

    /// <summary>The ranking with the problems as its units.</summary>
    public Ranking Over => ranking.OverProblems ?? ranking;

    /// <summary>The problems on which a level has a result.</summary>
    public int Solved(Level level) => ranking.Conditions.Count(problem =>
        problem.Ranking.Levels.Any(entry => entry.Mean is not null && entry.Level.Key == level.Key));

    /// <summary>The problems on which a level alone has the best mean, and those on which it shares the best.</summary>
    public (int Alone, int Shared) Firsts(Level level)
    {
        int[] sharers = [.. _means
            .Where(means => means.TryGetValue(level.Key, out double own) && own == means.Values.Min())
            .Select(means => means.Values.Count(mean => mean == means[level.Key]))];
        return (sharers.Count(count => count == 1), sharers.Count(count => count > 1));
    }

    /// <summary>How often the first level does better, as well and worse than the second, as the rank test sees it.</summary>
    public (int Wins, int Ties, int Losses) Record(Level first, Level second)
    {
        double[] gaps = Results(first).Less(Results(second));
        return (gaps.Count(gap => gap < 0), gaps.Count(gap => gap == 0), gaps.Count(gap => gap > 0));

        Sample Results(Level level) => Over.Evidence!.SampleOf(Over.Evidence.Find(level)!)!.ForRanks();
    }

    /// <summary>The problem without which the level with the lower mean gap would lose that lead, and that level.</summary>
    public (string Problem, Level Level)? Pivot(Level first, Level second)
    {
        (string Problem, double Lead)[] leads = [.. ranking.Conditions.Zip(_means)
            .Where(problem => problem.Second.ContainsKey(first.Key) && problem.Second.ContainsKey(second.Key))
            .Select(problem => (problem.First.Name, problem.Second[second.Key] - problem.Second[first.Key]))
            .OrderBy(problem => problem.Name, StringComparer.Ordinal)];
        double total = leads.Sum(problem => problem.Lead);
        int sign = Math.Sign(Math.Round(total, 9));
        if (leads.Length < 3 || sign == 0)
        {
            return null;
        }

        // With as many wins as losses, nearly any problem would tip the balance.
        (string pivot, double largest) = leads.MaxBy(problem => sign * problem.Lead);
        bool outnumbered = 2 * leads.Count(problem => sign * problem.Lead > 0) < leads.Length;
        return outnumbered && sign * Math.Round(total - largest, 9) <= 0 ? (pivot, sign > 0 ? first : second) : null;
    }
}
