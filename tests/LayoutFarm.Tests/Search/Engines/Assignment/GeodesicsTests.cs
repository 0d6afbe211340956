using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Assignment;

public class GeodesicsTests
{
    private const int Columns = 8;
    private const int Size = 6 * Columns;

    [Fact]
    public void They_recover_a_grid_of_which_only_the_neighbours_are_known() => Assert.Equal(Table(Steps), Geodesics.Of(Rough()));

    [Fact]
    public void True_distances_are_left_as_they_are() =>
        Assert.Null(Geodesics.Smoothed(Table((a, b) => Steps(a, b) == 1 ? 1 : 0), Table(Steps)));

    [Theory, InlineData(1), InlineData(2)]
    public void A_search_puts_every_flow_between_neighbours_where_that_is_hidden_in_noise(int seed)
    {
        var rng = Rng.For(seed, "hidden grid");
        int[] hidden = rng.Permutation(Size);
        Flow[] flows = [.. MadePlants.Pairs(Size).Where(pair => pair.A < pair.B && Steps(hidden[pair.A], hidden[pair.B]) == 1)
            .Select(pair => new Flow(MadePlants.Id(pair.A), MadePlants.Id(pair.B), 1 + rng.Below(10)))];
        Problem problem = MadePlants.Assignment(Size) with
        {
            Flows = flows,
            LocationDistances = [.. Rough().Cast<double>().Chunk(Size)],
        };

        Evaluation found = Evaluator.Evaluate(problem, Trial.Run(problem, "auto", evaluations: 1_500_000).Layout);

        Assert.Equal(flows.Sum(flow => flow.Amount.Mean), found.Cost);
    }

    private static double Steps(int a, int b) => Math.Abs(a / Columns - b / Columns) + Math.Abs(a % Columns - b % Columns);

    private static double[,] Rough() =>
        Table((a, b) => Steps(a, b) <= 1 ? Steps(a, b) : 2 + Rng.For(Math.Min(a, b), "noise", Math.Max(a, b)).Below(9));

    private static double[,] Table(Func<int, int, double> entry)
    {
        var table = new double[Size, Size];
        foreach ((int a, int b) in MadePlants.Pairs(Size))
        {
            table[a, b] = entry(a, b);
        }

        return table;
    }
}
