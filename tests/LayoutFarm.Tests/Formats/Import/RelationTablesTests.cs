using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>The tables that say what moves where, and what should be near what.</summary>
public sealed class RelationTablesTests
{
    private const string List = "Name,Area / Saw,8 / Sub-assembly,9 / Paint shop,7 / Pack,6";
    private const string Top = ",Saw,Sub-assembly,Paint shop,Pack";
    private readonly Planner _planner = new();

    [Theory]
    [InlineData(Top + " / Saw,,1,2,3 / Sub-assembly,,,4,5 / Paint shop,,,,6 / Pack")]
    [InlineData(",Sub-assembly,Paint shop,Pack / Saw,1,2,3 / Sub-assembly,,4,5 / Paint shop,,,6")]
    [InlineData(",Saw,Sub-assembly,Paint shop / Sub-assembly,1 / Paint shop,2,4 / Pack,3,5,6")]
    public void A_triangular_chart_gives_each_pair_once(string chart) => Assert.Equal(
        ["Saw Sub-assembly 1", "Paint shop Saw 2", "Pack Saw 3",
            "Paint shop Sub-assembly 4", "Pack Sub-assembly 5", "Pack Paint shop 6"],
        _planner.Import(List, chart).Flows.OrderBy(flow => flow.Load)
            .Select(flow => $"{string.Join(' ', new[] { flow.From, flow.To }.Order(StringComparer.Ordinal))} {flow.Load}"));

    [Fact]
    public void A_symmetric_chart_is_pointed_out_and_the_flag_halves_it()
    {
        const string FromTo = Top + " / Saw,,3 / Sub-assembly,3,,,8 / Paint shop / Pack,,8";
        Assert.Equal(22, _planner.Import(List, FromTo).Flows.Sum(flow => flow.Load));
        Assert.Contains("b.csv: the flows are symmetric, and both directions count.", _planner.Told);
        Assert.Contains("nothing moves to or from \"Paint shop\".", _planner.Told);

        _planner.Options = _planner.Options with { PairsOnce = true };
        Assert.Equal([new("Saw", "Sub-assembly", 3), new Flow("Sub-assembly", "Pack", 8)], _planner.Import(List, FromTo).Flows);
    }

    [Fact]
    public void The_filled_columns_of_a_list_choose_the_distribution() => Assert.Equal(
        [
            new("Saw", "Pack", 5) { UnitCost = 2.5 }, new("Pack", "Saw", Quantity.Uniform(4, 6)),
            new("Saw", "Paint shop", Quantity.Triangular(1, 2, 6)), new Flow("Pack", "Paint shop", Quantity.Normal(9, 2)),
        ],
        _planner.Import(List, "From,To,Amount,Flow (min),Max,Std dev,Unit cost / Saw,Pack,5,,,,2.5"
            + " / Pack,Saw,,4,6 / Saw,Paint shop,2,1,6"
            + " / Pack,Paint shop,9,,,2").Flows);

    [Fact]
    public void A_chart_of_costs_prices_the_flows() => Assert.Equal([2, 1, 2, 0.5], _planner.Import(
        Departments, FromTo, "unit-costs.csv: ,Säge,Weld shop,Paint / Säge,,2 / Weld shop,,,0.5 / Paint")
        .Flows.Select(flow => flow.UnitCost));

    [Fact]
    public void A_chart_of_distances_or_of_words_is_skipped_aloud()
    {
        AssertSame(Clean, _planner.Import(
            Departments, FromTo, $"Distances / {FromTo}", ",Säge,Paint / Säge,,forklift / Paint,by hand"));
        Assert.Equal(2, _planner.Notes.Skipped.Count());
    }

    [Theory]
    [InlineData("From,To,Amount,Period / Saw,Pack,7,2 / Saw,Pack,5,1", "")]
    [InlineData("year1.csv: From,To,Amount / Saw,Pack,5", "year2.csv: ,Saw,Pack / Saw,,7 / Pack")]
    public void Periods_come_from_a_column_or_from_names(string first, string second) =>
        Assert.Equal([5, 7], _planner.Import(List, first, second).Periods.Select(period => period.Flows.Single().Load));

    [Theory]
    [InlineData("Product,Demand,Route / Desk,40,Saw > Sub-assembly > Paint shop > Pack / Shelf,15,saw->pack", "")]
    [InlineData("Part no,Qty per week,Routing / Desk,40,Saw-Sub-assembly-Paint shop-Pack / Shelf,15,\"Saw, Pack\"", "")]
    [InlineData("Product,Volume,Op 10,Op 20,Op 30,Op 40 / Desk,40,Saw,Sub-assembly,Paint shop,Pack / Shelf,15,Saw,,-,Pack", "")]
    [InlineData("Product,1,2,3,4,Demand / Desk,Saw,Sub-assembly,Paint shop,Pack,40 / Shelf,Saw,Pack,,,15", "")]
    [InlineData("Product,Demand,Work centre / Desk,40,Saw / ,,Sub-assembly / ,,Paint shop / ,,Pack"
        + " / Shelf,15,Saw / Shelf,15,Pack", "")]
    [InlineData("Part,Step,Machine / Desk,100,Pack / Desk,10,Saw / Shelf,1,Saw / Desk,20,Sub-assembly"
        + " / Desk,30,Paint shop / Shelf,2,Pack",
        "Product,Demand / shelf,15 / desk,40")]
    public void Routings_may_be_written_along_or_down(string routes, string demands) => Assert.Equal(
        ["Desk 40 Saw|Sub-assembly|Paint shop|Pack", "Shelf 15 Saw|Pack"],
        _planner.Import(List, routes, demands).Products
            .Select(one => $"{one.Id} {one.Demand.Mean} {string.Join('|', one.Route)}"));

    [Fact]
    public void A_route_of_numbers_may_have_a_range_of_demand_and_move_in_batches()
    {
        Product product = Assert.Single(_planner.Import(
            "Id,Area / 1,5 / 2,5 / 12,5",
            "Product,Min demand,Max demand,Batch size,Unit cost,Route / A,80,120,20,3,1-12-2").Products);
        Assert.Equal((Quantity.Uniform(80, 120), 20, 3, "1 12 2"),
            (product.Demand, product.UnitLoad, product.UnitCost, string.Join(' ', product.Route)));
    }

    [Theory]
    [InlineData(Top + " / Saw,,A,,X / Sub-assembly,,,U / Paint shop / Pack /  / A,Absolutely necessary / X,Undesirable")]
    [InlineData(Top + " / Saw,-,a/1,,X (2) / Sub-assembly,A,-,u / Paint shop,,U,- / Pack,X,,,-")]
    [InlineData("Department A,Department B,Rating / Saw,Sub-assembly,A / Pack,Saw,x / Sub-assembly,Paint shop,U")]
    public void Relationships_may_be_a_half_chart_a_full_one_or_a_list(string text) => Assert.Equal(
        [new("Saw", "Sub-assembly", Rating.OfLetter('A')), new("Saw", "Pack", Rating.OfLetter('X')),
            new Closeness("Sub-assembly", "Paint shop", Rating.OfLetter('U'))],
        _planner.Import(List, text).Closeness);

    [Fact]
    public void Several_relationship_charts_keep_their_names() => Assert.Equal(
        [("Noise", -1), ("Closeness", 2.5)],
        _planner.Import(Workbook(null, ("List", List),
            ("Noise", ",Saw,Pack / Saw,,X / Pack"), ("Closeness", ",Saw,Pack / Saw,,2.5 / Pack")))
            .Closeness.Select(wish => (wish.Chart, wish.Rating.Value)));
}
