using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>The combinations of some factors' levels, best first, each with its verdict.</summary>
/// <param name="Factors">The positions of the factors that are ranked.</param>
/// <param name="Levels">Those that were compared, then those that a race dropped, then those with no solution.</param>
/// <param name="Evidence">Null when no level has a solution, or when the levels are different problems.</param>
internal sealed record Ranking(IReadOnlyList<int> Factors, IReadOnlyList<RankedLevel> Levels, Evidence? Evidence)
{
    /// <summary>The same levels ranked within each problem, or each level of a factor that they interact with.</summary>
    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>The same levels ranked with the problems as units, unless this ranking is that one.</summary>
    public Ranking? OverProblems { get; init; }

    public Comparison? Comparison => Evidence?.Response;

    /// <summary>The best level and those not shown to be worse.</summary>
    public IReadOnlyList<RankedLevel> Leaders => field ??= [.. Levels.Where(level => level.Leads)];

    public IEnumerable<Matchup> Matchups => Levels.Select(level => level.Matchup).OfType<Matchup>();

    public static Ranking Of(Experiment experiment)
    {
        var ranker = new Ranker(experiment, experiment.Compared is [] ? [0] : experiment.Compared)
        {
            Within = experiment is { UsesGaps: true, ProblemFactor: { } problem } ? [problem] : [],
            SettlesOverProblems = experiment.UsesGaps,
        };
        return ranker.Rank(experiment.Scaled);
    }

    /// <summary>Any two levels against each other; null unless both were compared. They may be from another ranking.</summary>
    public Matchup? Between(Level first, Level second)
    {
        if (Evidence?.Find(first) is not { } a || Evidence.Find(second) is not { } b)
        {
            return null;
        }

        return new(a, b, Evidence.Between(a, b))
        {
            Local = [.. Conditions.Select(condition => condition.Deciding(a, b)).OfType<Claim>()],
            OverProblems = OverProblems?.Between(a, b)?.Overall,
        };
    }
}

/// <summary>A ranking of the runs at one level of another factor.</summary>
/// <param name="Factor">The position of that factor.</param>
/// <param name="Name">That level's.</param>
/// <param name="Ranking">At a share of alpha, so that all conditions together keep to it.</param>
internal sealed record Condition(int Factor, string Name, Ranking Ranking)
{
    public Claim? Deciding(Level first, Level second) =>
        Ranking.Between(first, second)?.Deciding is { } claim ? claim with { Where = Name } : null;
}
