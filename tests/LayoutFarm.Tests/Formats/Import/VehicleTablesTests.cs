namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Vehicles, money and the period, as a planner's tables give them.</summary>
public sealed class VehicleTablesTests
{
    private const string Shops = "Department,Area [m2],Group / Saw,60,Wood / Pack,40,wood / Dock,20,";
    private const string Running = "Machine,Width [m],Length [m],X [m],Y [m],Move cost [EUR] / Saw,4,2,0,0,900 / Pack,3,1,9,9,50";
    private const string Trips = "From,To,Trips per year / Saw,Pack,500";
    private const string Routes = "Product,Annual volume,Vehicle,Route / Desk,900,forklift,Saw > Pack / Pin,70,Jack,Pack > Saw";
    private const string One = "Vehicle,Speed [m/s],Handling time [s],Cost per hour / Forklift,1.5,90,42";

    private const string Two = "Vehicle,Speed [m/min],Load+unload [min],Cost per hour [EUR],Aisle width [m],Hours a year,Quantity"
        + " / Forklift,90,1.5,42,3.5,3400,2 / Jack,60,1,30,2,3400,";

    private readonly Planner _planner = new();

    [Fact]
    public void Vehicles_bring_their_prices_their_aisle_and_the_period()
    {
        Problem problem = _planner.Import(Shops, Routes, Two, "Horizon,5 / Move budget [EUR],1500");

        Assert.Equal(
            [new("Forklift", 1.5, 42) { HandlingTime = 90, Count = 2 }, new Vehicle("Jack", 1, 30) { HandlingTime = 60 }],
            problem.Vehicles);
        Assert.Equal(["Forklift", "Jack"], problem.Products.Select(product => product.Vehicle));
        Assert.Equal(("EUR", new WorkPeriod("year", 3400), 3.5, 1500),
            (problem.Currency, problem.Period, problem.Travel.AisleWidth, problem.MoveBudget));
        Assert.Equal(["Wood", "Wood", null], problem.Departments.Select(one => one.Group));
        Assert.Empty(_planner.Notes.Skipped);
    }

    [Theory]
    [InlineData("Vehicle,Speed (km/h),Handling time (min),Hourly rate / Forklift,5.4,1.5,42")]
    [InlineData("Name,Travel speed m/s,Load time [s],Unload time [s],Cost [€/h] / Forklift,1.5,50,40,42")]
    [InlineData("Vehicle type,Speed in mm/s,Loading and unloading in seconds,Cost per hour / Forklift,1500,90,€42")]
    public void Speeds_and_times_are_converted_from_the_units_of_their_headings(string table) =>
        Assert.Equal([new Vehicle("Forklift", 1.5, 42) { HandlingTime = 90 }], _planner.Import(Shops, Trips, table).Vehicles);

    [Fact]
    public void A_speed_is_converted_to_the_unit_of_the_plant() => Assert.Equal(
        2.2, _planner.Import(Shops.Replace("m2", "sq ft"), Trips, One.Replace("m/s", "mph")).Vehicles[0].Speed, 1e-9);

    [Theory]
    [InlineData("Period,year / Working hours,1800 / Currency,CHF / Move budget,700")]
    [InlineData("Period,Working hours,Currency,Move budget / year,1800,CHF,700")]
    [InlineData("Currency,Budget for moves,Hours per year / CHF,700,1800")]
    public void The_facts_of_the_project_may_stand_in_a_row_or_in_a_column(string table)
    {
        Problem problem = _planner.Import(Shops, Trips, One, table);

        Assert.Equal(("CHF", new WorkPeriod("year", 1800), 700), (problem.Currency, problem.Period, problem.MoveBudget));
    }

    [Theory]
    [InlineData("[m/min]", "", "what is the unit of \"Speed\"?")]
    [InlineData("[min]", "", "in seconds or in minutes?")]
    [InlineData("60,1,", "60,,", "line 3, column C: a time is missing here")]
    [InlineData("Hours a year", "Hours a week", "this counts by the week, and b.csv, line 1, column B by the year")]
    [InlineData("2,3400", "2,1700", "these hours differ from the 3400")]
    [InlineData("Jack", "Jock", "\"Jack\" is not a vehicle. Did you mean \"Jock\"?")]
    [InlineData("[EUR]", "[USD]", "is in USD, and a.csv, line 1, column F is in EUR")]
    [InlineData("[EUR]", "[kEUR]", "is in kEUR")]
    [InlineData("Cost per hour [EUR],Aisle width [m]", "Payload,Turning circle", "no table says what \"forklift\" costs")]
    public void What_has_two_readings_is_refused(string right, string wrong, string message) =>
        Assert.Contains(message, _planner.Refusal(Running, Routes, Two.Replace(right, wrong)));

    [Theory]
    [InlineData(Running)]
    [InlineData("Machine,Width [m],Length [m],X [m],Y [m],Move cost / Saw,4,2,0,0,$900 / Pack,3,1,9,9,$50")]
    public void Moves_in_money_beside_flows_with_no_price_are_a_question(string machines)
    {
        Assert.Contains("but the flow from \"Saw\" to \"Pack\" has no price", _planner.Refusal(machines, Trips));
        Assert.Equal(42 / 3600.0 / 1.5, _planner.Import(machines, Trips, One).AllFlows().Single().UnitCost);
        Assert.Equal(1, _planner.Import(machines, "From,To,Trips,Unit cost / Saw,Pack,500,1").Flows.Single().UnitCost);

        _planner.Options = _planner.Options with { UnitCost = 0.02 };

        Assert.Equal(0.02, _planner.Import(machines, Trips).Flows.Single().UnitCost);
    }

    [Fact]
    public void Among_several_vehicles_a_flow_must_name_its_own()
    {
        Assert.Contains("--vehicle \"Forklift\"", _planner.Refusal(Shops, Trips, Two));

        _planner.Options = _planner.Options with { Vehicle = "jack" };

        Assert.Equal("Jack", _planner.Import(Shops, Trips, Two).Flows.Single().Vehicle);
    }

    [Fact]
    public void A_flow_cannot_have_a_unit_cost_beside_its_vehicle() =>
        Assert.Contains("has two prices", _planner.Refusal(Shops, "From,To,Trips,Unit cost / Saw,Pack,500,2", One));

    [Fact]
    public void A_mapping_keeps_the_vehicles_and_the_flags()
    {
        _planner.Options =
            _planner.Options with { Currency = "SEK", Period = "year", PeriodHours = 900, MoveBudget = 7, Vehicle = "Jack" };
        Problem problem = _planner.Import(Shops, Trips, Two);

        Assert.Equal(("SEK", new WorkPeriod("year", 900), 7), (problem.Currency, problem.Period, problem.MoveBudget));
        Planner.AssertSame(problem, new Planner { Map = _planner.Written, Options = new() }.Import(Shops, Trips, Two));
    }
}
