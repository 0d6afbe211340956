using System.Text;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Tables;
using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Tables as other programs and other trades write them.</summary>
public sealed class OutsideTablesTests
{
    private const string Rooms = "Department,Area / Cut,10 / Sew,25 / Fold,8";
    private const string Trips = "From,To,Trips / Cut,Sew,5 / Sew,Fold,7";

    private static readonly Flow[] Flows = [new("Cut", "Sew", 5), new("Sew", "Fold", 7)];

    private readonly Planner _planner = new();

    [Fact]
    public void One_storey_is_read_without_the_flows_ratings_and_places_of_the_others()
    {
        _planner.Follow("--only \"Floor=0\"");

        Problem problem = _planner.Import(
            "Department,Area,Floor / Cut,10,0 / Design,30,1 / WC,4,1 / Sew,25,0 / WC,3,0 / Fold,8,0",
            "From,To,Trips / Design,Cut,2 / Cut,Sew,5",
            "Product,Demand,Route / Coat,7,Design > Sew > Fold",
            "Department A,Department B,Rating / Design,Sew,A / WC,Sew,E",
            "today.csv: Name,X,Y,Width,Length / Design,0,0,5,6 / Cut,0,0,5,2");

        Assert.Equal([("Cut", 10), ("Sew", 25), ("WC", 3), ("Fold", 8)], problem.Departments.Select(one => (one.Id, one.Area)));
        Assert.Equal(Flows, problem.Flows);
        Assert.Equal(("WC", "Cut"), (problem.Closeness.Single().B, problem.Current.Single().Id));
        Assert.Contains("2 flows to or from departments that are left out", _planner.Told);
    }

    [Fact]
    public void A_chart_without_labels_keeps_its_rows_for_the_other_storeys()
    {
        _planner.Follow("--only \"Floor=0\"");

        Assert.Equal(Flows, _planner.Import("Department,Area,Floor / Cut,10,0 / Design,30,1 / Sew,25,0 / Fold,8,0",
            "0,1,5,0 / 2,0,3,4 / 0,0,0,7 / 0,0,0,0").Flows);
    }

    [Fact]
    public void The_greatest_clearance_of_a_machine_counts()
    {
        const string Machines = "Machine,Width,Length,Clearance front,Clearance rear / Cut,4,2,1.5,1 / Sew,3,1,,2 / Fold,2,1,1,1";
        _planner.Follow(_planner.Refusal(Machines, Trips).Split("To leave")[0]);

        Assert.Equal([1.5, 2, 1], _planner.Import(Machines, Trips).Departments.Select(one => one.Clearance));
    }

    [Theory]
    [InlineData("Wing,Room name,Area / North,Store,5 / ,Cut,6 / South,Store,7")]
    [InlineData("Department,Room,Area / North,Store,5 / North,Cut,6 / South,Store,7")]
    public void Rooms_of_one_name_go_by_their_wings(string rooms)
    {
        Problem problem = _planner.Import(rooms, "From,To,Trips / Store (North),Cut,1 / North Cut,South Store,2");

        Assert.Equal([new("North Store", "Cut", 1), new Flow("Cut", "South Store", 2)], problem.Flows);
    }

    [Theory]
    [InlineData("No,1,2,3,Area,Machine / 1,0,5,0,10,Cut / 2,0,0,7,25,Sew / 3,0,0,0,8,Fold")]
    [InlineData("Name,No,1,2,3 / Cut,1,0,5,0 / Sew,2,0,0,7 / Fold,3,0,0,0")]
    public void The_names_beside_a_chart_are_kept(string chart)
    {
        _planner.Options = _planner.Options with { Area = 9 };

        Assert.Equal(["Cut", "Sew", "Fold"], _planner.Import(chart).Departments.Select(one => one.Label));
    }

    [Fact]
    public void A_chart_below_another_is_a_table_of_its_own()
    {
        Problem problem = _planner.Import("Loads,Sew,Fold / Cut,5, / Sew,,7 /  / Distances,P,Q,R / P,0,4,6 / Q,4,0,2 / R,6,2,0");

        Assert.Equal(Flows, problem.Flows);
        Assert.Equal([0, 4, 6], problem.LocationDistances[0]);
    }

    [Theory]
    [InlineData("""{"Cut,Sew": 5, "Sew,Fold": 7}""")]
    [InlineData("""{"flows": {"('Cut', 'Sew')": 5, "('Sew', 'Fold')": 7}}""")]
    [InlineData("Leg,Trips\nCut -> Sew,5\nSew -> Fold,7\nTotal,12")]
    [InlineData("""
        {"plant": {"flows": [{"from": "Cut", "to": "Sew", "trips": 5}, {"from": "Sew", "to": "Fold", "trips": 7}]},
         "meta": {"authors": ["Ann", "Bo"], "build": {"tool": {"major": 3}}}, "log": [{"at": "noon"}, "done"]}
        """)]
    public void Flows_may_be_keyed_by_pairs_or_lie_among_other_keys(string text)
    {
        _planner.Options = _planner.Options with { Area = 9 };

        Assert.Equal(Flows, _planner.Import(("export.txt", Encoding.UTF8.GetBytes(text))).Flows);
    }

    [Theory]
    [InlineData("")]
    [InlineData("x")]
    public void A_wide_and_sparse_chart_is_one_table(string diagonal)
    {
        int[] all = [.. Enumerable.Range(0, 230)];
        _planner.Options = _planner.Options with { Area = 1 };

        Problem problem = _planner.Import(string.Join(" / ", all
            .Select(i => $"M{i},{string.Join(',', all.Select(j => At(i, j)))}")
            .Prepend($"From/To,{string.Join(',', all.Select(j => $"M{j}"))}")));

        Assert.Equal(
            from i in all from j in all where At(i, j) == "3" select new Flow($"M{i}", $"M{j}", 3), problem.Flows);

        string At(int i, int j) => i == j ? diagonal : (7 * i + j) % 23 == 0 ? "3" : "";
    }

    [Theory]
    [InlineData("Horizon / 8")]
    [InlineData("Planning horizon [years],8")]
    [InlineData("Project,Horizon / New hall,8")]
    [InlineData("Horizon,8 / Width,60 / Length,40")]
    public void A_table_gives_the_horizon_without_a_site_and_the_flag_overrides_it(string table)
    {
        _planner.Follow("--column \"*=skip\"");
        Assert.Equal(8, _planner.Import(Rooms, Trips, table).Horizon);
        _planner.Options = _planner.Options with { Horizon = 3 };
        Assert.Equal(3, _planner.Import(Rooms, Trips, table).Horizon);
    }

    [Fact]
    public void Cost_risk_and_traffic_count_trips()
    {
        _planner.Options = _planner.Options with { AisleWidth = 2 };
        Problem imported = _planner.Import(
            "Machine,Width,Length / Store,4,4 / Pins,4,4 / Beds,4,4",
            "Product,Demand,Sd,Pieces per pallet,Unit cost,Route / Pin,60000,6000,3000,2,Store > Pins",
            "From,To,Amount,Batch size / Store,Beds,300,2");
        Problem problem = ProblemFile.Unpack(ProblemFile.Pack(imported).Bytes).Problem;
        var layout =
            new RectangleLayout([new("Pins", 0, 0, 4, 4), new("Store", 10, 0, 4, 4), new Placement("Beds", 30, 0, 4, 4)]);
        Problem open = problem with { Travel = null };

        Assert.Equal(20 * 2 * 10 + 150 * 20, Evaluator.Evaluate(open, layout).Cost);
        Assert.Equal(2 * 2 * 10, FlowSimulation.Run(open, layout).Sd, 2.0);
        Assert.Equal(150, Panel.Of(problem, layout, Evaluator.Evaluate(problem, layout)).Last().Aisles.Busiest);
        Assert.Contains("unitLoad", Assert.Throws<InputException>(() =>
            ProblemFile.ToText(problem with { Flows = [problem.Flows[0] with { UnitLoad = 0 }] })).Message);
    }

    [Fact]
    public void The_sizes_of_pallets_may_have_a_table_of_their_own() => Assert.Equal(30, _planner
        .Import(Rooms, "Product,Demand,Route / Coat,90,Cut > Sew", "Product,Pieces per pallet / Coat,30").Products[0].UnitLoad);

    [Theory]
    [InlineData("=-2^2+1", 5)]
    [InlineData("=(Data!A1+'Data'!$A$2)*50%", 5)]
    [InlineData("=sum(Data!A1:A3)/2+Data!Z9", 5)]
    [InlineData("=IFERROR(Data!A1)", null)]
    [InlineData("=Data!B1*24", null)]
    [InlineData("=SUM(Data!A1:B1)", null)]
    [InlineData("=SUM(Data!A:A)", null)]
    [InlineData("=Trips*2", null)]
    public void Only_arithmetic_over_numbers_is_worked_out(string formula, int? amount)
    {
        (string, byte[]) book = Workbook(book => book.Worksheet("Data").Cell("B1").SetValue(TimeSpan.FromHours(5)),
            ("A", Rooms), ("B", Trips.Replace("5", formula)), ("Data", "4 / 6"));
        _planner.Follow("--table \"Data=skip\"");

        if (amount is null)
        {
            Assert.StartsWith("plant.xlsx, sheet B, cell C2: the formula here gives no value. Open the workbook",
                Assert.Throws<InputException>(() => _planner.Import(book)).Message);
        }
        else
        {
            Assert.Equal(amount.Value, _planner.Import(book).Flows[0].Amount.Mean);
        }
    }

    [Fact]
    public void A_name_that_a_formula_would_give_is_never_made_up()
    {
        _planner.Options = _planner.Options with { Area = 9 };

        Assert.StartsWith("plant.xlsx, sheet B, cell B3: the formula here gives no value", Assert.Throws<InputException>(() =>
            _planner.Import(Workbook(null, ("B", Trips.Replace("Fold", "=UPPER(A2)"))))).Message);
    }

    [Fact]
    public void Names_that_look_like_escapes_come_back_from_our_workbook()
    {
        string[] names = ["Mill_X0041_", "Mill_x0041_", "Mill_x00000041_"];
        var problem = new Problem
        {
            Site = new(20, 20),
            Departments = [.. names.Select(name => Department.Rigid(name, 2, 2))],
            Flows = [new(names[0], names[1], 1)],
        };
        var layout = new RectangleLayout(names.Select((name, i) => new Placement(name, 3 * i, 0, 2, 2)));

        Sheet positions = SheetFile.Parse("layout.xlsx", LayoutWorkbook.Of(problem, layout))[0];

        Assert.Equal(names, Sheet.Rows(1, positions.RowCount).Select(row => positions[row, 0].Text));
    }
}
