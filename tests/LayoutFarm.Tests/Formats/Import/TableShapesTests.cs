using System.Text;
using LayoutFarm.Formats.Import.Options;
using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>The names and numbers decide what a table is, whatever its headings say and whichever way it runs.</summary>
public sealed class TableShapesTests
{
    private const string Rows = "Säge,1200.5 / Weld shop,30 / Paint,45.25";
    private const string Top = ",Säge,Weld shop,Paint";
    private const string Body = "Säge,0,2500,7.5 / Weld shop,4,0,10 / Paint,0,0,0";
    private const string Square = "0,2500,7.5 / 4,0,10 / 0,0,0";
    private const string Pairs = "Säge,Weld shop,2500 / Säge,Paint,7.5 / Weld shop,Säge,4 / Weld shop,Paint,10";

    private readonly Planner _planner = new();

    [Theory]
    [InlineData(Departments + " / Kaikki,1275.75")]
    [InlineData(Departments + " / ,1275.75")]
    [InlineData("Department,Area [m2] / Whole plant,1275.75 / " + Rows)]
    [InlineData("Department,Area [m2] / Säge,1200.5 / Wood,1200.5 / Weld shop,30 / Paint,45.25 / Metal,75.25 / Both,1275.75")]
    [InlineData("Department,Area [m2] / Wood,1200.5 / Säge,1200.5 / Metal,75.25 / Weld shop,30 / Paint,45.25")]
    public void A_row_that_sums_the_others_is_a_total(string list)
    {
        AssertSame(Clean, _planner.Import(list, FromTo));
        Assert.Contains("the sum of others", _planner.Told);
    }

    [Theory]
    [InlineData(Top + ",Out / Säge,0,2500,7.5,2507.5 / Weld shop,4,0,10,14 / Paint,0,0,0,0 / In,4,2500,17.5,")]
    [InlineData(Top + ",All / Säge,0,2500,7.5,2507.5 / Weld shop,4,0,10,14 / Paint,0,0,0,0 / All,4,2500,17.5,2521.5")]
    [InlineData(Top + " / Säge,0,2500,7.5,2507.5 / Weld shop,4,0,10,14 / Paint,0,0,0,0 / ,4,2500,17.5,2521.5")]
    [InlineData("From,To,Amount / " + Pairs + " / Everything,,2521.5")]
    public void Flows_may_have_totals_of_any_name(string flows) => AssertSame(Clean, _planner.Import(Departments, flows));

    [Theory]
    [InlineData(Departments, "From,To,Both,Desks,Shelves / Säge,Weld shop,2500,2000,500 / Säge,Paint,7.5,7,0.5"
        + " / Weld shop,Säge,4,,4 / Weld shop,Paint,10,10,")]
    [InlineData("Department,Area [m2],Footprint [m2] / Säge,1200.5,900 / Weld shop,30,20 / Paint,45.25,33", FromTo)]
    public void Columns_that_vie_for_a_role_are_a_question(string list, string flows)
    {
        _planner.Follow(_planner.Refusal(list, flows));

        AssertSame(Clean, _planner.Import(list, flows));
    }

    [Theory]
    [InlineData("Name,Area,Rent,Annual rent / 1,10,12,120 / 2,20,15,300", "From,To,Amount / 1,2,4")]
    [InlineData("Name,Area,Power,Head count / 1,10,6,3 / 2,20,9,4", "From,To,Amount,Weight,Unit cost / 1,2,1,4,4")]
    [InlineData("Name,Area / 1,10 / 2,20", "Part,1,2,Demand / 1,1,2,3 / 2,1,2,1")]
    public void What_only_resembles_a_count_a_product_or_a_chart_is_left_alone(string list, string flows)
    {
        _planner.Follow("--column \"*=skip\"");
        Problem problem = _planner.Import(list, flows);
        Assert.Equal([10, 20], problem.Departments.Select(one => one.Area));
        Assert.Equal(4, problem.AllFlows().Sum(flow => flow.Load));
    }

    [Fact]
    public void A_department_that_only_looks_like_a_total_stays()
    {
        const string List = "Name,Area / Saw,10 / Weld,20 / Pack,5 / Office,35";
        Assert.Equal(4, _planner.Import(List, "From,To,Amount / Saw,Office,1").Departments.Count);
        Assert.Equal(3, _planner.Import("Name,Area / Saw,10 / Sum,5 / Weld,20", "From,To,Amount / Sum,Saw,1").Departments.Count);

        Assert.Equal(3, _planner.Import(List, "From,To,Amount / Saw,Weld,1").Departments.Count);
        _planner.Follow(_planner.Told);
        Assert.Equal(4, _planner.Import(List, "From,To,Amount / Saw,Weld,1").Departments.Count);
    }

    [Theory]
    [InlineData("Cost,From,To,Metres,Loads / 60,Säge,Paint,12,5 / 21,Paint,Säge,7,3", 1, 1)]
    [InlineData("From,To,Load,Distance,Cost / Säge,Paint,5,12,60 / Paint,Säge,3,7,21", 1, 1)]
    [InlineData("From,To,Trips,Distance,Unit cost,Cost / Säge,Paint,5,12,2,120 / Paint,Säge,3,7,4,84", 2, 4)]
    [InlineData("From,To,Trips,Rate,Cost / Säge,Paint,5,2,10 / Paint,Säge,3,4,12", 2, 4)]
    [InlineData("From,To,Trips,Distance,Cost / Säge,Paint,5,12,2 / Paint,Säge,3,7,4", 2, 4)]
    [InlineData("From,To,Units,Batch size / Säge,Paint,5,2 / Paint,Säge,3,4", 0.5, 0.25)]
    public void A_product_of_other_columns_is_no_unit_cost(string flows, double first, double second) => Assert.Equal(
        [(5, first), (3, second)],
        _planner.Import(Departments, flows).Flows.Select(flow => (flow.Amount.Mean, flow.UnitCost / flow.UnitLoad)));

    [Theory]
    [InlineData("Owner,Osasto,Area [m2] / Ops,Säge,1200.5 / Eng,Weld shop,30 / QA,Paint,45.25", FromTo)]
    [InlineData(Departments, "Lähde,Kohde,Määrä / " + Pairs)]
    [InlineData("Space,Area [m2] / " + Rows, FromTo)]
    [InlineData(Departments, "From,To,Trips / Säge,Weld shop,2500 / ,Paint,7.5 / Weld shop,Säge,4 / ,Paint,10")]
    [InlineData(Departments, ",,Trips / " + Pairs)]
    [InlineData(Departments, "Dept 1,Dept 2,Flow / " + Pairs)]
    public void A_column_of_known_names_holds_the_departments(string list, string flows) =>
        AssertSame(Clean, _planner.Import(list, flows));

    [Theory]
    [InlineData(Departments + " / " + FromTo)]
    [InlineData(FromTo + " / " + Departments)]
    [InlineData(Departments + " / Flows / From,To,Amount / " + Pairs)]
    [InlineData("Department,Area [m2],From,To,Amount / Säge,1200.5,Säge,Weld shop,2500 / Weld shop,30,Säge,Paint,7.5"
        + " / Paint,45.25,Weld shop,Säge,4 / ,,Weld shop,Paint,10")]
    [InlineData("Department,Area [m2],From/To,Paint,Säge,Weld shop / Säge,1200.5,Paint,0,0,0 / Weld shop,30,Säge,7.5,0,2500"
        + " / Paint,45.25,Weld shop,10,4,0")]
    [InlineData(FromTo + " / Area [m2],1200.5,30,45.25")]
    [InlineData(Departments + " /  / " + Square)]
    public void Tables_may_touch_and_a_chart_may_carry_the_sizes(string text) => AssertSame(Clean, _planner.Import(text));

    [Theory]
    [InlineData("From,To,Trips,Distance,Cost per trip / Säge,Paint,5,12,6 / Paint,Säge,3,8,4 / Säge,Weld shop,2,20,10")]
    public void A_cost_that_follows_from_distances_is_no_unit_cost(string flows)
    {
        Assert.All(_planner.Import(Departments, flows).Flows, flow => Assert.Equal(1, flow.UnitCost));
        Assert.Contains("no unit cost", _planner.Told);
    }

    [Fact]
    public void Costs_beside_a_chart_of_distances_are_a_question()
    {
        const string Flows = "From,To,Trips,Cost / Säge,Paint,5,60 / Säge,Weld shop,2,40 /  / "
            + "Distance" + Top + " / Säge,,20,12 / Weld shop,,,9 / Paint";
        _planner.Follow(_planner.Refusal(Departments, Flows).Split("worked out from today's distances?")[1].Split("If they")[0]);

        Assert.Equal([1, 1], _planner.Import(Departments, Flows).Flows.Select(flow => flow.UnitCost));
    }

    [Fact]
    public void Marks_for_feet_are_a_unit() => Assert.Equal(
        "ft", _planner.Import("Name,Width,Length / Säge,12',8' / Paint,6',4'", "From,To,Trips / Säge,Paint,1").Units);

    [Fact]
    public void A_chart_may_carry_the_site()
    {
        _planner.Options = new() { MaxAspectRatio = 3 };
        AssertSame(Clean, _planner.Import(
            Top + ",Area [m2],Hall [m] / Säge,0,2500,7.5,1200.5,60 / Weld shop,4,0,10,30,40 / Paint,0,0,0,45.25"));
    }

    [Theory]
    [InlineData("Department,Säge,Weld shop,Paint / Area [m2],1200.5,30,45.25", FromTo)]
    [InlineData(Departments, "From,Säge,Säge,Weld shop,Weld shop / To,Weld shop,Paint,Säge,Paint / Trips,2500,7.5,4,10")]
    [InlineData(Departments, Square)]
    [InlineData(Departments, "0 2500 7.5 / 4  0  10 / 0  0  0")]
    [InlineData(Departments, "Säge,Weld shop,Paint / " + Square)]
    [InlineData(Departments, Body)]
    [InlineData("Area [m2] / 1200.5 / 30 / 45.25", FromTo)]
    [InlineData("Department,Floor / name,area [m2] / " + Rows, FromTo)]
    [InlineData("Wing,Department,Room,Area [m2] / N,Wood,Säge,1200.5 / N,Metal,Weld shop,30 / S,,Paint,45.25", FromTo)]
    [InlineData("Department,Room,Area [m2] / Säge,Bay,1000 / Säge,Office,200.5 / Weld shop,Bay,30 / Paint,Booth,40 / "
        + ",Office,5.25", FromTo)]
    [InlineData("Department,Area,Unit / Säge,1200.5,m2 / Weld shop,30,m2 / Paint,45.25,m2", FromTo)]
    public void Other_shapes_give_the_same_plant(string list, string flows) => AssertSame(Clean, _planner.Import(list, flows));

    [Fact]
    public void An_upper_heading_gives_its_unit_and_its_meaning_to_those_below()
    {
        _planner.Options = _planner.Options with { Units = LayoutFarm.Formats.Parsing.LengthUnit.Metre };
        Problem problem = _planner.Import(
            ",Size (mm), / Machine,Width,Length / Saw,4000,2000 / Press,3000,3000",
            "Part,Route,,Demand, / ,1,2,Min,Max / Desk,Press,Saw,4,6");
        Assert.Equal([8, 9], problem.Departments.Select(one => one.Area));
        Assert.Equal((Quantity.Uniform(4, 6), "Press"), (problem.Products[0].Demand, problem.Products[0].Route[0]));
    }

    [Theory]
    [InlineData(@"To \ From" + Top, true)]
    [InlineData("Nach/Von" + Top, true)]
    [InlineData("From → To ↓" + Top, true)]
    [InlineData(",From / " + Top, true)]
    [InlineData(@"From \ To" + Top, false)]
    [InlineData("To From" + Top, false)]
    [InlineData("From ↓ To →" + Top, false)]
    public void The_corner_says_which_way_things_go(string top, bool isReversed)
    {
        Assert.Contains(isReversed ? new("Weld shop", "Säge", 2500) : Clean.Flows[0],
            _planner.Import(Departments, $"{top} / {Body}").Flows);
        _planner.Options = _planner.Options with { ChartRows = FlowEnd.From };
        AssertSame(Clean, _planner.Import(Departments, $"{top} / {Body}"));
    }

    [Theory]
    [InlineData("Säge,,A,E / Weld shop,U,,I / Paint,U,U,")]
    [InlineData("Säge,,A,E / Weld shop,0,,I / Paint,0,0,")]
    [InlineData("Säge,,A,E / Weld shop,1,,I / Paint,\"2,3\",1,")]
    [InlineData("Säge,x,x,x / Weld shop,A,x,x / Paint,E,I,x")]
    public void Half_of_a_chart_may_be_filler(string body) =>
        Assert.Equal("AEI",
            string.Concat(_planner.Import(Departments, $"{Top} / {body}").Closeness.Select(wish => wish.Rating.Letter)));

    [Theory]
    [InlineData("""[{"from": "Säge", "to": "Paint", "trips": 5}]""")]
    [InlineData("""{"note": "May", "flows": [{"from": "Säge", "to": "Paint", "trips": 5}]}""")]
    [InlineData("{\"from\": \"Säge\", \"to\": \"Paint\", \"trips\": 5}\n{\"from\": \"Paint\", \"to\": \"Säge\", \"trips\": 0}")]
    [InlineData("[[0, 0, 5], [0, 0, 0], [0, 0, 0]]")]
    [InlineData("""{"Säge": {"Säge": 0, "Paint": 5}, "Paint": {"Säge": 0, "Paint": 0}}""")]
    public void JSON_is_a_table(string json) => Assert.Equal(
        [new Flow("Säge", "Paint", 5)],
            _planner.Import(("a.csv", Bytes(Departments)), ("b.json", Encoding.UTF8.GetBytes(json))).Flows);

    [Theory]
    [InlineData(",North,South,East / North,0,9,4 / South,9,0,6 / East,4,6,0", "--table \"b.csv=distances\"")]
    [InlineData("Distance,North,South,East / North,0,9,4 / South,9,0,6 / East,4,6,0")]
    [InlineData("From,To,Distance / North,South,9 / East,North,4 / South,East,6")]
    [InlineData("distances.csv: 0,9,4 / 0,0,6 / 0,0,0")]
    public void Flows_and_distances_without_sizes_are_an_assignment(string distances, string answer = "")
    {
        _planner.Options = new();
        _planner.Follow(answer);
        Problem problem = _planner.Import("From,To,Amount / Saw,Weld,5", distances);
        Assert.Equal(["Saw", "Weld", "Empty 1"], problem.Departments.Select(one => one.Id));
        Assert.Equal([0, 9, 4, 9, 0, 6, 4, 6, 0], problem.LocationDistances.SelectMany(row => row));
    }

    [Theory]
    [InlineData(FromTo)]
    [InlineData("Product,Demand,Route / Desk,4,Säge > Weld shop > Paint")]
    public void Flows_without_sizes_take_them_from_a_flag(string flows)
    {
        Assert.Contains("--area 100, say, to give that area to each of the 3", _planner.Refusal(flows));
        _planner.Options = _planner.Options with { Area = 20 };
        Assert.Equal([("Säge", 20), ("Weld shop", 20), ("Paint", 20)],
            _planner.Import(flows).Departments.Select(one => (one.Id, one.Area)));
    }

    [Fact]
    public void An_exact_name_comes_first_and_Unicode_forms_are_equal()
    {
        Problem problem = _planner.Import("Name,Area / M1,5 / m1,6 / Sa\u0308ge,7", "From,To,Amount / m1,M1,2 / M1,S\u00E4ge,3");
        Assert.Equal([new("m1", "M1", 2), new Flow("M1", "Sa\u0308ge", 3)], problem.Flows);
        Assert.Contains("could be \"A B\" or \"AB\"", _planner.Refusal("Name,Area / A B,5 / AB,6", "From,To,Amount / ab,AB,2"));
    }
}
