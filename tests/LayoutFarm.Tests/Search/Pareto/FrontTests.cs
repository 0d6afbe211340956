using LayoutFarm.Search.Pareto;
using LayoutFarm.Search.Published.Nsga;

namespace LayoutFarm.Tests.Search.Pareto;

public class FrontTests
{
    private const int Side = 12;

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void It_keeps_just_the_points_that_none_dominates(int objectives) => Assert.All(Samples(objectives), points =>
    {
        var front = new Front<double[]>(objectives);
        Array.ForEach(points, point => front.Add(point, point));

        IEnumerable<double[]> best = points.Where(point => !points.Any(other => Covers(other, point) && !Covers(point, other)));
        Assert.Equal(best.Select(Text).Distinct().Order(), front.Members.Select(Text).Order());
        Assert.Equal(front.Members.Select(point => point[0]).Order(), front.Members.Select(point => point[0]));
    });

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Hypervolume_is_the_count_of_the_unit_cells_that_are_dominated(int objectives) => Assert.All(
        Samples(objectives),
        points => Assert.Equal(
            Enumerable.Range(0, (int)Math.Pow(Side, objectives))
                .Select(cell => new double[] { cell % Side, cell / Side % Side, cell / Side / Side }[..objectives])
                .Count(corner => points.Any(point => Covers(point, corner))),
            Hypervolume.Of(points, reference: Side)));

    [Fact]
    public void Fronts_are_measured_on_the_scale_of_all_their_members()
    {
        double[][] ends = [[10, 300], [20, 100]], middle = [[15, 200], [18, 250]];
        var scale = new Indicators([.. ends, .. middle]);

        // They lie at (0, 1), (1, 0) and (0.5, 0.5).
        Assert.Equal(2 * 0.1 * 1.1 - 0.1 * 0.1, scale.HypervolumeOf(ends), 1e-12);
        Assert.Equal(0.6 * 0.6, scale.HypervolumeOf(middle), 1e-12);
        Assert.Equal([0.5, 0.5, 0], new[] { ends, middle, [.. ends, .. middle] }.Select(scale.EpsilonOf));
        Assert.Equal(0.1 * 0.1, new Indicators([.. ends, [99, 900]]).HypervolumeOf([[99, 900]]), 1e-12);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(5)]
    public void An_attainment_surface_bounds_just_what_so_many_fronts_dominate(int count)
    {
        double[][][] runs = [.. Samples(2).Take(5)];

        List<(double X, double Y)> corners =
            Attainment.Surface([.. runs.Select(run => run.Select(point => (point[0], point[1])))], count);

        Assert.All(
            Enumerable.Range(0, Side * Side).Select(cell => new double[] { cell % Side, cell / Side }), goal => Assert.Equal(
            runs.Count(run => run.Any(point => Covers(point, goal))) >= count,
            corners.Exists(corner => Covers([corner.X, corner.Y], goal))));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void The_sort_of_Nsga_peels_the_fronts_off_in_turn(int objectives) => Assert.All(Samples(objectives), points =>
    {
        List<double[]> left = [.. points.DistinctBy(Text)];
        IEnumerable<string> sorted =
            NonDominatedSort.Of(points.Select(point => new Candidate([], point, 0))).Select(one => Text(one.Values));
        for (int taken = 0; left.Count > 0;)
        {
            double[][] front = [.. left.Where(point => left.Count(other => Covers(other, point)) == 1)];
            Assert.Equal(front.Select(Text).Order(), sorted.Skip(taken).Take(front.Length).Order());
            taken += left.RemoveAll(front.Contains);
        }
    });

    [Fact]
    public void Thinning_keeps_the_ends_and_drops_from_the_crowds()
    {
        var front = new Front<int>(2);
        Array.ForEach([0, 1, 2, 3, 50, 100], x => front.Add([x, 100 - x], x));

        front.Thin(keep: 4);

        Assert.Equal([0, 3, 50, 100], front.Members);
    }

    [Fact]
    public void The_knee_is_where_the_front_bulges_and_a_hollow_front_has_none()
    {
        var bulging = new Shortlist([[0, 1000], [1, 900], [2, 200], [6, 150], [10, 0]]);

        Assert.Equal(2, bulging.Knee);
        Assert.Equal([0, 2, 4], bulging.Take(3));
        Assert.Null(new Shortlist([[0, 10], [8, 8], [10, 0]]).Knee);
        Assert.Equal(1, new Shortlist([[0, 8, 0], [2, 6, 1], [10, 0, 10], [1, 10, 0]]).Knee);
    }

    private static string Text(double[] point) => string.Join(' ', point);

    private static bool Covers(double[] a, double[] b) => a.Zip(b).All(pair => pair.First <= pair.Second);

    // Small whole numbers, so that many tie and some lie beyond the reference.
    private static IEnumerable<double[][]> Samples(int objectives) => Enumerable.Range(1, 60).Select(count =>
    {
        var random = new Random(count);
        return Enumerable.Range(0, count)
            .Select(_ => Enumerable.Range(0, objectives).Select(_ => (double)random.Next(Side + 2)).ToArray()).ToArray();
    });
}
