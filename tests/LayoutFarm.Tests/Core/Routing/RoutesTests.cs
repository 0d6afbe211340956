using System.Diagnostics;
using System.Text.Json.Nodes;
using LayoutFarm.Routing;

namespace LayoutFarm.Tests.Core.Routing;

public class RoutesTests
{
    // Two departments with a wall between them, which leaves a gap at the top.
    private static Problem Walled(double gap) => new()
    {
        Site = new Site(20, 10) { Obstacles = [new(9, 0, 2, 10 - gap)] },
        Travel = new Travel(2),
        Departments = [new("a", 16), new("b", 16)],
        Flows = [new("a", "b", 3)],
    };

    private static readonly RectangleLayout FacingTheWall =
        RectangleLayout.Of(Walled(2), [new(0, 0, 4, 4), new(16, 0, 4, 4)], [[new(4, 2)], [new(16, 2)]]);

    [Fact]
    public void A_trip_goes_round_a_wall_through_a_gap_of_exactly_one_aisle()
    {
        Evaluation evaluation = Evaluator.Evaluate(Walled(2), FacingTheWall);

        // 2 to the door and 1 out, at each end; 7 up, 10 across and 7 down.
        Assert.Equal(3 * (6 + 24), evaluation.Cost);
        Assert.Empty(evaluation.Violations);
    }

    [Fact]
    public void A_gap_a_millimetre_narrower_cuts_a_department_off() => Assert.Equal(
        new Violation("b", "route", "\"b\" has no route to \"a\"."),
        Assert.Single(Evaluator.Evaluate(Walled(1.999), FacingTheWall).Violations));

    [Fact]
    public void Trips_are_those_of_a_vehicle_that_is_driven_over_a_fine_grid()
    {
        int joined = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            (Problem problem, RectangleLayout layout) = RandomFloors.Make(seed);
            Routes routes = layout.RoutesIn(problem)!;
            foreach (int from in Enumerable.Range(0, problem.Departments.Count))
            {
                foreach ((int to, double length) in Drive(problem, layout, from).Index().Where(trip => trip.Index != from))
                {
                    Assert.Equal(length, routes.Joins(from, to) ? routes.Length(from, to) : double.PositiveInfinity);
                    joined += double.IsFinite(length) ? 1 : 0;
                }
            }
        }

        Assert.InRange(joined, 1000, 2500);
    }

    [Fact]
    public void The_traffic_on_all_stretches_and_through_all_doors_adds_up_to_the_cost()
    {
        var feasible = Enumerable.Range(0, 150).Select(seed => RandomFloors.Make(seed))
            .Where(floor => Evaluator.Evaluate(floor.Problem, floor.Layout).Feasible).ToArray();

        Assert.InRange(feasible.Length, 20, 150);
        Assert.All(feasible, floor =>
        {
            Dictionary<string, int> index = floor.Problem.IndexById();
            var traffic = new Traffic(floor.Layout.RoutesIn(floor.Problem)!,
                floor.Problem.Flows.Select(flow => (index[flow.From], index[flow.To], flow.Load)));
            Assert.Equal(
                Evaluator.Evaluate(floor.Problem, floor.Layout).Cost,
                traffic.Stretches.Sum(stretch => stretch.Amount * stretch.Line.Length)
                    + traffic.Doorways.Sum(use => use.Amount * use.Gate.Inside),
                1e-9);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.7)]
    public void The_reference_check_gives_the_same_cost_and_feasibility(double unit)
    {
        const string Script = """
            import json, math, sys
            sys.path.insert(0, sys.argv[1])
            from check_layout import check
            found = [check(*(json.load(open(f"{seed}.{kind}")) for kind in ("problem", "layout"))) for seed in sys.argv[2:]]
            print(json.dumps([[cost if math.isfinite(cost) else None, not faults] for cost, faults in found]))
            """;
        string shared = Repository.Shared("");
        Repository.Require(File.Exists("/usr/bin/python3"), "Python");
        using var folder = new ScratchFolder();
        Dictionary<string, Evaluation> ours = [];
        for (int seed = 0; seed < 600; seed++)
        {
            (Problem problem, RectangleLayout layout) = RandomFloors.Make(seed, rules: true, unit);

            // A third are left for the evaluator to give doors.
            layout = seed % 3 == 0 ? new RectangleLayout(layout.Departments) : layout;
            ours[$"{seed}"] = Evaluator.Evaluate(problem, layout);
            ProblemFile.Write(folder[$"{seed}.problem"], problem);
            LayoutFile.Write(folder[$"{seed}.layout"], problem, layout);
        }

        using Process python = Process.Start(new ProcessStartInfo("/usr/bin/python3", ["-B", "-c", Script, shared, .. ours.Keys])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
        })!;
        JsonArray theirs = JsonNode.Parse(python.StandardOutput.ReadToEnd())!.AsArray();

        Assert.Equal(theirs.Select(result => (bool)result[1]), ours.Values.Select(evaluation => evaluation.Feasible));
        Assert.All(theirs.Zip(ours.Values).Where(pair => pair.First[0] is not null), pair =>
            Assert.Equal((double)pair.First[0], pair.Second.Cost, 1e-7));
        Assert.InRange(ours.Values.Count(evaluation => evaluation.Feasible), 100, 500);
    }

    // Breadth first, in steps of half a unit.
    private static double[] Drive(Problem problem, RectangleLayout layout, int from)
    {
        double half = problem.Travel!.AisleWidth / 2;
        Rectangle[] solids = [.. layout.Boxes(problem), .. problem.Site.Obstacles, .. problem.Site.Columns];
        Dictionary<(double X, double Y), double> reached = [];
        var queue = new PriorityQueue<(double X, double Y), double>(Aprons(from, DoorUse.In));
        while (queue.TryDequeue(out (double X, double Y) at, out double length))
        {
            if (reached.TryAdd(at, length))
            {
                (double X, double Y)[] steps = [(at.X + 0.5, at.Y), (at.X - 0.5, at.Y), (at.X, at.Y + 0.5), (at.X, at.Y - 0.5)];
                queue.EnqueueRange(steps.Where(Fits), length + 0.5);
            }
        }

        return [.. problem.Departments.Select((_, to) => Aprons(to, DoorUse.Out)
            .Select(apron => reached.GetValueOrDefault(apron.At, double.PositiveInfinity) + apron.Inside)
            .Append(double.PositiveInfinity).Min())];

        bool Fits((double X, double Y) at) =>
            at.X >= half && at.Y >= half && at.X <= problem.Site.Width - half && at.Y <= problem.Site.Height - half
            && solids.All(box =>
                at.X + half <= box.X || at.X - half >= box.Right || at.Y + half <= box.Y || at.Y - half >= box.Top);

        IEnumerable<((double X, double Y) At, double Inside)> Aprons(int department, DoorUse barred)
        {
            Rectangle box = solids[department];
            return
                from door in layout.Doors[$"d{department}"]
                where door.Use != barred
                from wall in new[] { (door.X == box.X, -half, 0), (door.X == box.Right, half, 0),
                    (door.Y == box.Y, 0, -half), (door.Y == box.Top, 0.0, half) }
                let at = (door.X + wall.Item2, door.Y + wall.Item3)
                where wall.Item1 && Fits(at)
                select (at, half + Math.Abs(door.X - box.Centre.X) + Math.Abs(door.Y - box.Centre.Y));
        }
    }
}
