using System.Globalization;
using System.Text.Json.Nodes;
using LayoutFarm.Statistics.Distributions;
using static LayoutFarm.Tests.Statistics.Support.Numbers;

namespace LayoutFarm.Tests.Formats.Results;

/// <summary>From a CSV file to <c>analysis.json</c>, against Wang, Hu and Ku's tables, SciPy and statsmodels.</summary>
public class ReferenceValueTests
{
    private static JsonNode Expected => JsonNode.Parse(File.ReadAllText(Repository.Shared("expected/statistics.json")));

    private static string[] Factorial => File.ReadAllLines(Repository.Shared("expected/factorial.csv"));

    [Theory]
    [InlineData(1, 330.5115, "9.98e-33", 1172.4, "18x10 20x9")]
    [InlineData(2, 89.1203, "8.64e-21", 975.1, "17x16 19x14 21x13")]
    [InlineData(3, 38.4207, "5.67e-14", 201.3, "25x24 30x20 40x15")]
    public void Wangs_tables_reproduce(int number, double f, string p, double margin, string leaders)
    {
        JsonNode analysis = Analysed.Json(File.ReadLines(Repository.Shared($"expected/wang-case{number}.csv")), "mffc", ["site"]);

        string best = (string)analysis["best"];
        JsonNode[] pairs = [.. analysis["scheffe"].AsArray()];
        Assert.Equal(f, (double)analysis.Row("anova", "site")["f"], 4);
        Assert.Equal(p, ((double)analysis.Row("anova", "site")["p"]).ToString("0.00e0", CultureInfo.InvariantCulture));
        Assert.All(pairs, pair => Assert.Equal(margin, (double)pair["high"] - (double)pair["difference"], 1));
        Assert.Equal(leaders.Split(' '), pairs.Where(pair => !(bool)pair["significant"])
            .Select(pair => new[] { (string)pair["a"], (string)pair["b"] })
            .Where(pair => pair.Contains(best)).SelectMany(pair => pair).Distinct().Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("typeIIAnova", null, 0, 0)]
    [InlineData("typeIIAnovaBlockedByReplicate", "replicate", 0, 0)]
    [InlineData("typeIIAnovaWithoutFirstFiveRows", null, 5, 0)]
    [InlineData("typeIIAnovaBlockedByReplicate", "replicate", 0, 1e9)]
    public void Factorial_tables_agree_with_statsmodels_at_any_offset(string name, string? block, int skipped, double offset)
    {
        IEnumerable<string> rows = Factorial.Skip(1 + skipped).Select(line => line.Split(',')).Select(row => string.Create(
            CultureInfo.InvariantCulture,
            $"{row[0]},{row[1]},{row[2]},{offset + double.Parse(row[3], CultureInfo.InvariantCulture)}"));

        JsonNode analysis = Analysed.Json(rows.Prepend(Factorial[0]), "cost", ["method", "site"], block);

        foreach ((string term, JsonNode expected) in Expected["allRows"][name].AsObject())
        {
            JsonNode row = analysis.Row("anova", term.Replace("C(", "").Replace(")", "").Replace(":", " × ").ToLowerInvariant());
            Agree(expected, row, "sum_sq=sumOfSquares", "df", "F=f", "PR(>F)=p");
        }
    }

    [Fact]
    public void One_way_tests_agree_with_SciPy()
    {
        JsonNode expected = Expected["siteSquareByMethod"], pair = expected["aVersusB"];
        string[] square = [.. Factorial.Where((line, i) => i == 0 || line.Contains("square"))];

        JsonNode apart = Analysed.Json(square, "cost", ["method"]);
        JsonNode paired = Analysed.Json(square, "cost", ["method"], "replicate");

        Agree(expected["anova"], apart.Row("overall", "ANOVA"), "statistic", "p");
        Agree(expected["welchAnova"], apart.Row("overall", "Welch ANOVA"), "statistic", "p");
        Agree(expected["brownForsythe"], apart.Row("overall", "Brown–Forsythe"), "statistic", "p");
        Agree(expected["kruskalWallis"], apart.Row("overall", "Kruskal–Wallis"), "statistic", "p");
        Agree(expected["friedman"], paired.Row("overall", "Friedman"), "statistic", "p");
        Assert.All(expected["tukey"].AsArray(), row =>
            Agree(row, apart.Row("tukey", (string)row["a"], (string)row["b"]), "difference", "low", "high", "p"));
        Agree(pair["pairedT"], paired.Row("tTests", "a", "b"), "statistic", "p=rawP");
        Agree(pair["welchT"], apart.Row("tTests", "a", "b"), "statistic", "p=rawP");
        Agree(pair["wilcoxonExact"], paired.Row("rankTests", "a", "b"), "statistic", "p=rawP");
        Agree(pair["mannWhitneyExact"], apart.Row("rankTests", "a", "b"), "statistic", "p=rawP");
        Agree(pair["kolmogorovSmirnovExact"], apart.Row("kolmogorovSmirnov", "a", "b"), "statistic", "p=rawP");
        Agree(expected, apart.Row("normality", "a"), "lillieforsStatisticOfA=statistic");
    }

    [Fact]
    public void Quantiles_of_the_studentized_range_agree_with_SciPy() => Assert.All(
        Expected["studentizedRangeQuantiles"].AsArray(),
        row => Near((double)row["q"], StudentizedRange.Critical(1 - (double)row["p"], (int)row["groups"], (double)row["df"])));

    // Each key is theirs=ours, or one word where both call it the same.
    private static void Agree(JsonNode expected, JsonNode actual, params string[] keys)
    {
        foreach (string[] key in keys.Select(key => key.Split('=')))
        {
            Near((double?)expected[key[0]] ?? 0, (double?)actual[key[^1]] ?? 0);
        }
    }
}
