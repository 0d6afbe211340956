using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;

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

        PairwiseTests pairs = comparison.Pairs;
        string confidence = Phrases.Confidence(comparison.Alpha);
        string t = Phrases.PairTTest(comparison);
        FindingsTable[] tables =
        [
            Family("tukey", "Tukey–Kramer comparisons", "q", pairs.Tukey),
            Family("scheffe", "Scheffé comparisons", "F", pairs.Scheffe),
            Family("tTests", $"{char.ToUpperInvariant(t[0])}{t[1..]}s", "t", pairs.TTests, holm: true),
            Family("rankTests", $"{Phrases.PairRankTest(comparison)}s", comparison.Paired ? "W" : "U", pairs.RankTests,
                holm: true),
            Family("kolmogorovSmirnov", "Kolmogorov–Smirnov tests, which ignore any pairing", "D", pairs.Distributions,
                holm: true),
            Effects(comparison, new Bootstrap(Rng.For(seed, "differences").Below)),
        ];
        string?[] notes =
        [
            $"A difference is a minus b. In each family, the {confidence} intervals hold for all pairs at once.",
            comparison.Samples.Count > Comparison.MostForAllPairs
                ? "Only pairs with the best level are listed, but the corrections count every pair."
                : null,
            comparison.Paired && (comparison.HasInfinite || !comparison.IsComplete)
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
                { Column.P("rawP", "p alone"), pair => pair.Test.P, holm },
                { Column.P(heading: holm ? "p (Holm)" : "p"), pair => pair.P },
                { "significant", pair => pair.P < comparison.Alpha },
            }.Build(key, title) with
            { Detail = tests != comparison.Deciding };
        }
    }

    private static FindingsTable Effects(Comparison comparison, Bootstrap bootstrap)
    {
        Sample best = comparison.Samples[comparison.Best];
        var differences = comparison.Order.Skip(1).Select(i => Difference(comparison.Samples[i]));
        return new TableBuilder<(Sample Sample, double Difference, Interval? Interval)>(differences)
        {
            { "level", row => row.Sample.Name },
            { "difference", row => row.Difference },
            { new("low", "bootstrap low"), row => row.Interval?.Low },
            { new("high", "bootstrap high"), row => row.Interval?.High },
            { new("hedgesG", "Hedges' g") { Decimals = 2 }, row => EffectSize.HedgesG(row.Sample.Summary, best.Summary) },
            { new("a12", "Vargha–Delaney A") { Decimals = 3 }, row => EffectSize.Superiority(row.Sample.Values, best.Values) },
        }.Build("effects", $"Effect sizes against {best.Name}") with
        { Detail = true };

        (Sample, double, Interval?) Difference(Sample sample)
        {
            (double[] own, double[] its) = sample.Finite().Against(best.Finite());
            if (own.Length < 2 || its.Length < 2)
            {
                return (sample, sample.Summary.Mean - best.Summary.Mean, null);
            }

            return (sample, own.Average() - its.Average(), comparison.Paired
                ? bootstrap.Mean([.. own.Zip(its, (a, b) => a - b)], comparison.Alpha)
                : bootstrap.Difference(own, its, comparison.Alpha));
        }
    }
}
