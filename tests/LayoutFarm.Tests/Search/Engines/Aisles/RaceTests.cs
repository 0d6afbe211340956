using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Racing;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Tests.Search.Engines.Aisles;

public class RaceTests
{
    private static readonly AisleModel Model = AisleModel.Of(Plant.Of(AislePlants.Chain(4)));

    [Fact]
    public void Of_runners_that_are_alike_only_the_best_stays() =>
        Assert.Equal([10, 30], Costs(With(Runner(1, 30), Runner(2, 20), Runner(2, 10), Runner(2, 15))));

    [Fact]
    public void A_cheaper_runner_with_a_fault_does_not_replace_a_sound_one() =>
        Assert.Equal([30], Costs(With(Runner(1, 30), Runner(1, 10, fault: 0.001))));

    [Fact]
    public void The_best_quarter_of_a_lap_qualifies_for_the_next() =>
        Assert.Equal([1, 2, 3], Qualified(With([.. Enumerable.Range(1, 12).Reverse().Select(k => Runner(k, k))])));

    [Fact]
    public void A_new_pattern_qualifies_among_new_patterns_however_good_the_children_are()
    {
        Runner[] children = [.. Enumerable.Range(1, 8).Select(k => Runner(k, k) with { IsChild = true })];

        Assert.Equal([1, 2, 90], Qualified(With([.. children, .. Enumerable.Range(9, 4).Select(k => Runner(k, 10 * k))])));
    }

    [Fact]
    public void A_lap_is_finished_before_another_begins() =>
        Assert.Equal(50, With(Runner(1, 10), Runner(2, 50) with { Coolings = 3 }).Due(Model).Best.Cost);

    [Fact]
    public void A_migrant_runs_no_laps_and_goes_round_the_ring_once()
    {
        var race = new Race();
        race.Receive(Runner(1, 10), Model, progress: 0);
        race.Receive(Runner(1, 10), Model, progress: 0);

        Assert.Null(race.Due(Model));
        Assert.Single(race.News);
    }

    // Those of one kind have the same trips, and none in common with any other.
    private static Runner Runner(int kind, double cost, double fault = 0) => new(
        SavedArrangement.Blank with { Cost = cost, Fault = fault },
        [.. Enumerable.Range(0, 20).Select(k => k == kind ? 1f : 0)],
        Coolings: 1,
        IsChild: false);

    private static Race With(params Runner[] results)
    {
        var race = new Race();
        Array.ForEach(results, result => race.Offer(result, Model, progress: 0));
        return race;
    }

    private static List<double> Costs(Race race) => Drained(race, () => race.IsEmpty ? null : race.Pick(1, new Rng(1)));

    // A finished runner leads, so that none qualifies merely by that.
    private static List<double> Qualified(Race race)
    {
        race.Receive(Runner(0, 0.5), Model, progress: 0);
        return Drained(race, () => race.Due(Model));
    }

    private static List<double> Drained(Race race, Func<Runner> next)
    {
        List<double> costs = [];
        while (next() is { } runner)
        {
            costs.Add(runner.Best.Cost);
            race.Withdraw(runner);
        }

        return costs;
    }
}
