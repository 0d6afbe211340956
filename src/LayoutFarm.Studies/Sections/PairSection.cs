using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Studies.Sections;

/// <summary>Every family of tests on pairs of levels, the deciding one first, and each difference from the best.</summary>
internal static class PairSection
{
    public static Section? Of(Ranking ranking, long seed)
    {
        if (ranking.Comparison is not { Basis: not (VerdictBasis.None or VerdictBasis.Constant) } comparison)
        {
            return null;
        }

        int best = ranking.Evidence!.Position(ranking.Levels[0].Level)!.Value;
        PairwiseTests pairs = comparison.PairsWith(best);
        string confidence = Phrases.Confidence(comparison.Alpha);
        string t = comparison.Paired ? "Paired t-tests" : "Welch's t-tests";
        string ranks = comparison.Paired ? "Wilcoxon signed-rank tests" : "Mann–Whitney tests";
        FindingsTable[] tables =
        [
            Family("tukey", "Tukey–Kramer comparisons", "q", pairs.Tukey),
            Family("scheffe", "Scheffé comparisons", "F", pairs.Scheffe),
            Family("tTests", t, "t", pairs.TTests, holm: true),
            Family("rankTests", ranks, comparison.Paired ? "W" : "U", pairs.RankTests, holm: true),
            Family("kolmogorovSmirnov", "Kolmogorov–Smirnov tests, which ignore any pairing", "D", pairs.Distributions,
                holm: true),
            Effects(ranking, new Bootstrap(Rng.For(seed, "differences").Below)),
        ];
        string?[] notes =
        [
            $"A difference is a minus b. In each family, the {confidence} intervals hold for all pairs at once.",
            comparison.Samples.Count > PairFamily.MostForAllPairs
                ? "Only pairs with the best level are listed, but the corrections count every pair."
                : null,
            comparison.Paired && (comparison.HasUnsolved || !comparison.IsComplete)
                ? "Tukey's and Scheffé's methods use only the complete blocks."
                : null,
        ];
        return new("pairs", "Pairs of levels")
        {
            Paragraphs = [string.Join(' ', notes.OfType<string>())],
            Tables = [.. tables.Where(table => table.Rows.Count > 0).OrderBy(table => table.Detail)],
        };

        FindingsTable Family(string key, string title, string statistic, IReadOnlyList<PairTest> tests, bool holm = false)
        {
            bool means = tests.Any(test => test.Difference is not null);
            return new TableBuilder<PairTest>(tests)
            {
                { "a", pair => comparison.Samples[pair.A].Name },
                { "b", pair => comparison.Samples[pair.B].Name },
                { "difference", pair => pair.Difference, means },
                { "low", pair => pair.Interval?.Value.Low, means },
                { "high", pair => pair.Interval?.Value.High, means },
                { new("statistic", statistic), pair => pair.Test.Statistic },
                { "df", pair => pair.Test.Df, means && holm },
                {
                    new("lower", "found lower") { Hidden = means },
                    pair => pair.Test.Direction == 0 ? null : comparison.Samples[pair.Test.Direction < 0 ? pair.A : pair.B].Name
                },
                { Column.P("rawP", "p alone"), pair => pair.Test.P, holm },
                { Column.P(heading: holm ? "p (Holm)" : "p"), pair => pair.P },
                { "significant", pair => pair.P < comparison.Alpha },
            }.Build(key, title, detail: tests != comparison.DecidingWith(best));
        }
    }

    // Effect sizes are of the runs, as the standard deviations in the ranking are.
    private static FindingsTable Effects(Ranking ranking, Bootstrap bootstrap)
    {
        Evidence evidence = ranking.Evidence!;
        RankedLevel best = ranking.Levels[0];
        double unsolved = evidence.Maximise ? double.NegativeInfinity : double.PositiveInfinity;
        var differences = ranking.Levels.Skip(1).Where(entry => evidence.SampleOf(entry.Level) is not null).Select(Difference);
        return new TableBuilder<(Level Level, double? Difference, Interval? Interval)>(differences)
        {
            { "level", row => row.Level.Name },
            { "difference", row => row.Difference },
            { new("low", "bootstrap low"), row => row.Interval?.Low },
            { new("high", "bootstrap high"), row => row.Interval?.High },
            { new("hedgesG", "Hedges' g") { Decimals = 2 }, row => EffectSize.HedgesG(row.Level.Results!, best.Level.Results!) },
            { new("a12", "Vargha–Delaney A") { Decimals = 3 }, row => EffectSize.Superiority(Runs(row.Level), Runs(best.Level)) },
        }.Build("effects", $"Effect sizes against {best.Name}", detail: true);

        double[] Runs(Level level) => [.. level.Values, .. Enumerable.Repeat(unsolved, level.Unsolved)];

        (Level, double?, Interval?) Difference(RankedLevel entry)
        {
            Sample own = evidence.SampleOf(entry.Level)!.Finite();
            Sample its = evidence.SampleOf(best.Level)!.Finite();
            double[] pairs = own.Blocks is null ? [] : own.Less(its);
            Stratum[] strata = own.Blocks is null ? own.Beside(its) : [];
            return pairs.Length > 1 ? (entry.Level, pairs.Average(), bootstrap.Mean(pairs, evidence.Alpha))
                : strata.Any(stratum => stratum is { A.Length: > 1, B.Length: > 1 })
                    ? (entry.Level, Stratum.MeanDifference(strata), bootstrap.Difference(strata, evidence.Alpha))
                : (entry.Level, entry.Margin, null);
        }
    }
}
