using System.Globalization;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Wording;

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

    public static string Percent(double share) => $"{ThreeDigits(100 * share)}%";

    public static string Confidence(double alpha) =>
        $"{(100 * (1 - alpha)).ToString(alpha < 1e-4 ? "G15" : "G5", CultureInfo.InvariantCulture)}%";

    /// <summary>A share with its sign, as a change is written.</summary>
    public static string Change(double share) => $"{(share < 0 ? "-" : "+")}{Percent(Math.Abs(share))}";

    /// <summary>A value on the scale that the experiment is compared on, with the digits that tell it from another.</summary>
    public static string Value(Experiment experiment, double value, double? other = null)
    {
        string Usual(double one) => experiment.UsesGaps ? Percent(one / 100) : Figure.Of(one);

        int? decimals = other is { } near && (Usual(near) == Usual(value) || Math.Abs(value) >= 1e5)
            ? Figure.DecimalsToPart(value, near)
            : null;
        return decimals is not > 0 ? Usual(value)
            : value.ToString($"N{decimals}", CultureInfo.InvariantCulture) + (experiment.UsesGaps ? "%" : "");
    }

    /// <summary>A difference from a mean, such as "2% lower". It is a share of that mean where a share makes sense.</summary>
    public static string Offset(Experiment experiment, double difference, double mean)
    {
        double size = Math.Abs(difference);
        string amount = experiment.UsesGaps ? $"{ThreeDigits(size)} points"
            : size < 10 * Math.Abs(mean) ? Percent(size / Math.Abs(mean))
            : Figure.Of(size);
        return $"{amount} {(difference < 0 ? "lower" : "higher")}";
    }

    public static string List(IReadOnlyList<string> names, string conjunction = "and") => names.Count > MostListed
        ? Figure.List([.. names.Take(MostListed - 1), $"{Figure.Whole(names.Count - MostListed + 1)} more"], conjunction)
        : Figure.List([.. names], conjunction);

    public static string List(IEnumerable<RankedLevel> entries, string conjunction = "and") =>
        List([.. entries.Select(entry => Name(entry.Level))], conjunction);

    /// <summary>Names that hold commas themselves are bracketed.</summary>
    public static string Name(Level level) => level.Name.Contains(", ") ? $"({level.Name})" : level.Name;

    public static string Name(Study study, Cell cell) => cell.Levels is []
        ? cell.Recipe.Method.Name
        : string.Join(", ", study.Factors.Zip(cell.Levels, (factor, level) => Level.Label(factor.Name, level)));

    public static string Sentences(params IEnumerable<string?> sentences) => string.Join(' ', sentences.OfType<string>());

    public static string Solved(Level level) => $"{Figure.Whole(level.Solved)} of {Figure.Count(level.Runs.Count, "run")}";

    /// <summary>What a ranking calls its runs that have a result, and those that have none.</summary>
    public static (string Solved, string Unsolved) Outcomes(Ranking ranking) =>
        ranking.Levels.All(entry => entry.Level.Unsolved == entry.Level.Infeasible)
            ? ("feasible", "infeasible")
            : ("successful", "unsolved");

    public static string F(TestResult test) =>
        $"F({Figure.Of(test.Df ?? 0)}, {Figure.Of(test.ErrorDf ?? 0)}) = {Figure.Of(test.Statistic)}, {PIs(test.P)}";

    public static string OverallRankTest(Comparison comparison) => comparison.Paired ? "Friedman" : "Kruskal–Wallis";

    public static string Name(TestKind test) => test switch
    {
        TestKind.None => "no test",
        TestKind.Anova => "ANOVA",
        TestKind.Tukey => "Tukey's test",
        TestKind.StudentT => "Student's t-test",
        TestKind.PairedT => "paired t-test",
        TestKind.WelchT => "Welch's t-test",
        TestKind.Wilcoxon => "Wilcoxon signed-rank test",
        TestKind.MannWhitney => "Mann–Whitney test",
        TestKind.McNemar => "McNemar's test",
        TestKind.Sign => "sign test",
        _ => "Fisher's exact test",
    };

    /// <summary>Tests of one kind, with their units and their largest p-value.</summary>
    public static string Significant(IReadOnlyList<TestOutcome> tests) => tests.MaxBy(test => test.P) is { P: { } p } weakest
        ? $"{Tests(tests)}, {PIs(p, tests.Count > 1 ? "≤" : "=")}{(weakest.PIsLeast ? ", the lowest p for so few" : "")}"
        : "their runs never vary, so no test is needed";

    /// <summary>Tests of one kind, with their units and their least p-value.</summary>
    public static string NotSignificant(IReadOnlyList<TestOutcome> tests) => tests.Min(test => test.P) is { } p
        ? $"{Tests(tests)}, {PIs(p, tests.Count > 1 && p < 1 ? "≥" : "=")}"
        : "their runs never vary";

    private static string ThreeDigits(double value) =>
        Figure.Of(double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    private static string Tests(IReadOnlyList<TestOutcome> tests)
    {
        TestOutcome smallest = tests.MinBy(test => test.Count)!;
        string atLeast = tests.Any(test => test.Count > smallest.Count) ? "at least " : "";
        return $"{Name(smallest.Kind)} on {atLeast}{Figure.Count(smallest.Count, smallest.Unit)}";
    }
}
