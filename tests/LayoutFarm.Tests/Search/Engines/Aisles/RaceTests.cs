using LayoutFarm.Search.Engines.Aisles;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Tests.Search.Engines.Aisles;

public class RaceTests
{
    private static readonly AisleModel Model = AisleModel.Of(Plant.Of(AislePlants.Chain(4)));

    [Fact]
    public void A_lineage_keeps_one_place_however_many_good_children_it_has()
    {
        Race race = With(Runner(1, 30), Runner(2, 20), Runner(3, 40), Runner(2, 10), Runner(2, 15));

        Assert.Equal([(2, 10), (1, 30), (2, 10)], Turns(race, places: 2, count: 3));
    }

    [Fact]
    public void Only_gains_are_news() =>
        Assert.Equal([30, 10], With(Runner(1, 30), Runner(1, 35), Runner(1, 10)).News.Select(runner => runner.Best.Cost));

    [Fact]
    public void A_cheaper_child_with_a_fault_does_not_replace_a_sound_parent() =>
        Assert.Equal(30, Assert.Single(With(Runner(1, 30), Runner(1, 10, fault: 0.1)).Runners).Best.Cost);

    [Fact]
    public void While_none_is_sound_half_of_the_places_go_to_new_patterns()
    {
        Race race = With(Runner(1, 10, fault: 3), Runner(2, 90, fault: 1));

        Assert.Equal([(2, 90), null], Turns(race, places: 2, count: 2));
    }

    private static Runner Runner(int lineage, double cost, double fault = 0) =>
        new(lineage, SavedArrangement.Blank with { Cost = cost, Fault = fault });

    private static Race With(params Runner[] results)
    {
        var race = new Race();
        Array.ForEach(results, result => race.Offer(result, Model));
        return race;
    }

    private static (int, double)?[] Turns(Race race, int places, int count) => [.. Enumerable.Range(0, count)
        .Select(_ => race.Next(new(Lap: 1, places, End: 1), Model, stagger: 0))
        .Select(runner => runner is null ? ((int, double)?)null : (runner.Lineage, runner.Best.Cost))];
}
