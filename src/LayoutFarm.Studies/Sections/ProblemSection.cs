using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>Across several problems: how the levels rank over them, each pair's record, and who wins on each.</summary>
internal static class ProblemSection
{
    public const string Key = "problems";

    /// <param name="experiment">Runs in which every level has the same replicates.</param>
    /// <param name="ranking">Theirs.</param>
    public static Section? Of(Experiment experiment, Ranking ranking)
    {
        var tally = new ProblemTally(ranking);
        if (!experiment.UsesGaps || tally.Over.Evidence is not { Response: { } tests } over)
        {
            return null;
        }

        Level[] levels = [.. tally.Over.Levels.Select(entry => entry.Level).Where(level => over.MeanRank(level) is not null)];
        bool allPairs = levels.Length <= PairFamily.MostForAllPairs;
        Matchup[] pairs = [.. new PairFamily(levels.Length, 0).Pairs()
            .Select(pair => new Matchup(levels[pair.A], levels[pair.B], over.Between(levels[pair.A], levels[pair.B]))
            {
                Skips = over.Units.Skips,
            })];
        string?[] notes = [Generality(experiment, ranking, tally, tests), EachAlone(ranking)];
        return new(Key, "Problems")
        {
            Paragraphs = [.. notes.OfType<string>()],
            Tables = [Ranks(ranking, tally), Pairs(ranking, tally, pairs), Winners(ranking)],
            Charts = allPairs && pairs is not [] && tests.Paired ? [Diagram(tally, over, levels, pairs)] : [],
        };
    }

    private static string? Generality(Experiment experiment, Ranking ranking, ProblemTally tally, Comparison tests)
    {
        string sample = $"With the {Figure.Whole(tally.Problems)} problems as a sample of others like them";
        string? ranks = tests is { Samples.Count: > 2, RankTest: { } test }
            ? $"{sample}, the ranks of the levels {(test.P < tests.Alpha ? "differ" : "do not differ")} significantly "
                + $"(Friedman, {Phrases.PIs(test.P)})."
            : null;
        return ranking.OverProblems is not { Levels.Count: > 1 } over ? ranks : Phrases.Sentences(
            [ranks ?? $"{sample}:", .. new Standings(experiment, over).Sentences()]);
    }

    private static string? EachAlone(Ranking ranking) =>
        ranking.Conditions.Select(problem => problem.Ranking.Evidence)
            .Where(evidence => evidence?.Response is { Basis: not (VerdictBasis.None or VerdictBasis.Constant) })
            .Max(evidence => evidence?.Alpha) is { } alpha
            ? $"Each problem is one more chance of a fluke, so on any one of them p must be below {Phrases.P(alpha)}."
            : null;

    private static FindingsTable Ranks(Ranking ranking, ProblemTally tally)
    {
        Evidence over = tally.Over.Evidence!;
        var leads = ranking.Conditions.SelectMany(problem => problem.Ranking.Leaders)
            .CountBy(entry => entry.Level.Key).ToDictionary();
        ILookup<string, double?> gaps = ranking.Conditions.SelectMany(problem => problem.Ranking.Levels)
            .ToLookup(entry => entry.Level.Key, entry => entry.Mean);
        bool tested = ranking.OverProblems is not null;
        return new TableBuilder<RankedLevel>(tally.Over.Levels.OrderBy(entry => over.MeanRank(entry.Level) ?? double.MaxValue))
        {
            { "level", entry => entry.Name },
            { new("meanRank", "mean rank") { Decimals = 2 }, entry => over.MeanRank(entry.Level) },
            { new("meanGap", "mean gap %"), entry => entry.Mean },
            { new("worstGap", "worst gap %"), entry => gaps[entry.Level.Key].Max() },
            { new("bestMeans", "best mean on"), entry => tally.Firsts(entry.Level) is var (alone, shared) ? alone + shared : 0 },
            { new("leads", "not shown to be worse on") { Hidden = !tested }, entry => leads.GetValueOrDefault(entry.Level.Key) },
        }.Build("problemRanks", "Ranks over the problems");
    }

    private static FindingsTable Pairs(Ranking ranking, ProblemTally tally, Matchup[] pairs)
    {
        var rows = pairs.Select(pair =>
            (pair, tally.Record(pair.First, pair.Second), ranking.Between(pair.First, pair.Second)?.Local ?? []));
        bool tested = ranking.OverProblems is not null;
        return new TableBuilder<(Matchup Pair, (int Wins, int Ties, int Losses) Record, IReadOnlyList<Claim> Local)>(rows)
        {
            { "a", row => row.Pair.First.Name },
            { "b", row => row.Pair.Second.Name },
            { new("wins", "a wins"), row => row.Record.Wins },
            { "ties", row => row.Record.Ties },
            { "losses", row => row.Record.Losses },
            { new("significantWins", "significant wins"), row => tested ? Won(row.Local, row.Pair.First) : null },
            { new("significantLosses", "losses"), row => tested ? Won(row.Local, row.Pair.Second) : null },
            { new("test", "test over the problems"), row => row.Pair.Test is { } test ? Phrases.Name(test.Kind) : null },
            { Column.P(), row => row.Pair.Test?.P },
            { "better", row => row.Pair.Deciding?.Better.Name },
            {
                new("tradeOff", "better results, but feasible less often") { Hidden = !pairs.Any(pair => pair.IsTradeOff) },
                row => row.Pair.IsTradeOff
            },
        }.Build("problemPairs", "Wins, ties and losses over the problems");

        static int Won(IEnumerable<Claim> claims, Level level) => claims.Count(claim => claim.Better.Key == level.Key);
    }

    private static FindingsTable Winners(Ranking ranking) => new TableBuilder<Condition>(ranking.Conditions)
    {
        { "problem", problem => problem.Name },
        { "best", problem => problem.Ranking.Leaders is [var best, ..] ? best.Name : null },
        { new("meanGap", "its mean gap %"), problem => problem.Ranking.Leaders is [var best, ..] ? best.Mean : null },
        {
            new("tied", "not shown to be worse") { Hidden = ranking.OverProblems is null },
            problem => problem.Ranking.Leaders.Count > 1 ? Phrases.List(problem.Ranking.Leaders.Skip(1)) : null
        },
    }.Build("problemWinners", "Each problem on its own");

    // Nemenyi's test makes a pair's verdict depend on the other levels (Benavoli, Corani and Mangili, 2016), so the bars
    // follow the tests of pairs instead.
    private static RankDiagram Diagram(ProblemTally tally, Evidence over, Level[] levels, Matchup[] pairs)
    {
        Level[] byRank = [.. levels.OrderBy(over.MeanRank)];
        HashSet<(Level, Level)> apart = [.. pairs.Where(pair => pair.Overall.Claims is not [])
            .SelectMany(pair => new[] { (pair.First, pair.Second), (pair.Second, pair.First) })];
        List<(int First, int Last)> bars = [];
        for (int first = 0; first < byRank.Length; first++)
        {
            int last = first;
            while (last + 1 < byRank.Length && !byRank[first..(last + 1)].Any(level => apart.Contains((level, byRank[last + 1]))))
            {
                last++;
            }

            if (last > first && (bars is [] || last > bars[^1].Last))
            {
                bars.Add((first, last));
            }
        }

        double critical = Nemenyi.CriticalDifference(over.Response!.Alpha, levels.Length, tally.Problems);
        string title = $"Mean ranks over {Figure.Count(tally.Problems, "problem")}; 1 is best. A bar joins levels that the tests "
            + "of pairs over the problems do not tell apart. Nemenyi's critical difference is drawn for scale.";
        (string, double)[] ranks = [.. byRank.Select(level => (level.Name, over.MeanRank(level)!.Value))];
        return new("critical-difference", title, ranks, bars, critical);
    }
}
