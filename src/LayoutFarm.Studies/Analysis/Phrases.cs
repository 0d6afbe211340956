using System.Globalization;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Analysis;

/// <summary>Statistical terms and figures as they stand in sentences.</summary>
internal static class Phrases
{
    private const int MostListed = 5;

    /// <summary>Three digits. Doubles end near 1e-308, so a zero means only that p is smaller still.</summary>
    public static string P(double p) => p switch
    {
        < 1e-300 => "< 1e-300",
        < 1e-3 => p.ToString("0.00e+0", CultureInfo.InvariantCulture),
        _ => p.ToString("G3", CultureInfo.InvariantCulture),
    };

    public static string PIs(double p, string relation = "=") => P(p) is ['<', ..] tiny ? $"p {tiny}" : $"p {relation} {P(p)}";

    public static string Percent(double share) =>
        $"{Figure.Of(double.Parse((100 * share).ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))}%";

    public static string Confidence(double alpha) => $"{Figure.Of(100 * (1 - alpha))}%";

    /// <summary>A value on the scale that the experiment is compared on.</summary>
    public static string Value(Experiment experiment, double value) =>
        experiment.UsesGaps ? Percent(value / 100) : Figure.Of(value);

    public static string List(IReadOnlyList<string> names) => names.Count > MostListed
        ? Figure.List([.. names.Take(MostListed - 1), $"{Figure.Whole(names.Count - MostListed + 1)} more"], "and")
        : Figure.List([.. names], "and");

    /// <summary>Names that hold commas themselves are bracketed.</summary>
    public static string List(IEnumerable<RankedLevel> entries) => List([.. entries.Select(Name)]);

    public static string Name(RankedLevel entry) => entry.Name.Contains(", ") ? $"({entry.Name})" : entry.Name;

    public static string Name(Study study, Cell cell) => cell.Levels is []
        ? cell.Recipe.Method.Name
        : string.Join(", ", study.Factors.Zip(cell.Levels, (factor, level) => Level(factor.Name, level)));

    /// <summary>A bare number says little, so it comes with its factor.</summary>
    public static string Level(string factor, string level) =>
        level.All(letter => char.IsAsciiDigit(letter) || "+-.,".Contains(letter)) ? $"{factor}={level}" : level;

    public static string OverallRankTest(Comparison comparison) => comparison.Paired ? "Friedman" : "Kruskal–Wallis";

    public static string PairRankTest(Comparison comparison) =>
        comparison.Paired ? "Wilcoxon signed-rank test" : "Mann–Whitney test";

    public static string PairTTest(Comparison comparison) => comparison.Paired ? "paired t-test" : "Welch's t-test";

    /// <summary>The tests that a verdict rests on.</summary>
    public static string Tests(Comparison comparison) => (comparison.Basis, Many: comparison.Samples.Count > 2) switch
    {
        (VerdictBasis.Anova, true) => "ANOVA and Tukey's test",
        (VerdictBasis.Anova, false) => comparison.Paired ? PairTTest(comparison) : "Student's t-test",
        (VerdictBasis.Ranks, true) => $"{OverallRankTest(comparison)} and {PairRankTest(comparison)}s with Holm's correction",
        (VerdictBasis.Ranks, false) => PairRankTest(comparison),
        (_, true) => $"{PairTTest(comparison)}s with Holm's correction",
        (_, false) => PairTTest(comparison),
    };
}
