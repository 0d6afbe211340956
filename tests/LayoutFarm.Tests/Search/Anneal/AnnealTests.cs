using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Anneal;

public class AnnealTests
{
    [Theory]
    [InlineData(1, Distance.Rectilinear)]
    [InlineData(2, Distance.Rectilinear)]
    [InlineData(3, Distance.Euclidean)]
    public void It_finds_the_best_of_all_slicing_layouts_and_auto_does_no_worse(int seed, Distance distance)
    {
        Problem plant = MadePlants.WithAreas(new Site(10, 6), [20, 6, 14, 9, 11], seed, 3) with { Distance = distance };
        double best = Slicings([.. plant.Departments], 0, 0, 10, 6)
            .Select(places => Evaluator.Evaluate(plant, new RectangleLayout(places)))
            .Where(evaluation => evaluation.Feasible)
            .Min(evaluation => evaluation.Cost);

        Assert.Equal(best, Trial.Run(plant, "anneal", evaluations: 200_000).Evaluation.Cost, tolerance: 1e-6 * best);
        Assert.InRange(Trial.Run(plant, "auto", evaluations: 200_000).Evaluation.Cost, 0, best * (1 + 1e-6));
    }

    [Fact]
    public void A_short_cooling_presses_a_large_plant_into_its_shape_limits()
    {
        double[] areas = [.. Enumerable.Range(0, 120).Select(i => 5.0 + i * 7 % 23)];
        Problem plant = MadePlants.WithAreas(new Site(50, areas.Sum() / 50), areas, maxAspectRatio: 3);

        Assert.True(Trial.Run(plant, "anneal", "islands=1", evaluations: 100_000).Evaluation.Feasible);
    }

    private static IEnumerable<Placement[]> Slicings(Department[] all, double x, double y, double width, double height)
    {
        if (all.Length == 1)
        {
            return [[new Placement(all[0].Id, x, y, width, height)]];
        }

        return Enumerable.Range(1, (1 << all.Length) - 2).SelectMany(mask =>
        {
            Department[] first = [.. all.Where((_, i) => (mask >> i) % 2 == 1)], second = [.. all.Except(first)];
            double share = first.Sum(one => one.Area) / all.Sum(one => one.Area), w = width * share, h = height * share;
            return Both(Slicings(first, x, y, w, height), Slicings(second, x + w, y, width - w, height))
                .Concat(Both(Slicings(first, x, y, width, h), Slicings(second, x, y + h, width, height - h)));
        });

        static IEnumerable<Placement[]> Both(IEnumerable<Placement[]> firsts, IEnumerable<Placement[]> seconds) =>
            firsts.SelectMany(_ => seconds, (first, second) => (Placement[])[.. first, .. second]);
    }
}
