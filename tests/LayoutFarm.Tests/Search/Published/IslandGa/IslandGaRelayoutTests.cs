using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Published.Genetics;
using LayoutFarm.Search.Published.IslandGa;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Published.IslandGa;

public class IslandGaRelayoutTests
{
    private static readonly double[] MoveCosts = [0, 1e-6, 30, 1000, 1e12];

    [Theory]
    [InlineData("island-ga")]
    [InlineData("auto")]
    public void No_plant_seed_or_budget_ends_worse_than_staying_put(string method)
    {
        foreach (int seed in Enumerable.Range(0, 40))
        {
            Placement[] today = seed % 4 == 0 ? Pinwheel(seed) : Sliced(seed);
            Problem plant = Running(today, MoveCosts[seed % MoveCosts.Length], seed);
            double staying = TotalCost(plant, new RectangleLayout(today));

            Assert.All([1, 3000], evaluations => Assert.InRange(
                TotalCost(plant, Trial.Run(plant, method, evaluations: evaluations, seed: seed).Layout),
                0,
                staying * (1 + 1e-9)));
        }
    }

    [Fact]
    public void One_chromosome_is_the_current_layout_whatever_floor_lies_free_round_it()
    {
        foreach (int seed in Enumerable.Range(0, 100))
        {
            Problem plant = Running(Sliced(seed), moveCost: 10, seed);
            (SlicingDecoder decoder, Individual current) = Seed(plant);

            Assert.Equal(plant.Current, decoder.Layout(current.Genes).Departments);
        }
    }

    [Fact]
    public void Mutants_of_the_current_layout_score_what_the_evaluator_finds_in_them()
    {
        int partlyMoved = 0;
        foreach (int seed in Enumerable.Range(0, 100))
        {
            Problem plant = Running(Sliced(seed), moveCost: 200, seed);
            PairWeight[] pairs = PairWeight.OfFlows(plant);
            (SlicingDecoder decoder, Individual mutant) = Seed(plant);
            new SlicingOperators(pairs, MethodSettings.Defaults, Rng.For(seed, "")).Mutate(new SlicingChromosome(mutant.Genes));

            decoder.Score(mutant);

            Evaluation judged = Evaluator.Evaluate(plant, decoder.Layout(mutant.Genes));
            Assert.Equal(1, mutant.Cost * PairCost.For(plant, pairs).Unit * plant.Horizon / judged.LifeCycle.TotalCost, 1e-4);
            Assert.Equal(
                Enumerable.Repeat("maxAspectRatio", mutant.ShapeViolations),
                judged.Violations.Select(broken => broken.Constraint));
            partlyMoved += judged.LifeCycle.Moves.Count is > 0 and < 8 ? 1 : 0;
        }

        Assert.InRange(partlyMoved, 30, 100);
    }

    [Fact]
    public void Departments_that_are_cheap_to_move_change_places_while_the_dear_ones_stay()
    {
        // A row of five along one wall of a roomy hall. The first and the last trade with the far one of b and d.
        Placement[] row = [.. "abcde".Select((id, i) => new Placement($"{id}", 10 + 3 * i, 20, 2, 2))];
        var plant = new Problem
        {
            Site = new Site(40, 22),
            Departments = [.. row.Select(placed =>
                new Department(placed.Id, 4) { MaxAspectRatio = 1.5, MoveCost = placed.Id is "b" or "d" ? 1 : 1e6 })],
            Flows = [new("a", "d", 1), new("e", "b", 1)],
            Current = row,
            Horizon = 10,
        };

        SearchResult result = Trial.Run(plant, "island-ga", evaluations: 30_000);

        Assert.Equal([1, 3], Moves.Of(plant, result.Layout).Select(move => move.Department));
        Assert.InRange(result.Evaluation.Cost, 0, 2 * 3.5);
    }

    [Theory]
    [InlineData(13, 0, 0)]
    [InlineData(4, 1, 4)]
    public void With_dear_moves_the_bakery_moves_only_what_its_new_department_displaces(double ratio, int fewest, int most)
    {
        Problem plant = ProblemFile.Read(Repository.File("examples/expansion/plant.yaml"));
        plant = plant with
        {
            Departments = [.. plant.Departments.Select(department => department.Id == "freezing"
                ? department with { MaxAspectRatio = ratio }
                : department with { MoveCost = 100_000 })],
        };

        Assert.All([1, 2, 3], seed => Assert.InRange(Trial.Run(plant, "island-ga", seed: seed).Figure("moves"), fewest, most));
    }

    private static double TotalCost(Problem plant, Layout layout) => Evaluator.Evaluate(plant, layout).LifeCycle.TotalCost;

    private static (SlicingDecoder Decoder, Individual Current) Seed(Problem plant)
    {
        var space = new SlicingSpace(plant, new SlicingFloor(plant, suggested => suggested), staying: null);
        var current = new Individual(space.Genes);
        Assert.True(space.TryWriteCurrent(new SlicingChromosome(current.Genes)));
        return (new SlicingDecoder(plant, space, PairCost.For(plant, PairWeight.OfFlows(plant))), current);
    }

    // Every third plant has departments with more floor than they need, and every other a site that has grown.
    private static Problem Running(Placement[] today, double moveCost, int seed)
    {
        double growth = seed % 2 == 0 ? 1 : 1 + seed / 10.0;
        var site = new Site(growth * today.Max(placed => placed.Box.Right), today.Max(placed => placed.Box.Top));
        Problem plant = MadePlants.WithAreas(
            site, [.. today.Select(placed => placed.Box.Area * (seed % 3 == 0 ? 0.9 : 1))], seed,
            maxAspectRatio: today.Max(placed => placed.Box.LongSide / placed.Box.ShortSide));
        return plant with
        {
            Departments = [.. plant.Departments.Select(department => department with { MoveCost = moveCost })],
            Current = today,
            Horizon = 10,
        };
    }

    // Eight rooms by random cuts. In most plants some departments stand clear of their walls.
    private static Placement[] Sliced(int seed)
    {
        var rng = Rng.For(seed, "rooms");
        List<Rectangle> rooms = [new(0, 0, 30, 20)];
        while (rooms.Count < 8)
        {
            Rectangle room = rooms.MaxBy(other => other.Area);
            double share = 0.3 + 0.4 * rng.Unit();
            (double width, double height) = (share * room.Width, share * room.Height);
            rooms.Remove(room);
            rooms.AddRange(room.Width > room.Height
                ? [room with { Width = width }, room with { X = room.X + width, Width = room.Width - width }]
                : [room with { Height = height }, room with { Y = room.Y + height, Height = room.Height - height }]);
        }

        return [.. rooms.Select((room, i) =>
        {
            double margin = seed % 7 > 1 && rng.Coin() ? 0.25 * rng.Unit() * room.ShortSide : 0;
            return new Placement(
                MadePlants.Id(i), room.X + margin, room.Y + margin, room.Width - 2 * margin, room.Height - 2 * margin);
        })];
    }

    // No straight cut divides this: four departments turn round a fifth.
    private static Placement[] Pinwheel(int left) =>
        [new("d0", left, 0, 7, 4), new("d1", left + 7, 0, 5, 7), new("d2", left + 4, 7, 8, 3), new("d3", left, 4, 4, 6),
            new("d4", left + 4, 4, 3, 3)];
}
