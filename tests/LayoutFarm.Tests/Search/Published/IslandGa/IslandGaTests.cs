using LayoutFarm.Numerics;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Published.Genetics;
using LayoutFarm.Search.Published.IslandGa;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Published.IslandGa;

public class IslandGaTests
{
    [Fact]
    public void Slices_are_made_in_the_order_of_the_second_row()
    {
        Problem problem = MadePlants.WithAreas(new Site(4, 3), [3, 3, 6]);

        // The sequence 2 0 1, cut vertically after its first department and then horizontally after its second.
        RectangleLayout layout = Decoder(problem, out _).Layout([2, 0, 1, 0, 1, 1, 0]);

        Assert.Equal([new("d0", 2, 0, 2, 1.5), new("d1", 2, 1.5, 2, 1.5), new Placement("d2", 0, 0, 2, 3)], layout.Departments);
    }

    [Fact]
    public void A_chromosome_scores_what_the_evaluator_finds_in_its_layout()
    {
        foreach (int seed in Enumerable.Range(1, 50))
        {
            Problem problem = MadePlants.Unequal(seed) with { Distance = (Distance)(seed % 2) };
            (Individual individual, RectangleLayout layout) = Founder(problem, seed);
            Evaluation judged = Evaluator.Evaluate(problem, layout);

            Assert.Equal(1, individual.Cost * PairCost.For(problem, PairWeight.OfFlows(problem)).Unit / judged.Cost, 1e-5);
            Assert.Equal(
                Enumerable.Repeat("maxAspectRatio", individual.ShapeViolations),
                judged.Violations.Select(broken => broken.Constraint));
        }
    }

    [Fact]
    public void The_two_heaviest_flows_join_neighbours_in_every_first_chromosome()
    {
        Problem problem = MadePlants.WithAreas(new Site(6, 5), [4, 6, 3, 5, 2, 7, 3]) with
        {
            Flows = [new("d1", "d4", 9), new("d4", "d6", 8), new("d0", "d5", 7), new("d2", "d3", 1)],
        };
        foreach (int seed in Enumerable.Range(1, 50))
        {
            Rectangle[] boxes = Founder(problem, seed).Layout.Boxes(problem);

            Assert.All(
                [(boxes[1], boxes[4]), (boxes[0], boxes[5])],
                pair => Assert.Equal(pair.Item1.Area + pair.Item2.Area, Hull(pair.Item1, pair.Item2), 1e-9));
        }

        static double Hull(Rectangle a, Rectangle b) =>
            (Math.Max(a.Right, b.Right) - Math.Min(a.X, b.X)) * (Math.Max(a.Top, b.Top) - Math.Min(a.Y, b.Y));
    }

    [Theory]
    [InlineData(0, 61, 31, 8)]
    [InlineData(0.5, 67, 27, 6)]
    [InlineData(1, 77, 19, 4)]
    [InlineData(3.9, 80, 15, 5)]
    [InlineData(4, 87, 10, 3)]
    [InlineData(7, 89, 8, 3)]
    [InlineData(30, 93, 5, 2)]
    public void Offspring_are_split_as_in_table_12(double improvement, int crossed, int mutated, int migrants) =>
        Assert.Equal((crossed, mutated, migrants), new OperatorShares(MethodSettings.Defaults).Split(improvement, 100));

    [Fact]
    public void It_stops_at_the_last_generation_or_once_it_has_stalled()
    {
        const string Alone = "islands=1 population=10 migrationShares=0,0,0,0,0,0,0";

        Assert.Equal(60, Trial.Run(MadePlants.Unequal(), "island-ga", $"{Alone} generations=5", 1_000_000).Evaluations);
        Problem pair = MadePlants.WithAreas(new Site(2, 1), [1, 1]);
        Assert.Equal(80, Trial.Run(pair, "island-ga", $"{Alone} stallGenerations=7", 1_000_000).Evaluations);
    }

    [Fact]
    public void Migrants_carry_the_best_layout_round_the_ring()
    {
        var ring = new RingSegment(Trial.Task(MadePlants.Unequal(), "island-ga"));
        ring.Advance();
        double[] first = [.. ring.Islands.Select(island => island.BestObjective)];
        ring.Advance();

        Assert.All(Enumerable.Range(0, 4), i => Assert.True(ring.Islands[(i + 1) % 4].BestObjective <= first[i]));
    }

    [Fact]
    public void Squares_and_minimum_sides_find_room_where_floor_is_free()
    {
        Problem problem = MadePlants.WithAreas(new Site(100, 50), [9, 4, 16, 1, 6], maxAspectRatio: 1);
        problem = problem with { Departments = [.. problem.Departments, new("wide", 2) { MinSide = 3 }] };

        Assert.All(
            ((RectangleLayout)Trial.Run(problem, "island-ga", evaluations: 10_000).Layout).Departments,
            placed => Assert.Equal(placed.Width, placed.Height, 1e-6));
    }

    [Fact]
    public void A_department_moves_only_when_that_saves_more_than_it_costs()
    {
        Assert.Equal(1, Moving(cost: 1).Evaluation.Cost);
        Assert.Equal(0, Moving(cost: 20).Figure("moves"));

        static SearchResult Moving(double cost) => Trial.Run(new Problem
        {
            Site = new Site(3, 1),
            Departments = [.. "abc".Select(id => new Department($"{id}", 1) { MaxAspectRatio = 1, MoveCost = cost })],
            Flows = [new("a", "c", 1)],
            Current = [new("a", 0, 0, 1, 1), new("b", 1, 0, 1, 1), new("c", 2, 0, 1, 1)],
            Horizon = 10,
        }, "island-ga", evaluations: 3000);
    }

    [Fact]
    public void Generations_that_are_not_traced_allocate_nothing()
    {
        // An epoch allocates its batch of migrants, however many generations it has. No object is smaller than 24 bytes.
        Assert.InRange(Allocated(generations: 100) - Allocated(generations: 50), -50 * 23, 50 * 23);

        static long Allocated(int generations)
        {
            string settings = $"islands=1 migrationInterval={generations}";
            var ring = new RingSegment(Trial.Task(MadePlants.Unequal(), "island-ga", settings) with { TracePoints = 0 });
            ring.Advance();
            long before = GC.GetAllocatedBytesForCurrentThread();
            ring.Advance();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Theory]
    [InlineData("o7.json", 131.68)]
    [InlineData("o8.json", 243.12)]
    [InlineData("o9.json", 239.05)]
    public void The_best_of_ten_seeds_is_within_one_percent_of_the_paper(string instance, double published) =>
        Assert.Contains(
            Enumerable.Range(1, 10),
            seed => Trial.Run(Trial.Instance(instance), "island-ga", seed: seed).Evaluation.Cost <= 1.01 * published);

    private static SlicingDecoder Decoder(Problem problem, out int genes)
    {
        var floor = new SlicingFloor(problem, suggested => suggested);
        var space = new SlicingSpace(problem, floor, staying: null);
        genes = space.Genes;
        return new SlicingDecoder(problem, space, PairCost.For(problem, PairWeight.OfFlows(problem)));
    }

    private static (Individual Individual, RectangleLayout Layout) Founder(Problem problem, int seed)
    {
        SlicingDecoder decoder = Decoder(problem, out int genes);
        var individual = new Individual(genes);
        new SlicingOperators(PairWeight.OfFlows(problem), MethodSettings.Defaults, Rng.For(seed, ""))
            .Start(new SlicingChromosome(individual.Genes));
        decoder.Score(individual);
        return (individual, decoder.Layout(individual.Genes));
    }
}
