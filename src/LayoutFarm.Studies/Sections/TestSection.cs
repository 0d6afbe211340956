using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>Whether anything differs at all, and whether the data suit the tests.</summary>
internal static class TestSection
{
    public static Section? Of(Experiment experiment, Ranking ranking, Factorial factorial)
    {
        if (ranking.Comparison is not { Basis: not (VerdictBasis.None or VerdictBasis.Constant) } comparison)
        {
            return null;
        }

        string?[] notes =
        [
            experiment.Paired ? $"Runs of one {experiment.BlockName} form a block." : "The runs are taken as independent.",
            factorial.Effects.Any(effect => effect.Across is not null)
                ? "An effect that names its own error term is tested against how much it varies from one of those units to the "
                    + "next, as in the rankings."
                : null,
            ranking.Levels.Any(entry => entry.Verdict == Verdict.Dropped)
                ? "The ANOVA table covers the replicates that every level ran; the other tests cover the levels left in the race."
                : null,
            factorial.IsTruncated
                ? $"Terms of more than {Figure.Count(factorial.Anova.Order, "factor")} are left in the residual."
                : null,
        ];
        return new("tests", "Overall tests")
        {
            Paragraphs = [Phrases.Sentences(notes)],
            Tables = [Overall(comparison), Table(experiment, factorial)],
        };
    }

    private static FindingsTable Table(Experiment experiment, Factorial factorial)
    {
        var residual = new Effect([], new([], factorial.Anova.ErrorSquares, factorial.Anova.Fit.ErrorDf, null), null, null);
        bool oneError = factorial.Effects.All(effect => effect.Test is null || effect.Test.ErrorDf == residual.Term.Df);
        return new TableBuilder<Effect>([.. factorial.Effects, residual])
        {
            { "source", Source },
            { new("sumOfSquares", "sum of squares"), effect => effect.Term.Squares },
            { "df", effect => effect.Term.Df },
            { new("meanSquare", "mean square"), effect => effect.Term.Df > 0 ? effect.Term.Squares / effect.Term.Df : null },
            { new("f", "F") { Decimals = 4 }, effect => effect.Test?.Statistic },
            { Column.P(), effect => effect.Test?.P },
            { new("partialEtaSquared", "partial η²") { Decimals = 3 }, effect => effect.Test?.PartialEtaSquared },
            {
                new("errorTerm", "error term") { Hidden = oneError },
                effect => effect.Test is null ? null : effect.Across is { } units ? $"{Source(effect)} × {units}" : "residual"
            },
            { new("errorDf", "its df") { Hidden = oneError }, effect => effect.Test?.ErrorDf },
        }.Build("anova", $"Analysis of variance of {experiment.Measure}{(experiment.Varied().Skip(1).Any() ? ", type II" : "")}");

        string Source(Effect effect) => ReferenceEquals(effect, residual) ? "residual"
            : effect.Factors is [] ? experiment.BlockName
            : string.Join(" × ", effect.Factors.Select(factor => experiment.Factors[factor]));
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
