using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Engines.Slicing.Trees;
using LayoutFarm.Search.Model;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Slicing.Chains;

public class SlicingChainTests
{
    private static readonly Problem Problem = MadePlants.Unequal();
    private static readonly SlicingLandscape Landscape = SlicingLandscape.Of(Plant.Of(Problem));

    [Fact]
    public void Walking_allocates_nothing()
    {
        SlicingChain chain = Scattered();

        // The first walk compiles code, and a collection for another thread can disturb the count of any one.
        long fewest = Enumerable.Range(0, 10).Min(_ =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Plants.Cool(chain, sweeps: 6);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });

        Assert.Equal(0, fewest);
    }

    [Fact]
    public void The_best_tree_is_feasible_and_costs_what_the_evaluator_says()
    {
        SlicingChain chain = Scattered();
        Plants.Cool(chain, sweeps: 40);

        Evaluation checkedAgain = Evaluator.Evaluate(Problem, chain.Layout);

        Assert.Empty(checkedAgain.Violations);
        Assert.Equal(1, chain.Best.Objective / checkedAgain.Cost, tolerance: 1e-5);
    }

    [Fact]
    public void A_forecast_is_the_change_in_cost_if_only_those_centres_moved()
    {
        SlicingTree tree = Scattered().Current;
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

    private static SlicingChain Scattered()
    {
        var chain = new SlicingChain(Landscape, new Rng(1), new BudgetMeter(Budget.Evaluations(1000), 0, 1, 1), workPerMove: 1);
        chain.Scatter();
        return chain;
    }
}
