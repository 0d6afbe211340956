using LayoutFarm.Search;
using LayoutFarm.Search.Islands;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Published.BandGa;

public class BandGaTests
{
    private const string Small = "population=40 generations=40";

    [Theory]
    [InlineData("tlc", "cellSize=1")]
    [InlineData("tlc", "cellSize=0.7")]
    [InlineData("tlc", "sites=12x8,11x9")]
    [InlineData("mffc", "cellSize=0.7")]
    public void The_search_scores_what_the_evaluator_finds(string objective, string settings)
    {
        foreach (int seed in Enumerable.Range(1, 10))
        {
            Problem problem = MadePlants.Unequal(seed);
            IslandOutcome[] islands = Trial.Outcomes(
                Trial.Task(problem, "band-ga", $"{Small} objective={objective} {settings}", 20 * seed, seed));
            var result = SearchResult.Of(problem, islands);

            Assert.Empty(result.Evaluation.Violations);
            Assert.Equal(1, islands[0].Objective / (objective == "tlc" ? result.Figure("tlc") : result.Evaluation.Cost), 1e-5);
        }
    }

    [Fact]
    public void Each_objective_wins_on_its_own_figure()
    {
        SearchResult tlc = Trial.Run(MadePlants.Unequal(), "band-ga", "generations=30");
        SearchResult mffc = Trial.Run(MadePlants.Unequal(), "band-ga", "generations=30 objective=mffc");

        Assert.True(tlc.Figure("tlc") < mffc.Figure("tlc"));
        Assert.True(mffc.Evaluation.Cost < tlc.Evaluation.Cost);
    }

    [Fact]
    public void The_search_chooses_the_better_of_two_sites_and_keeps_within_it()
    {
        SearchResult result = Trial.Run(
            MadePlants.Unequal() with { Site = new Site(48, 8) }, "band-ga", $"{Small} sites=48x2,12x8");

        Assert.Equal((12, 8), (result.Figure("siteWidth"), result.Figure("siteHeight")));
        Assert.All(
            ((GridLayout)result.Layout).Cells,
            row => Assert.Equal(Enumerable.Range(0, 48).Select(x => x < 12), row.Select(id => id is not null)));
    }

    [Fact]
    public void A_given_band_and_direction_are_kept()
    {
        Problem problem = MadePlants.WithAreas(new Site(6, 4), [4, 4, 4, 4, 4, 4]);
        IReadOnlyList<IReadOnlyList<string>> rows =
            ((GridLayout)Trial.Run(problem, "band-ga", $"{Small} bandWidth=1 direction=vertical").Layout).Cells;

        Assert.All(rows, row => Assert.Equal(rows[0], row));
    }

    [Fact]
    public void Migrants_carry_the_best_layout_round_the_ring()
    {
        var ring = new RingSegment(Trial.Task(MadePlants.Unequal(), "band-ga", "population=5 islands=4"));
        ring.Advance();
        double[] first = [.. ring.Islands.Select(island => island.BestObjective)];
        ring.Advance();

        Assert.All(Enumerable.Range(0, 4), i => Assert.True(ring.Islands[(i + 1) % 4].BestObjective <= first[i]));
    }

    [Theory]
    [InlineData(30, 20, 6763.9)]
    [InlineData(25, 24, 6587.8)]
    public void The_best_of_ten_seeds_reaches_the_papers_total_layout_cost_on_ab20(double width, double height, double published)
    {
        Problem problem = Trial.Instance("ab20.json") with { Site = new Site(width, height) };

        Assert.Contains(
            Enumerable.Range(1, 10),
            seed => Trial.Run(problem, "band-ga", evaluations: 150_000, seed: seed).Figure("tlc") <= published);
    }
}
