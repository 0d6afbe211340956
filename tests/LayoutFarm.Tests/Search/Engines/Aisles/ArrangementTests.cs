using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Patterns;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;
using LayoutFarm.Search.Model;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Aisles;

public class ArrangementTests
{
    [Fact]
    public void Steps_keep_the_cost_and_the_fault_that_a_fresh_load_finds()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            (AisleModel model, Arrangement seating, Rng rng) = Founded(seed);
            var moves = new SeatMoves(model, rng);
            double first = seating.Cost + 5 * seating.Fault;
            for (int step = 0; step < 2000; step++)
            {
                moves.Try(seating, price: 5, rng.Allowance(0.2 * model.Side));
            }

            var fresh = new Arrangement(model);
            SavedArrangement.Of(seating).LoadInto(fresh);

            Assert.Equal(fresh.Cost, seating.Cost, 1e-4);
            Assert.Equal(fresh.Fault, seating.Fault, 1e-4);
            Assert.True(seating.Cost + 5 * seating.Fault < first);
        }
    }

    [Fact]
    public void In_a_double_row_the_trips_are_those_that_the_evaluator_routes()
    {
        for (int seed = 0; seed < 10; seed++)
        {
            var model = AisleModel.Of(Plant.Of(AislePlants.DoubleRow(21, seed)));
            var rng = Rng.For(seed, "double row");
            var seating = new Arrangement(model);
            Assert.True(new StartBuilder(model, rng).Afresh(seating, FixedParts.With(model, [])));
            var chain = new AisleChain(model, rng, SavedArrangement.Of(seating), hot: 2);
            Plants.Cool(chain, sweeps: 20);

            Evaluation routed = Evaluator.Evaluate(model.Problem, FinishedLayout.Of(chain.Result.LoadInto(seating)).Layout);

            Assert.Equal(1, seating.Trips.Total() * model.CostUnit / routed.Cost, 1e-5);
        }
    }

    [Fact]
    public void An_arrangement_without_faults_breaks_no_rule()
    {
        int sound = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            (AisleModel model, Arrangement seating, Rng rng) = Founded(seed);
            var chain = new AisleChain(model, rng, SavedArrangement.Of(seating), hot: 2);
            Plants.Cool(chain, sweeps: 40);
            if (model.IsSound(chain.Result.Fault))
            {
                Assert.Empty(FinishedLayout.Of(chain.Result.LoadInto(seating)).Layout.Violations(model.Problem));
                sound++;
            }
        }

        Assert.InRange(sound, 150, 200);
    }

    [Theory]
    [InlineData(2000, 3)]
    [InlineData(2000, 2000)]
    public void No_start_has_many_more_aisles_than_its_machines_can_use(double width, double height)
    {
        var model = AisleModel.Of(Plant.Of(new Problem
        {
            Site = new Site(width, height) { Aisles = [new(0, 1, width, 1)] },
            Travel = new Travel(1),
            Departments =
                [.. Enumerable.Range(1, 60).Select(i => Department.Rigid(MadePlants.Id(i), i, 1) with { Turn = false })],
        }));
        var seating = new Arrangement(model);

        Assert.All(Enumerable.Range(0, 40), seed =>
        {
            Assert.True(new StartBuilder(model, new Rng((ulong)seed)).Afresh(seating, FixedParts.With(model, [])));
            Assert.InRange(seating.Skeleton.Aisles.Length, 1, 12);
        });
    }

    private static (AisleModel, Arrangement, Rng) Founded(int seed)
    {
        Problem problem = AislePlants.Mixed(seed) with { Snap = seed % 3 == 0 ? 0.1 : 0 };
        var model = AisleModel.Of(Plant.Of(problem));
        var seating = new Arrangement(model);
        var rng = Rng.For(seed, "arrangement");
        Assert.True(new StartBuilder(model, rng).Afresh(seating, FixedParts.With(model, [])));
        return (model, seating, rng);
    }
}
