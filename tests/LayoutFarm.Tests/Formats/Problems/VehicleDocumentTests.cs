using System.Text;

namespace LayoutFarm.Tests.Formats.Problems;

public sealed class VehicleDocumentTests
{
    private const string Plant = """
        site: {width: 9, height: 9}
        currency: EUR
        period: {name: year, hours: 3400}
        vehicles:
          - {id: forklift, speed: 1.5, handlingTime: 90, costPerHour: 42, count: 3}
          - {id: jack, speed: 1, costPerHour: 30}
        departments: [{id: a, area: 4, group: Stores}, {id: b, area: 4}]
        flows:
          - {from: a, to: b, amount: 48000, unitLoad: 60, vehicle: Forklift}
          - {from: b, to: a, amount: 5, unitCost: 1}
        products: [{id: p, demand: 3, route: [a, b], vehicle: jack}]
        """;

    [Fact]
    public void What_is_written_reads_back_the_same()
    {
        Problem problem = Read(ProblemFile.ToText(Read(Plant)));

        Assert.Equal(("EUR", new WorkPeriod("year", 3400)), (problem.Currency, problem.Period));
        Assert.Equal([new("forklift", 1.5, 42) { HandlingTime = 90, Count = 3 }, new Vehicle("jack", 1, 30)], problem.Vehicles);
        Assert.Equal([("forklift", 42 / 3600.0 / 1.5), (null, 1), ("jack", 30 / 3600.0)],
            problem.AllFlows().Select(flow => (flow.Vehicle, flow.UnitCost)));
        Assert.Equal("Stores", problem.Departments[0].Group);
    }

    [Theory]
    [InlineData("EUR", "USD", true)]
    [InlineData("name: year, ", "", true)]
    [InlineData(", group: Stores", "", true)]
    [InlineData("3400", "3000", false)]
    [InlineData("count: 3", "count: 2", false)]
    public void Only_labels_leave_the_digest_as_it_is(string old, string other, bool same) => Assert.Equal(
        same, ProblemFile.Pack(Read(Plant)).Bytes.SequenceEqual(ProblemFile.Pack(Read(Plant.Replace(old, other))).Bytes));

    [Theory]
    [InlineData("vehicle: Forklift", "vehicle: forklfit", "flows[0].vehicle: \"forklfit\" is not a vehicle. Did you mean")]
    [InlineData("vehicle: Forklift", "vehicle: jack, unitCost: 1", "flows[0].unitCost: the vehicle \"jack\" carries this")]
    [InlineData("  - {id: jack, speed: 1, costPerHour: 30}\n", "", "flows[1].unitCost: the vehicle \"forklift\" carries this")]
    [InlineData(", vehicle: jack", "", "products[0]: this has no price. Give it a vehicle (forklift or jack)")]
    [InlineData("speed: 1,", "speed: 0,", "vehicles[1].speed: must be more than 0")]
    [InlineData("id: jack", "id: forklift", "vehicles[1].id: \"forklift\" is the id of an earlier vehicle")]
    [InlineData("count: 3", "count: 2.5", "vehicles[0].count: expected a whole number")]
    [InlineData("name: year", "name: week", "period.hours: one week has at most 168 hours")]
    [InlineData("{name: year, hours: 3400}", "3400", "period: expected a name and hours")]
    public void A_slip_is_refused_with_its_place(string right, string wrong, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Plant.Replace(right, wrong))).Message);

    private static Problem Read(string text) => ProblemFile.Parse("plant.yaml", Encoding.UTF8.GetBytes(text));
}
