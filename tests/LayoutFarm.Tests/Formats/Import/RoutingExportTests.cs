namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Routings, orders, vehicles and today's places, as a running plant exports them.</summary>
public sealed class RoutingExportTests
{
    private const string Machines = "Machine,Area / Saw,8 / Mill,5 / Pack,9";
    private const string Route = "Product,Route / Pin,Saw > Pack";
    private const string Demand = "Product,Demand / Pin,90";
    private const string Vehicles = "Vehicle,Speed,Aisle width [m] / Forklift,90,3.5 / Jack,50,2";

    private readonly Planner _planner = new();

    [Theory]
    [InlineData("Product,Step,Machine / Pin,1,Saw / Pin,1,Mill / Pin,2,Pack", "step 1 is at \"Saw\" as well as at \"Mill\"")]
    [InlineData("Product,Sequence,Machine id / Pin,1,Saw / Pin,2,Mill / Pin,3,Pack", "\"1\" is no route")]
    public void Steps_in_doubt_are_a_question(string steps, string question)
    {
        string message = _planner.Refusal(Machines, steps, Demand);
        _planner.Follow(message);

        Assert.Contains(question, message);
        Assert.Equal(["Saw", "Mill", "Pack"], _planner.Import(Machines, steps, Demand).Products[0].Route);
    }

    [Theory]
    [InlineData("Product,Quantity / Pin,5 / Pin,5 / Pin,7", 17)]
    [InlineData("Note,Product,Quantity / May,Pin,5 / June,Pin,5", 10)]
    [InlineData("Product,Quantity / Pin,5 / Pin,5", 5)]
    public void The_orders_for_a_product_add_up(string orders, double demand) =>
        Assert.Equal(demand, _planner.Import(Machines, Route, orders).Products[0].Demand.Mean);

    [Fact]
    public void A_misspelt_step_is_quoted_whole() => Assert.Contains("\"Stel store\" is not a department. Did you mean",
        _planner.Refusal(Machines + " / Steel store,9", "Product,Demand,Route / Pin,9,Stel store - Saw"));

    [Fact]
    public void Widths_of_aisles_are_not_passed_over()
    {
        Assert.Contains("--aisle-width", _planner.Refusal(Machines, Route, Demand, Vehicles));

        _planner.Options = _planner.Options with { AisleWidth = 3.5 };

        Assert.NotNull(_planner.Import(Machines, Route, Demand, Vehicles).Travel);
    }

    [Fact]
    public void The_offered_aspect_ratio_lets_todays_shapes_stay()
    {
        const string Today = "today.csv: Machine,X,Y,Width,Length / Saw,0,0,7,2";

        _planner.Import(Machines, Route, Demand, Today);
        Assert.Contains("the shape of \"Saw\" must change", _planner.Told);

        _planner.Options = _planner.Options with { MaxAspectRatio = null };
        Assert.Contains("--max-aspect-ratio, such as 4,", _planner.Refusal(Machines, Route, Demand, Today));
    }

    [Fact]
    public void Move_costs_beside_unpriced_trips_are_pointed_out()
    {
        _planner.Import("Machine,Width,Length,X,Y,Move cost / Saw,4,2,0,0,900 / Pack,3,1,9,9,50", Route, Demand);

        Assert.Contains("a trip costs 1 for each unit of length", _planner.Told);
    }
}
