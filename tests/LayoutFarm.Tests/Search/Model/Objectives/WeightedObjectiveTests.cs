using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Model.Objectives;

public class WeightedObjectiveTests
{
    [Fact]
    public void Sampled_moments_approach_the_exact_ones_where_both_exist()
    {
        Problem problem = MadePlants.Squares(4, 4).Rated();
        WeightedObjective exact = new LocationSet(problem).Objective(MethodSettings.Defaults);

        Assert.All(exact.Moments.Zip(SampledMoments.Of(problem, exact.Criteria)), pair =>
        {
            Assert.Equal(pair.First.Mean, pair.Second.Mean, 0.1 * pair.First.Sd);
            Assert.Equal(pair.First.Sd, pair.Second.Sd, 0.06 * pair.First.Sd);
        });
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("anneal")]
    [InlineData("island-ga")]
    [InlineData("band-ga", "objective=mffc")]
    [InlineData("spiral")]
    [InlineData("mcraft")]
    [InlineData("multiple")]
    public void The_weights_trade_cost_against_closeness(string method, string settings = "")
    {
        Problem problem = MadePlants.Unequal().Rated();
        SearchResult flows = Trial.Run(problem, method, $"weights=1,0 {settings}", 8000);
        SearchResult wishes = Trial.Run(problem, method, $"weights=0,1 {settings}", 8000);

        Assert.True(flows.Evaluation.Cost < wishes.Evaluation.Cost);
        Assert.True(wishes.Figure("closeness") < flows.Figure("closeness"));
        Assert.All([flows, wishes], result => Assert.True(result.Figure("fls") < -1));
    }

    [Fact]
    public void The_unit_of_the_flows_changes_neither_the_layout_nor_its_score()
    {
        Problem problem = MadePlants.Unequal().Rated();
        Problem heavy = problem with { Flows = [.. problem.Flows.Select(flow => flow with { UnitCost = 1000 })] };

        Assert.Equal(Trial.Run(problem, "spiral").Figure("fls"), Trial.Run(heavy, "spiral").Figure("fls"), 1e-9);
    }

    [Fact]
    public void Ratings_alone_draw_an_A_pair_together_and_push_an_X_pair_apart()
    {
        Problem row = MadePlants.Squares(5, 1) with
        {
            Flows = [],
            Closeness = [new("d0", "d1", Rating.OfLetter('A')), new("d2", "d3", Rating.OfLetter('X'))],
        };

        Assert.Equal(2 * (4 * 1 - 1 * 4), Trial.Run(row, "mcraft", "restarts=20").Figure("closeness"));
    }
}
