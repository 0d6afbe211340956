using LayoutFarm.Numerics;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Slicing.Annealing;
using LayoutFarm.Search.Slicing.Trees;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Slicing.Annealing;

public class MetropolisChainTests
{
    private static readonly Problem Plant = MadePlants.Unequal();
    private static readonly SlicingLandscape Landscape = new(Plant, PairWeight.OfFlows(Plant));

    [Fact]
    public void Walking_allocates_nothing()
    {
        MetropolisChain chain = Scattered(new BestTree(Landscape));

        // The first walk compiles code, and a collection for another thread can disturb the count of any one.
        long fewest = Enumerable.Range(0, 10).Min(_ =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            chain.Walk(3000, Heat.Molten);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });

        Assert.Equal(0, fewest);
    }

    [Fact]
    public void The_best_tree_is_feasible_and_costs_what_the_evaluator_says()
    {
        var best = new BestTree(Landscape);
        MetropolisChain chain = Scattered(best);
        chain.Walk(20_000, Heat.Frozen);

        Evaluation checkedAgain = Evaluator.Evaluate(Plant, best.LayoutOr(chain.Current));

        Assert.Empty(checkedAgain.Violations);
        Assert.Equal(1, best.Objective / checkedAgain.Cost, tolerance: 1e-5);
    }

    [Fact]
    public void A_forecast_is_the_change_in_cost_if_only_those_centres_moved()
    {
        SlicingTree tree = Scattered(new BestTree(Landscape)).Current;
        float before = Landscape.Cost.Of(tree.X, tree.Y);
        foreach ((int a, int b) in MadePlants.Pairs(tree.Leaves).Where(pair => pair.A != pair.B))
        {
            float[] x = [.. tree.X], y = [.. tree.Y];
            x[a] = tree.X[b];
            y[a] = tree.Y[b];
            Assert.Equal(Landscape.Cost.Of(x, y) - before, Landscape.Forecast.OfMove(tree, a, x[a], y[a]), tolerance: 1e-6);
            x[b] = tree.X[a];
            y[b] = tree.Y[a];
            Assert.Equal(Landscape.Cost.Of(x, y) - before, Landscape.Forecast.OfSwap(tree, a, b), tolerance: 1e-6);
        }
    }

    private static MetropolisChain Scattered(BestTree best)
    {
        var chain = new MetropolisChain(Landscape, new Rng(1), best);
        chain.Scatter();
        return chain;
    }
}
