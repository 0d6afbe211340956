using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Studies.Verdicts;

/// <summary>The combinations of some factors' levels, best first, each with its verdict.</summary>
/// <param name="Factors">The positions of the factors that are ranked.</param>
/// <param name="Levels">Those that were compared, then those that a race dropped, then those with no solution.</param>
/// <param name="Evidence">Null when no level has a solution, or the levels are different problems or in several leagues.</param>
internal sealed record Ranking(IReadOnlyList<int> Factors, IReadOnlyList<RankedLevel> Levels, Evidence? Evidence)
{
    /// <summary>The same levels ranked within each problem, or each level of a factor that they interact with.</summary>
    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>The same levels ranked with the problems as units, unless this ranking is that one.</summary>
    public Ranking? OverProblems { get; init; }

    /// <summary>If the levels did not compete fairly, a ranking of each <see cref="League"/>, and no winner.</summary>
    public IReadOnlyList<Ranking> Leagues { get; private init; } = [];

    public bool AcrossProblems { get; init; }

    public Comparison? Comparison => Evidence?.Response;

    /// <summary>The best level and those not shown to be worse, or those of every league.</summary>
    public IReadOnlyList<RankedLevel> Leaders => field ??=
        [.. Leagues is [] ? Levels.Where(level => level.Leads) : Leagues.SelectMany(league => league.Leaders)];

    /// <summary>Whether no two levels are left that more runs could tell apart.</summary>
    public bool IsSettled => Leagues is [] ? Leaders.Count < 2 : Leagues.All(league => league.IsSettled);

    public IEnumerable<Matchup> Matchups => Levels.Select(level => level.Matchup).OfType<Matchup>();

    /// <summary>Every verdict of a study, a race's look or a table starts here.</summary>
    public static Ranking Of(Experiment experiment)
    {
        var ranker = new Ranker(experiment, experiment.Compared is [] ? [0] : experiment.Compared)
        {
            Within = experiment is { UsesGaps: true, ProblemFactor: { } problem } ? [problem] : [],
            SettlesOverProblems = experiment.UsesGaps,
        };
        IReadOnlyList<League> leagues = experiment.Compared is [] ? [] : League.Of(
            Level.Of(experiment, experiment.Scaled, ranker.Factors), experiment.FactorsBut(ranker.Factors));
        if (leagues.Count < 2)
        {
            return ranker.Rank(experiment.Scaled);
        }

        ranker = ranker with { Alpha = ranker.Alpha / Math.Max(1, leagues.Count(league => league.Levels.Count > 1)) };
        Ranking[] apart = [.. leagues.Select(league => ranker.Rank([.. league.Levels.SelectMany(level => level.Runs)]))];
        return new(ranker.Factors, [.. apart.SelectMany(league => league.Levels.Select(entry => InLeague(league, entry)))], null)
        {
            Leagues = apart,
        };

        RankedLevel InLeague(Ranking league, RankedLevel entry) => entry with
        {
            Verdict = experiment.IsDropped(entry.Level.Runs[0]) ? Verdict.Dropped
                : entry.Verdict != Verdict.Best ? entry.Verdict
                : league.Levels.Count > 1 ? Verdict.FirstInGroup
                : Verdict.Unranked,
        };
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
            Skips = (level, other) => AcrossProblems && Evidence.Units.Skips(level, other),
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
