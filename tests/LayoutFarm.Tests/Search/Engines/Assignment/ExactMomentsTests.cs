using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Assignment;

public class ExactMomentsTests
{
    [Fact]
    public void The_mean_and_variance_are_those_of_all_permutations()
    {
        foreach (int n in Enumerable.Range(1, 7))
        {
            Problem problem = MadePlants.Assignment(n, seed: n, scale: 0.37);
            var locations = new LocationSet(problem);
            double[,] a = locations.Matrix(Criterion.Of(problem, [])[0].Legs), b = locations.Distances;
            double[] costs = [.. MadePlants.Permutations(n)
                .Select(p => MadePlants.Pairs(n).Sum(at => a[at.A, at.B] * b[p[at.A], p[at.B]]))];
            double mean = costs.Average();

            Moments exact = ExactMoments.Of(a, b);

            Assert.Equal(mean, exact.Mean, 1e-8);
            Assert.Equal(costs.Average(cost => (cost - mean) * (cost - mean)), exact.Variance, 1e-7);
        }
    }
}
