using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Dissections;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Dissections;

public class DissectionTests
{
    public static TheoryData<int> Sizes => [1, 2, 3, 7, 40, 400];

    [Theory, MemberData(nameof(Sizes))]
    public void Any_boxes_become_rooms_that_tile_the_site_with_exact_areas(int count)
    {
        FloorModel floor = Floor(count);
        for (ulong seed = 0; seed < 12; seed++)
        {
            // The first are all on one spot. The rest run from specks to boxes that cover much of the site.
            var rng = new Rng(seed);
            Box[] boxes = [.. Enumerable.Range(0, count).Select(_ => seed == 0
                ? new Box(0.5, 0.3, 0.1, 0.1)
                : new Box(0, 0, seed * (0.01 + rng.Unit()) / 50, seed * (0.01 + rng.Unit()) / 50).Anywhere(floor.Bounds, rng))];

            Dissection dissection = WallFinder.Of(floor, boxes, rng);
            new AreaBalancer(floor).Finish(dissection, out bool exact);

            Assert.True(exact);
            Assert.Equal(count + 3, dissection.Walls);
            Assert.Empty(Evaluator.Evaluate(floor.Problem, floor.LayoutOf(floor.SketchOf(Rooms(dissection)))).Violations);
        }
    }

    [Fact]
    public void A_pinwheel_of_equal_areas_has_the_sides_of_its_closed_form()
    {
        FloorModel floor = Plants.FloorOf(MadePlants.WithAreas(new Site(1, 1), [0.2, 0.2, 0.2, 0.2, 0.2]));
        Box[] wheel =
        [
            Box.Between(0, 0.7, 0, 0.3), Box.Between(0.7, 1, 0, 0.7), Box.Between(0.3, 1, 0.7, 1), Box.Between(0, 0.3, 0.3, 1),
            Box.Between(0.3, 0.7, 0.3, 0.7),
        ];
        Dissection dissection = WallFinder.Of(floor, wheel, new Rng(1));

        new AreaBalancer(floor).Finish(dissection, out _);

        // The hub is a square of a fifth, and the arms share what it leaves of each side.
        Assert.Equal((1 - Math.Sqrt(0.2)) / 2, 2 * dissection.BoxOf(0).HalfHeight, 1e-8);
        Assert.Equal(Math.Sqrt(0.2), 2 * dissection.BoxOf(4).HalfWidth, 1e-8);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(30)]
    public void Every_edit_leaves_a_tiling_and_can_be_undone(int count)
    {
        FloorModel floor = Floor(count);
        var rng = new Rng(1);
        var balancer = new AreaBalancer(floor);
        Dissection dissection = WallFinder.Of(floor, Plants.Annealed(floor, rng, sweeps: 5).Boxes, rng);
        int[] made = new int[4];
        for (int step = 0; step < 3000; step++)
        {
            byte[] before = Archive.Write(archive => Dissection.KeptIn(archive, dissection));
            int kind = step % made.Length;
            bool applies = Edit(dissection, kind, rng);
            if (applies)
            {
                made[kind]++;
                AssertTiles(floor, Rooms(dissection));
            }

            if (applies && rng.Coin())
            {
                balancer.Sweep(dissection, 1);
            }
            else
            {
                dissection.Undo();
                Assert.Equal(before, Archive.Write(archive => Dissection.KeptIn(archive, dissection)));
            }
        }

        // Walls cannot cross with fewer than four rooms.
        Assert.All(made[..(count < 4 ? 3 : 4)], times => Assert.InRange(times, 10, 750));
    }

    [Fact]
    public void The_pressures_tell_what_it_costs_to_hand_area_from_one_room_to_another()
    {
        Problem plant = Floor(12).Problem with { Distance = Distance.Euclidean };
        FloorModel floor = Plants.FloorOf(plant);
        var rng = new Rng(1);
        Dissection dissection = WallFinder.Of(floor, Plants.Annealed(floor, rng).Boxes, rng);
        var field = new PressureField(floor);
        var balancer = new AreaBalancer(floor);
        double before = Cost();
        field.Follow(dissection, sweeps: 500);
        double[] pressures = field.Pressures;
        int dearest = Array.IndexOf(pressures, pressures.Max());
        int cheapest = Array.IndexOf(pressures, pressures.Min());

        const double Handed = 1e-5;
        balancer.Areas[dearest] += Handed;
        balancer.Areas[cheapest] -= Handed;

        // The field rounds distances off, which softens it a little.
        Assert.InRange((pressures[dearest] - pressures[cheapest]) * Handed / (Cost() - before), 0.75, 1.1);

        double Cost()
        {
            balancer.Finish(dissection, out _);
            return floor.Distances(floor.SketchOf(Rooms(dissection)));
        }
    }

    private static FloorModel Floor(int count)
    {
        Problem plant = Plants.Open(count, 0, seed: 1);
        Department[] shapeless = [.. plant.Departments.Select(one => one with { MaxAspectRatio = null })];
        return Plants.FloorOf(plant with { Departments = shapeless });
    }

    private static Box[] Rooms(Dissection dissection) => [.. Enumerable.Range(0, dissection.Rooms).Select(dissection.BoxOf)];

    private static bool Edit(Dissection dissection, int kind, Rng rng)
    {
        int room = rng.Below(dissection.Rooms);
        int other = rng.BelowExcept(dissection.Rooms, room);
        int side = rng.Below(Side.Count);
        int end = Side.Beside(side) + rng.Below(2);
        int leaving = rng.Below(Side.Count);
        switch (kind)
        {
            case 0:
                dissection.Swap(room, other);
                return true;
            case 1 when dissection.CanLeave(room, leaving):
                dissection.Relocate(room, leaving, new Insertion(other, side, end, Double: rng.Coin()), area: 0.01);
                return true;
            case 2:
                return dissection.Recut(room, side, end) != DissectionEdits.None;
            default:
                return kind == 3 && dissection.Cross(room, side, end);
        }
    }

    private static void AssertTiles(FloorModel floor, Box[] rooms)
    {
        Assert.True(rooms.All(room => room.HalfWidth > 0 && room.HalfHeight > 0));
        Assert.Equal(floor.Bounds.Area, rooms.Sum(room => room.Area), 1e-12);
        Assert.True(rooms.Index().All(room => rooms.Take(room.Index).All(other => other.Gap(room.Item) > -1e-12)));
    }
}
