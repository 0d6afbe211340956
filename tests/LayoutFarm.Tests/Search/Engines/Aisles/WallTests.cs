using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Patterns;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;
using LayoutFarm.Search.Model;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Aisles;

public class WallTests
{
    [Fact]
    public void On_a_full_floor_each_row_becomes_as_deep_as_its_area_over_its_length()
    {
        // Two aisles along a hall of 30 by 28, and a passage through the row between them, which is 28 long.
        Arrangement seating = Seated(
            new Site(30, 28),
            [Along(9, 1), Along(19, 2), Aisle.Along(new(Vertical: true, 1, 9, 19), depth: 0) with { Id = 3 }],
            (90, 4), (60, 4), (140, 14), (168, 14), (100, 24), (140, 24));

        Arrangement pushed = Pushed(seating);

        Assert.True(seating.Fault > 10);
        Assert.Equal(0, pushed.Fault, 1e-6);
        Assert.Equal([5, 11, 8], pushed.Rows.ToArray().Select(row => Math.Round(row.Bay.Depth, 6)));
    }

    [Fact]
    public void An_aisle_is_pushed_no_further_than_a_column()
    {
        Arrangement seating = Seated(new Site(30, 20) { Columns = [new(10, 12, 1, 1)] }, [Along(10, 1)], (400, 4), (60, 16));

        Assert.Equal(11, Assert.Single(Pushed(seating).Skeleton.Aisles.ToArray()).Line.At, 1e-9);
    }

    [Fact]
    public void An_aisle_that_exists_stays_and_the_back_of_the_row_gives_way()
    {
        Arrangement seating = Seated(
            new Site(30, 40) { Aisles = [new(0, 19, 30, 2)] }, [Along(20, 1).WithDepth(-1, 6)], (150, 16), (120, 16), (60, 24));

        Arrangement pushed = Pushed(seating);

        Assert.Equal((20, 9), (pushed.Skeleton.Aisles[0].Line.At, Math.Round(pushed.Rows[0].Bay.Depth, 6)));
    }

    [Fact]
    public void A_stack_of_rows_lacks_afterwards_only_what_it_lacks_as_a_whole()
    {
        var pusher = new WallPusher(noise: 1e-9);
        for (int seed = 0; seed < 200; seed++)
        {
            var rng = Rng.For(seed, "stack");
            double[] spares = [.. Enumerable.Range(0, 2 + rng.Below(8)).Select(_ => 2 * rng.Unit() - 1)];
            pusher.Begin(spares.Length);
            for (int k = 0; k < spares.Length; k++)
            {
                pusher.Add(new(spares[k], k, (k + 1) % spares.Length));
            }

            pusher.Push();

            Assert.Equal(Math.Max(0, -spares.Sum()), pusher.Lack, 1e-9);
            double[] shifts = [.. pusher.Shifts, 0];
            Assert.All(spares, (spare, k) => Assert.True(spare + shifts[k + 1] - shifts[k] >= Math.Min(0, spare) - 1e-9));
        }
    }

    private static Aisle Along(double y, int id) => Aisle.Through(new(Vertical: false, y, 0, 30), depth: 20) with { Id = id };

    private static Arrangement Seated(Site site, Aisle[] aisles, params (double Area, double Y)[] departments)
    {
        Problem problem = MadePlants.WithAreas(site, [.. departments.Select(one => one.Area)]) with { Travel = new Travel(2) };
        var seating = new Arrangement(AisleModel.Of(Plant.Of(problem)));
        SeatWish[] wishes = [.. departments.Select((one, i) => new SeatWish(new(10 + 10 * (i % 2), one.Y)))];
        Assert.True(seating.Load(FixedParts.With(seating.Model, []), aisles, wishes));
        return seating;
    }

    private static Arrangement Pushed(Arrangement seating)
    {
        var fitter = new WallFitter(seating.Model);
        var wishes = new SeatWish[seating.Model.Count];
        var pushed = new Arrangement(seating.Model);
        fitter.Fit(seating, drafts: 0);
        Assert.True(pushed.Load(seating.Skeleton.FixedParts, fitter.Apply(seating, drafts: 0, wishes), wishes));
        return pushed;
    }
}
