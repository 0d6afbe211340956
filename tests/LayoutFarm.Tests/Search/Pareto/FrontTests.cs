using LayoutFarm.Search.Pareto;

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
