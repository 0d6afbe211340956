using System.Text.Json.Nodes;
using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Statistics.Models;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Tests.Formats.Results;
using LayoutFarm.Tests.Statistics.Support;
using LayoutFarm.Tests.Studies.Support;
using static LayoutFarm.Tests.Statistics.Support.Numbers;

namespace LayoutFarm.Tests.Studies.Verdicts;

public class FactorialTests
{
    private static readonly Design ByMeans = new(2, 8) { Spec = new() { Lead = Lead.Anova } };

    [Theory]
    [InlineData("problem", false, 0, 56)]
    [InlineData("problem", true, 0, 7)]
    [InlineData("site", false, 0, 56)]
    [InlineData("site", true, 0, 49)]
    [InlineData("site", true, 3, 7)]
    public void An_effect_has_one_test_in_every_table(string stratum, bool paired, double luckOfMethod, int errorDf)
    {
        var rng = new Rng(2);
        Design design = ByMeans with { Paired = paired, Strata = 4, Stratum = stratum };

        JsonNode analysis =
            Json(design.Of((method, _, block) => 100 + method * (2 + luckOfMethod * Math.Sin(block)) + rng.Normal()));

        JsonNode row = analysis.Row("anova", "method");
        Assert.Equal(errorDf, (double)row["errorDf"]);
        Near((double)row["p"], (double)analysis.Row(stratum == "site" ? "factor1" : "ranking", "2", "B")["p"]);
        if (stratum == "problem")
        {
            Near((double)row["p"], (double)analysis.Row("overall", "ANOVA")["p"]);
        }
    }

    [Fact]
    public void Unbalanced_runs_without_blocks_are_tested_by_the_type_II_row_in_any_order()
    {
        var rng = new Rng(3);
        Experiment experiment = (ByMeans with { Paired = false, Strata = 3 })
            .Of((method, problem, run) => run >= 3 + 2 * problem * method ? Design.Absent : 100 + method + rng.Normal());
        Observation[] runs = [.. experiment.Scaled.Where(run => run.Value is not null)];

        var direct = Anova.Of(
            [.. runs.Select(run => run.Value.Value)],
            [.. Enumerable.Range(0, 2).Select(i => Partition.Of(runs.Select(run => run.Levels[i])))]);

        Near(direct.Terms[0].Test.P, (double)Json(experiment).Row("ranking", "2", "B")["p"]);
    }

    [Fact]
    public void Runs_that_share_their_block_count_once_in_the_table_too()
    {
        double[] gains = [4, -3, 5, -2, 1];
        Experiment twenty = new Design(2, 100).Of((method, run) => 50 * (run % 5) + method * gains[run % 5] + run / 5 % 2);
        var experiment =
            new Experiment(["method"], [.. twenty.Runs.Select(run => run with { Block = run.Block % 5 })], new(), true);

        JsonNode analysis = Json(experiment);

        Near(TTest.Paired(gains).Result.P, (double)analysis.Row("anova", "method")["p"]);
        Near(TTest.Paired(gains).Result.P, (double)analysis.Row("overall", "ANOVA")["p"]);
        Assert.Equal(4, (int)analysis.Row("anova", "residual")["df"]);
    }

    [Fact]
    public void An_interaction_is_said_and_the_levels_are_compared_within_each_site()
    {
        var rng = new Rng(1);
        Experiment experiment = (ByMeans with { Strata = 2, Stratum = "site" })
            .Of((method, site, _) => 100 + 50 * site + method * (site == 0 ? 30 : -10) + rng.Normal());
        double[] Costs(string method) =>
            [.. experiment.Runs.Where(run => run.Levels.SequenceEqual([method, "s2"])).Select(run => run.Value.Value)];

        var findings = Findings.Of("runs", experiment, seed: 1);

        JsonNode analysis = Analysed.Json(findings);
        Assert.Contains(
            findings.Notes, note => note.StartsWith("The effect of method depends on site", StringComparison.Ordinal));
        Assert.Matches(
            @"By method, within each site: for s1, A is best \(.*\); for s2, B is best", string.Join(' ', findings.Notes));
        Assert.DoesNotContain(findings.Notes, note => note.Contains("averaged over"));
        Assert.EndsWith("Which method is better depends on the site. Lower cost is taken as better.", findings.Conclusion);
        Assert.Equal("mixed", (string)analysis.Row("factor1", "2", "B")["verdict"]);
        Near(
            TTest.Paired(RoundingNoise.Differences(Costs("A"), Costs("B"))).Result.P,
            (double)analysis.Row("simpleEffects", "method", "site", "s2", "A")["p"]);
    }

    [Fact]
    public void An_sd_is_that_of_the_runs_beside_it()
    {
        Experiment experiment =
            new Design(2, 5, Strata: 2, Stratum: "site").Of((method, site, block) => 9 * method + 100 * site + block * block);

        JsonNode row = Json(experiment).Row("factor1", "1", "A");

        Assert.Equal(10, (int)row["runs"]);
        Near(new Summary(experiment.Runs.Take(10).Select(run => run.Value.Value)).Sd, (double)row["sd"]);
    }

    private static JsonNode Json(Experiment experiment) => Analysed.Json(Findings.Of("runs", experiment, seed: 1));
}
