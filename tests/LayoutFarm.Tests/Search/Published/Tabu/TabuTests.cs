using System.Numerics;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Published.Tabu;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Published.Tabu;

public class TabuTests
{
    [Theory]
    [InlineData(2, false, false)]
    [InlineData(7, true, false)]
    [InlineData(9, false, true)]
    [InlineData(12, true, true)]
    [InlineData(19, false, false)]
    public void Every_delta_equals_a_full_recomputation(int n, bool symmetricWeights, bool symmetricDistances)
    {
        var rng = Rng.For(n, "matrices");
        (double[,], double[,]) product = (Matrix(symmetricWeights, -20), Matrix(symmetricDistances, 0));

        AssertDeltas(new CostTerms<int>(new QuadraticCost(product)), product);
        (double[,], double[,])[] two = [product, (Matrix(false, -5), Matrix(true, 0))];
        AssertDeltas(new CostTerms<double>(new QuadraticCost(two)), two);

        double[,] Matrix(bool symmetric, int least)
        {
            var matrix = new double[n, n];
            foreach ((int i, int j) in MadePlants.Pairs(n))
            {
                matrix[i, j] = symmetric && j < i ? matrix[j, i] : least + rng.Below(50);
            }

            return matrix;
        }
    }

    [Fact]
    public void The_table_chooses_as_a_plain_scan_does()
    {
        var rng = Rng.For(1, "moves");
        foreach (int n in Enumerable.Range(2, 40))
        {
            (int I, int J, int Delta, int Until)[] moves = [.. MadePlants.Pairs(n)
                .Where(at => at.B < at.A)
                .Select(at => (at.A, at.B, rng.Below(n), rng.Below(n)))];
            var table = new MoveTable<int>(n);
            foreach ((int I, int J, int Delta, int Until) move in moves)
            {
                table.Set(move.J, move.I, move.Delta, move.Until);
            }

            int now = rng.Below(3);
            int bound = rng.Below(3);

            Assert.Equal(moves.Any(move => move.Until < now), table.AnyFreeBefore(now));
            Assert.Equal(
                moves.Where(move => move.Until < now || move.Delta < bound)
                    .OrderBy(move => move.Delta)
                    .Select(move => ((int, int)?)(move.I, move.J))
                    .FirstOrDefault(),
                table.Cheapest(now, bound));
        }
    }

    [Theory]
    [InlineData("tabu", 1)]
    [InlineData("tabu", 0.37)]
    [InlineData("tabu", 1234)]
    [InlineData("tabu", 1e9)]
    [InlineData("auto", 1)]
    public void It_finds_the_optimum_of_small_problems_at_any_scale(string method, double scale)
    {
        foreach (int seed in Enumerable.Range(1, 3))
        {
            Problem problem = MadePlants.Assignment(6, seed, scale);
            double optimum = MadePlants.Permutations(6).Min(p =>
                problem.Flows.Select((flow, at) => flow.Load * problem.LocationDistances[p[at / 6]][p[at % 6]]).Sum());

            Assert.Equal(1, Trial.Run(problem, method, evaluations: 10_000).Evaluation.Cost / optimum, 1e-12);
        }
    }

    [Fact]
    public void Spare_locations_are_used_to_shorten_the_flows()
    {
        Problem star = MadePlants.Squares(3, 3, spare: 4) with
        {
            Flows = [.. Enumerable.Range(1, 4).Select(i => new Flow("d0", MadePlants.Id(i), 1))],
        };

        Assert.Equal(4, Trial.Run(star, "tabu").Evaluation.Cost);
    }

    [Fact]
    public void Locations_stretch_to_fit_the_site_within_the_shape_limits()
    {
        Problem problem = MadePlants.WithAreas(new Site(9, 4), [6, 6, 6, 6, 6, 6], maxAspectRatio: 1.5);

        Assert.All(
            ((RectangleLayout)Trial.Run(problem, "tabu", evaluations: 100).Layout).Departments,
            placed => Assert.Equal((3, 2), (placed.Width, placed.Height)));
        Assert.Contains(
            "no grid", Trial.Refusal(MadePlants.WithAreas(new Site(9, 4), [6, 6, 6, 6, 6, 6], maxAspectRatio: 1.2), "tabu"));
    }

    [Theory]
    [InlineData("nug8", 214, 100_000)]
    [InlineData("nug12", 578, 500_000)]
    [InlineData("nug20", 2570, 1_000_000)]
    [InlineData("bur26a", 5_426_670, 2_000_000)]
    [InlineData("kra30a", 88_900, 2_000_000)]
    public void Auto_reaches_the_best_known_value(string instance, double best, long evaluations) =>
        Assert.Equal(best, Trial.Run(Trial.Instance($"qaplib/{instance}.dat"), "auto", evaluations: evaluations).Evaluation.Cost);

    private static void AssertDeltas<T>(CostTerms<T> cost, params (double[,] A, double[,] B)[] products)
        where T : unmanaged, INumber<T>, IMinMaxValue<T>
    {
        var rng = Rng.For(1, "walk");
        var walk = new TabuWalk<T>(cost, TabuMethod.RulesOf(MethodSettings.Defaults), rng);
        walk.Start(rng.Permutation(cost.Size));
        for (int step = 0; step < 12; step++)
        {
            walk.Step();
            int[] places = [.. walk.Places];
            double now = Cost(places);
            foreach ((int i, int j) in MadePlants.Pairs(cost.Size).Where(at => at.A < at.B))
            {
                int[] after = [.. places];
                after[i] = places[j];
                after[j] = places[i];
                Assert.Equal(Cost(after) - now, double.CreateChecked(walk.Moves.Delta(i, j)));
            }

            Assert.Equal(Cost(walk.Best.Places), walk.Best.Cost);
        }

        double Cost(int[] p) =>
            products.Sum(product => MadePlants.Pairs(p.Length).Sum(at => product.A[at.A, at.B] * product.B[p[at.A], p[at.B]]));
    }
}
