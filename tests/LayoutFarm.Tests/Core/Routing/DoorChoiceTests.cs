namespace LayoutFarm.Tests.Core.Routing;

public class DoorChoiceTests
{
    [Fact]
    public void No_other_doors_are_cheaper_than_those_chosen()
    {
        int compared = 0;
        for (int seed = 0; seed < 12; seed++)
        {
            (Problem whole, RectangleLayout given) = RandomFloors.Make(seed);
            Rectangle[] all = given.Boxes(whole);
            Problem problem = whole with
            {
                Site = whole.Site with { Obstacles = [.. whole.Site.Obstacles, .. all[3..]] },
                Departments = [.. whole.Departments.Take(3).Select(one => one with { MaxDoors = 1 })],
                Flows = [new("d0", "d1", 5), new("d1", "d2", 3), new("d2", "d0", 1 + seed)],
            };
            Evaluation chosen = Evaluator.Evaluate(problem, new RectangleLayout(given.Departments.Take(3)));
            double[] others = [.. (
                from a in Places(all[0])
                from b in Places(all[1])
                from c in Places(all[2])
                let evaluation = Evaluator.Evaluate(problem, RectangleLayout.Of(problem, all, [[a], [b], [c]]))
                where evaluation.Feasible
                select evaluation.Cost)];

            Assert.True(others.All(cost => chosen.Feasible && chosen.Cost <= cost), $"Seed {seed} has better doors.");
            compared += others.Length;
        }

        Assert.InRange(compared, 1000, int.MaxValue);

        static IEnumerable<Door> Places(Rectangle box) => Enumerable.Range(1, (int)box.Width - 1)
            .SelectMany(x => new Door[] { new(box.X + x, box.Y), new(box.X + x, box.Top) })
            .Concat(Enumerable.Range(1, (int)box.Height - 1)
                .SelectMany(y => new Door[] { new(box.X, box.Y + y), new(box.Right, box.Y + y) }));
    }

    [Fact]
    public void A_machine_is_mirrored_so_that_material_passes_through_it()
    {
        var problem = new Problem
        {
            Site = new Site(20, 4),
            Travel = new Travel(2),
            Departments =
                [new("from", 4), Department.Rigid("oven", 6, 2) with { Doors = [new(1, 0, DoorUse.Out), new(5, 0, DoorUse.In)] },
                    new("to", 4)],
            Flows = [new("from", "oven", 1), new("oven", "to", 1)],
        };
        var layout = new RectangleLayout([new("from", 4, 0, 2, 2), new("oven", 6, 0, 6, 2), new("to", 12, 0, 2, 2)]);

        Assert.Equal([new(11, 2, DoorUse.Out), new(7, 2, DoorUse.In)], layout.WithDoors(problem).Doors["oven"]);
        Assert.Equal(2 * (2 + 2 + 4), Evaluator.Evaluate(problem, layout).Cost);
    }

    [Fact]
    public void A_door_steps_aside_for_a_column_just_inside_its_wall()
    {
        var problem = new Problem
        {
            Site = new Site(10, 10) { Columns = [new(4.8, 3.5, 0.4, 0.4)] },
            Travel = new Travel(2),
            Departments = [new("a", 40) { MaxDoors = 1 }, new("b", 40) { MaxDoors = 1 }],
            Flows = [new("a", "b", 1)],
        };
        var layout = new RectangleLayout([new("a", 0, 0, 10, 4), new("b", 0, 6, 10, 4)]);

        Assert.Equal(1, Math.Abs(Assert.Single(layout.WithDoors(problem).Doors["a"]).X - 5), 1e-9);
    }

    [Fact]
    public void No_door_opens_on_a_pocket_that_no_vehicle_can_reach()
    {
        // The pocket lies between the two deep departments, behind a third.
        var problem = new Problem
        {
            Site = new Site(12, 12),
            Travel = new Travel(2),
            Departments = [new("a", 50), new("b", 50), new("c", 4)],
            Flows = [new("a", "b", 1)],
        };
        var layout = new RectangleLayout([new("a", 0, 2, 5, 10), new("b", 7, 2, 5, 10), new("c", 5, 2, 2, 2)]);

        Assert.All(layout.WithDoors(problem).Doors.Values, doors => Assert.Equal(2, Assert.Single(doors).Y));
    }
}
