using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>Whether anything differs at all, and whether the data suit the tests.</summary>
internal static class TestSection
{
    public static Section? Of(Experiment experiment, Ranking ranking)
    {
        if (ranking.Comparison is not { Basis: not (VerdictBasis.None or VerdictBasis.Constant) } comparison)
        {
            return null;
        }

        int[] factors = [.. experiment.Varied()];
        Observation[] runs = [.. experiment.Scaled.Where(run => run.Value is not null)];
        var anova = Anova.Of(
            [.. runs.Select(run => run.Value!.Value)],
            [.. factors.Select(factor => Partition.Of(runs.Select(run => run.Levels[factor])))],
            experiment.Paired ? Partition.Of(runs.Select(run => run.Block)) : null);
        string?[] notes =
        [
            experiment.Paired ? $"Runs of one {experiment.BlockName} form a block." : "The runs are taken as independent.",
            ranking.Levels.Any(entry => entry.Verdict == Verdict.Dropped)
                ? "The ANOVA table covers the replicates that every level ran; the other tests cover the levels left in the race."
                : null,
            anova.Order < factors.Length
                ? $"Terms of more than {Figure.Count(anova.Order, "factor")} are left in the residual."
                : null,
        ];
        return new("tests", "Overall tests")
        {
            Paragraphs = [string.Join(' ', notes.OfType<string>())],
            Tables = [Overall(comparison), Table(experiment, anova, factors)],
        };
    }

    private static FindingsTable Table(Experiment experiment, Anova anova, int[] factors)
    {
        var residual = new AnovaTerm([], anova.ErrorSquares, anova.Fit.ErrorDf, null);
        return new TableBuilder<AnovaTerm>([.. anova.Terms, residual])
        {
            {
                "source", term => ReferenceEquals(term, residual) ? "residual"
                    : string.Join(" × ", term.Factors.Select(i => experiment.Factors[factors[i]])
                        .DefaultIfEmpty(experiment.BlockName))
            },
            { new("sumOfSquares", "sum of squares"), term => term.Squares },
            { "df", term => term.Df },
            { new("meanSquare", "mean square"), term => term.Df > 0 ? term.Squares / term.Df : null },
            { new("f", "F") { Decimals = 4 }, term => term.Test?.Statistic },
            { Column.P(), term => term.Test?.P },
            { new("partialEtaSquared", "partial η²") { Decimals = 3 }, term => anova.EffectSize(term) },
        }.Build("anova", $"Analysis of variance of {experiment.Measure}{(factors.Length > 1 ? ", type II" : "")}");
    }

    private static FindingsTable Overall(Comparison comparison)
    {
        (string Name, string Asks, TestResult? Result) ranks =
            (Phrases.OverallRankTest(comparison), "equal ranks", comparison.RankTest);
        (string Name, string Asks, TestResult? Result)[] means =
            [("ANOVA", "equal means", comparison.AnovaTest), ("Welch ANOVA", "equal means", comparison.WelchTest)];
        (string Name, string Asks, TestResult? Result)[] tests =
        [
            .. comparison.WantsRanks ? means.Prepend(ranks) : means.Append(ranks),
            ("Lilliefors", "normal residuals", comparison.Assumptions.Normality),
            ("Brown–Forsythe", "equal variances", comparison.Assumptions.EqualSpread),
        ];
        return new TableBuilder<(string Name, string Asks, TestResult? Result)>(tests.Where(test => test.Result is not null))
        {
            { "test", test => test.Name },
            { new("hypothesis", "null hypothesis"), test => test.Asks },
            { new("statistic", "statistic") { Decimals = 4 }, test => test.Result?.Statistic },
            { "df", test => test.Result?.Df },
            { new("errorDf", "error df"), test => test.Result?.ErrorDf },
            { Column.P(), test => test.Result?.P },
        }.Build("overall", "Tests of the ranked levels together");
    }
}
