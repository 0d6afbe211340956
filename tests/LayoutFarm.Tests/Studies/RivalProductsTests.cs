using System.Text;
using LayoutFarm.Studies.Adaptive;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Sections;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies;

public class RivalProductsTests
{
    [Fact]
    public void The_CVaR_layout_is_safer_than_the_mean_layout_and_the_winner_of_the_loop()
    {
        StudyResults frontier = Run("factors: {cvarWeight: [0, 1]}"), loop = Run("hybrid: {rounds: 2}");
        Layout winner = ((HybridRound)loop.Rounds[^1]).Before.Ranked[0].Layout;

        var fresh = new LayoutComparison(
            loop.Cells[0].Problem, [frontier.Best[1].Layout, frontier.Best[0].Layout, winner], 10_000, seed: 99, alpha: 0.001);

        Assert.All(fresh.Pairs.Take(2), pair => Assert.InRange(pair.Cvar95.Interval.High, double.MinValue, 0));
        Assert.InRange(fresh.Pair(0, 1).Mean.Interval.Low, 0, double.MaxValue);
        Assert.Matches(
            "^After 2 rounds, the loop's best layout .* on fresh draws.* show no value of k to be better than another.$",
            HybridSection.Of(loop).Conclusion);
        Assert.Equal(10, HybridSection.Of(loop).Tables.Single(table => table.Key == "hybridLayouts").Rows.Count);
        Assert.Same(winner, HybridSection.Of(loop).Charts.OfType<LayoutChart>().Single().Best.Layout);
        Assert.StartsWith("From cvarWeight=0 to cvarWeight=1, the CVaR95 falls", FrontierSection.Of(frontier).Conclusion);
    }

    [Fact, Long]
    public void Too_much_weight_on_sd_leaves_the_CVaR_frontier()
    {
        Section section = FrontierSection.Of(Run("method: anneal\nfactors: {lambda: [0, 1.8, 30]}"));

        Assert.Equal(
            [(true, true), (true, true), (true, false)], section.Tables[0].Rows.Select(row => ((bool)row[4], (bool)row[5])));
        Assert.Equal(
            ["lambda=30", "lambda=1.8", "lambda=0"],
            section.Charts.OfType<XyChart>().First().Series[0].Points.Select(point => point.Label));
    }

    [Theory]
    [InlineData("hybrid: {k: [0, 1]}", "hybrid.k: give 3 to 50 values")]
    [InlineData("hybrid: {k: [0, 1, 1.0]}", "hybrid.k[2]: 1 is given twice")]
    [InlineData("hybrid: {k: [0, 1, 11]}", "hybrid.k[2]: expected a number from -10 to 10")]
    [InlineData("hybrid: {round: 3}", "Did you mean \"rounds\"?")]
    [InlineData("hybrid: {}\nfactors: {islands: [1, 2]}", "no factors")]
    [InlineData("hybrid: {}\nsettings: {lambda: 1}", "Take k, lambda and cvarWeight out")]
    [InlineData("hybrid: {}\nsimulate: {samples: 0}", "at least 2")]
    [InlineData("settings: {k: 1, cvarWeight: 1}", "leaves no risk")]
    public void A_study_that_makes_no_sense_is_refused(string keys, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(keys)).Message);

    [Fact]
    public void The_loop_needs_an_uncertain_flow() => Assert.Contains(
        "no flow is uncertain", Assert.Throws<InputException>(() => LocalStudy.Read("problem: plant.json\nhybrid: {}")).Message);

    private static StudyResults Run(string keys) => LocalStudy.Run(Read(keys));

    private static Study Read(string keys) => LocalStudy.Read(
        $"problem: plant.json\nreplicates: 1\nbudget: {{evaluations: 300000}}\n{keys}",
        Encoding.UTF8.GetString(ProblemFile.Pack(ProblemFile.Read(Repository.File("examples/rival-products/plant.yaml"))).Bytes));
}
