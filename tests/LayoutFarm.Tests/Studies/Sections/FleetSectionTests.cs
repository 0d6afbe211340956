using LayoutFarm.Studies;
using LayoutFarm.Studies.Results;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Sections;

/// <summary>
/// One flow of 10 m at 1 m a second, with 40 s of handling. A request comes every 100 s, and a trip there and back takes 60 s.
/// </summary>
public class FleetSectionTests
{
    private const string Plant = """
        {"site": {"width": 20, "height": 10}, "period": {"hours": 100},
         "vehicles": [{"id": "truck", "speed": 1, "handlingTime": 40, "costPerHour": 36}],
         "departments": [{"id": "a", "area": 100}, {"id": "b", "area": 100}], "flows": [{"from": "a", "to": "b", "amount": 3600}],
         "current": [{"id": "a", "x": 0, "y": 0, "width": 10, "height": 10},
             {"id": "b", "x": 10, "y": 0, "width": 10, "height": 10}]}
        """;

    private const string Head = "problem: plant.json\nreplicates: 40\nsimulate: {hours: 100}\n";
    private const string Fleets = "factors: {layout: [today], count.truck: [1, 2, 3]}\n";

    [Fact]
    public void One_vehicle_has_the_wait_of_an_MD1_queue_and_two_are_the_least_for_half_a_minute()
    {
        StudyResults results = LocalStudy.Run(LocalStudy.Read(Head + Fleets + "analysis: {maxWait: 30}", Plant));

        // The queue is 0.6 x 60 / (2 x 0.4), and the empty trip 10.
        Assert.Equal(45 + 10, results.Runs.Take(40).Average(run => run.Result["meanWait"].Value), 1.5);
        Assert.StartsWith("The least fleet that keeps a meanWait of at most 30 s is 2 × truck", Findings.Of(results).Conclusion);
        Assert.DoesNotContain("evaluation", Findings.Of(results).Conclusion);
    }

    [Fact]
    public void An_overloaded_fleet_has_no_wait_and_one_near_the_limit_is_left_in_doubt()
    {
        string busy = Plant.Replace("3600", "7200");
        StudyResults results = LocalStudy.Run(LocalStudy.Read(Head + Fleets, busy));
        double two = results.Runs.Skip(40).Take(40).Average(run => run.Result["meanWait"].Value);

        string conclusion =
            Findings.Of(results with { Study = LocalStudy.Read($"{Head}{Fleets}analysis: {{maxWait: {two}}}", busy) }).Conclusion;

        Assert.All(results.Runs.Take(40), run => Assert.Equal((1, null), (run.Result["overloaded"], run.Result["meanWait"])));
        Assert.Matches("is 3 × truck, at .* 2 × truck may keep it too", conclusion);
    }

    [Fact]
    public void A_fleet_that_some_draws_overload_has_no_mean_wait_anywhere()
    {
        string uncertain = Plant.Replace("3600", """{"distribution": "uniform", "min": 3000, "max": 8000}""");
        StudyResults results = LocalStudy.Run(LocalStudy.Read(Head + Fleets, uncertain));

        Assert.InRange(results.Runs.Take(40).Count(run => run.Result["meanWait"] is null), 5, 35);
        Assert.Equal([40, 40, 0], Findings.Of(results).Ranking.Levels.Select(entry => entry.Level.Solved));
    }

    [Fact]
    public void A_kind_that_waits_too_long_is_named_although_all_loads_together_keep_the_limit()
    {
        string mixed = Plant.Replace("36}]", """36}, {"id": "cart", "speed": 0.1, "costPerHour": 9, "count": 1}]""")
            .Replace("3600}", """3600, "vehicle": "truck"}, {"from": "a", "to": "b", "amount": 100, "vehicle": "cart"}""");

        StudyResults results = LocalStudy.Run(LocalStudy.Read(Head + Fleets + "analysis: {maxWait: 30}", mixed));

        Assert.Matches(@"is 2 × truck, .* those of the cart alone have 10\d", Findings.Of(results).Conclusion);
    }

    [Theory]
    [InlineData("problem: plant.json\nsimulate: {hours: 0.1}", "only 3.6 trips")]
    [InlineData("problem: plant.json\n" + Fleets, "simulated only with simulate")]
    [InlineData("problem: plant.json\nanalysis: {response: p95Wait}", "comes from simulating the vehicles")]
    [InlineData(Head + "factors: {count.truk: [1, 2]}", "Did you mean \"truck\"?")]
    [InlineData(Head + "factors: {count.truck: [1, 2.5]}", "not a whole number")]
    [InlineData(Head + Fleets + "budget: {evaluations: 10}", "nothing is searched")]
    [InlineData(Head + Fleets + "method: auto", "either given or searched for")]
    [InlineData(Head + "analysis: {response: cost, maxWait: 5}", "must then be a wait")]
    public void A_study_that_could_not_answer_is_refused(string study, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => LocalStudy.Read(study, Plant)).Message);
}
