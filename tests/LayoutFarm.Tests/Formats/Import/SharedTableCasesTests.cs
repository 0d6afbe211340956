namespace LayoutFarm.Tests.Formats.Import;

/// <summary>The reference inputs in <c>shared/cases/tables</c>, each with the result that their README gives.</summary>
public sealed class SharedTableCasesTests
{
    private readonly Planner _planner = new() { Options = new() { Site = new(30, 20), MaxAspectRatio = 3 } };

    [Theory]
    [InlineData("wide-chart", 2, 260, 3_397, 165_507)]
    [InlineData("stacked-charts", 0, 5, 5, 45)]
    [InlineData("json-nested-list", 0, 2, 1, 10)]
    [InlineData("pair-keys", 50, 3, 3, 21)]
    [InlineData("traffic-counts-pieces", 0, 3, 2, 510)]
    [InlineData("xlsx-module-sheet", 0, 3, 2, 15)]
    public void The_trips_are_right(string name, double area, int departments, int flows, double trips)
    {
        _planner.Options = _planner.Options with { Area = area > 0 ? area : null };

        Problem problem = Import($"tables/{name}");

        Assert.Equal((departments, flows, trips),
            (problem.Departments.Count, problem.AllFlows().Length, problem.AllFlows().Sum(flow => flow.Amount.Mean)));
    }

    [Theory]
    [InlineData("names-beside-chart", "Saw Weld Pack")]
    [InlineData("xlsx-uppercase-x", "CNC_X1000_A CNC_X2000_A Press")]
    public void The_names_are_kept(string name, string names) =>
        Assert.Equal(names, string.Join(' ', Import($"tables/{name}").Departments.Select(one => one.Label)));

    [Theory]
    [InlineData("storey-column", "which storey", "--only \"Floor=0\"", 2)]
    [InlineData("clearance-by-side", "the greatest", "--column \"clear_front=clearance\" --column \"clear_back=clearance\" "
        + "--column \"clear_left=clearance\" --column \"clear_right=clearance\"", 2)]
    [InlineData("skip-hint-skips-all", "not recognised", "--table \"p.xlsx:Sheet1=skip\"", 3)]
    public void It_asks_and_the_answer_works(string name, string question, string answer, int departments)
    {
        string message = Refusal($"tables/{name}");
        _planner.Follow(answer);

        Assert.All([question, answer], part => Assert.Contains(part, message));
        Assert.Equal(departments, Import($"tables/{name}").Departments.Count);
    }

    [Fact]
    public void A_formula_without_its_value_is_refused_by_its_cell()
    {
        _planner.Follow("--table \"Data=skip\"");

        Assert.StartsWith("plant.xlsx, sheet Flows, cell C2:", Refusal("tables/xlsx-iferror-unknown"));
    }

    [Fact]
    public void The_wings_tell_four_rooms_apart()
    {
        Assert.Contains("Nothing says what moves where", Refusal("tables/room-names-repeat"));
        Assert.Contains("4 departments, with an area of 34", _planner.Told);
    }

    [Fact]
    public void A_table_gives_the_horizon_beside_a_plan()
    {
        _planner.Options = new() { MaxAspectRatio = 3, AisleWidth = 3 };

        Assert.Equal(5, Import("plans/horizon-with-plan").Horizon);
    }

    private string Refusal(string folder) => Assert.Throws<InputException>(() => Import(folder)).Message;

    private Problem Import(string folder) => _planner.Import([.. Directory.GetFiles(Repository.Shared($"cases/{folder}"))
        .Where(file => Path.GetFileName(file) != "problem.json").Order()
        .Select(file => (Path.GetFileName(file), File.ReadAllBytes(file)))]);
}
