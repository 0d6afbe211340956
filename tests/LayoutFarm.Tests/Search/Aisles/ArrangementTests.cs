using LayoutFarm.Numerics;
using LayoutFarm.Search.Aisles;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Planning;
using LayoutFarm.Search.Aisles.Seating;
using LayoutFarm.Search.Aisles.Skeletons;
using LayoutFarm.Search.Costs.Kernels;

namespace LayoutFarm.Tests.Search.Aisles;

public class ArrangementTests
{
    [Fact]
    public void Steps_keep_the_cost_and_the_fault_that_a_fresh_load_finds()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            (AisleModel model, Arrangement plan, Rng rng) = Founded(seed);
            var moves = new SeatMoves(model, rng);
            double first = plan.Cost + 5 * plan.Fault;
            for (int step = 0; step < 2000; step++)
            {
                moves.Try(plan, price: 5, rng.Allowance(0.2 * model.Side));
            }

            var fresh = new Arrangement(model);
            Draft.Of(plan).LoadInto(fresh);

            Assert.Equal(fresh.Cost, plan.Cost, 1e-4);
            Assert.Equal(fresh.Fault, plan.Fault, 1e-4);
            Assert.True(plan.Cost + 5 * plan.Fault < first);
        }
    }

    [Fact]
    public void An_arrangement_without_faults_breaks_no_rule()
    {
        int sound = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            (AisleModel model, Arrangement plan, Rng rng) = Founded(seed);
            var annealer = new AisleAnnealer(model, rng);
            annealer.Begin(Draft.Of(plan), hot: 2);
            for (int sweep = 0; sweep < 40; sweep++)
            {
                annealer.Sweep(sweep / 40.0);
            }

            if (annealer.Best is { } best)
            {
                var judge = new ExactJudge(model);
                best.LoadInto(plan);
                Assert.True(judge.Offer(plan), $"Seed {seed}: {judge.Layout!.Violations(model.Problem).FirstOrDefault()}");
                sound++;
            }
        }

        Assert.InRange(sound, 150, 200);
    }

    private static (AisleModel, Arrangement, Rng) Founded(int seed)
    {
        Problem problem = AislePlants.Mixed(seed) with { Snap = seed % 3 == 0 ? 0.1 : 0 };
        var model = new AisleModel(problem, PairWeight.Legs(problem));
        var plan = new Arrangement(model);
        var rng = Rng.For(seed, "arrangement");
        Assert.True(new Founder(model, rng).Afresh(plan, Ground.With(model, [])));
        return (model, plan, rng);
    }
}
