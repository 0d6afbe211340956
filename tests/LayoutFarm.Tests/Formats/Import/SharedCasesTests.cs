using LayoutFarm.Formats.Export;
using LayoutFarm.Tests.Formats.Export;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>The reference inputs in <c>shared/cases/import</c>, each with the result that their README gives.</summary>
public sealed class SharedCasesTests : IDisposable
{
    private const string PotteryAreas = "Intake 40, Kiln 60, Glazing 50, Dispatch 30";
    private const string PotteryFlows = "Intake>Kiln 30, Kiln>Glazing 20, Glazing>Dispatch 10";

    private readonly Planner _planner = new() { Options = new() { Site = new(20, 20), MaxAspectRatio = 3 } };
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("load-distance-cost", PotteryAreas, PotteryFlows, "so it is no unit cost")]
    [InlineData("to-from-corner", PotteryAreas, PotteryFlows, "from each column to each row")]
    [InlineData("departments-across", PotteryAreas, PotteryFlows, "")]
    [InlineData("room-within-department", PotteryAreas, PotteryFlows, "")]
    [InlineData("ratio-below-one", PotteryAreas, PotteryFlows, "a ratio below 1")]
    [InlineData("unlabelled-matrix", "1 40, 2 60, 3 50, 4 30", "1>2 30, 2>3 20, 3>4 10, 4>1 5", "")]
    [InlineData("chart-with-site-column", "1 40, 2 60, 3 50, 4 30", "2>1 30, 3>2 20, 4>3 10", "the site of 12 x 18")]
    [InlineData("names-differ-by-space", "CO AT 6, COAT 2, Oven 4", "CO AT>Oven 10, Oven>COAT 20", "")]
    [InlineData("json-flow-list", "0 40, 1 60, 2 50", "0>1 30, 1>2 20", "")]
    public void The_areas_and_flows_are_right(string name, string areas, string flows, string note)
    {
        Problem problem = Import(name);
        Assert.Equal(areas, string.Join(", ", problem.Departments.Select(one => $"{one.Id} {one.Area}")));
        Assert.Equal(flows, string.Join(", ", problem.Flows.Select(flow => $"{flow.From}>{flow.To} {flow.Load}")));
        Assert.Contains(note, _planner.Told);
    }

    [Fact]
    public void The_columns_that_change_a_department_are_honoured()
    {
        Problem copies = Import("quantity-column");
        Assert.Equal((7, 350), (copies.Departments.Count, copies.Departments.Sum(one => one.Area)));
        Assert.Equal([10, 10, 10], copies.Flows.Where(flow => flow.From == "Intake").Select(flow => flow.Load));
        Assert.All(Import("clearance-column").Departments, one => Assert.Equal(1, one.Clearance));
        Assert.Equal([1.25, 1.25, 2, 1.25], Import("ratio-below-one").Departments.Select(one => one.MaxAspectRatio));
    }

    [Fact]
    public void Todays_layout_needs_no_heading()
    {
        Problem problem = Import("positions-blank-heading");
        Assert.Equal(810, Evaluator.Evaluate(problem, new RectangleLayout(problem.Current)).Cost);
    }

    [Fact]
    public void The_lower_half_of_the_ratings_is_filler() => Assert.Equal(
        ["Intake Kiln A", "Intake Dispatch O", "Kiln Glazing E", "Glazing Dispatch I"],
        Import("rel-lower-half-u").Closeness.Where(wish => wish.Rating.Letter != 'U')
            .Select(wish => $"{wish.A} {wish.B} {wish.Rating.Letter}"));

    [Fact]
    public void Routes_have_two_rows_of_headings() => Assert.Equal(
        ["Mug 100 BACD", "Vase 40 ACD", "Bowl 25 BDC", "Jug 10 ABDC"],
        Import("two-row-route-heading").Products.Select(one => $"{one.Id} {one.Demand.Mean} {string.Concat(one.Route)}"));

    [Fact]
    public void Flows_alone_ask_for_an_area()
    {
        Assert.Contains("--area", Assert.Throws<InputException>(() => Import("flows-only")).Message);
        _planner.Options = _planner.Options with { Area = 25 };
        Assert.Equal([25, 25, 25, 25], Import("flows-only").Departments.Select(one => one.Area));
    }

    [Fact]
    public void Flows_and_distances_make_an_assignment()
    {
        _planner.Options = new();
        Problem problem = Import("chart-and-distances");
        int[][] orders = [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]];
        Assert.Equal(665, orders.Min(order => Evaluator.Evaluate(problem, new AssignmentLayout(order)).Cost));
    }

    [Fact]
    public void A_table_a_workbook_and_a_drawing_give_the_same_layout()
    {
        Problem problem = Import("edited-workbook");
        Layout mine = Read(Repository.Shared("cases/import/edited-workbook/mine.csv"));
        Exported.Write(_folder["layout.xlsx"], problem, mine);
        Exported.Write(_folder["layout.dxf"], problem, mine);
        Assert.All([mine, Read(_folder["layout.xlsx"]), Read(_folder["layout.dxf"])],
            layout => Assert.Equal((true, 500),
                (Evaluator.Evaluate(problem, layout).Feasible, Evaluator.Evaluate(problem, layout).Cost)));

        Layout Read(string path) => _planner.ImportLayout(problem, path, File.ReadAllBytes(path));
    }

    [Theory]
    [InlineData("same-name-hides-id", "Kiln (K1)", "Kiln (K2)")]
    [InlineData("obstacle-names-lost", "Forklift aisle", "Stairwell")]
    public void The_drawings_have_the_names(string name, string first, string second)
    {
        Problem problem = Import(name);
        var layout = new RectangleLayout(problem.Departments.Select((one, i) => new Placement(one.Id, 7 * i, 0, 6, 6)));
        SvgDrawing.Write(_folder["layout.svg"], problem, layout);
        Assert.All([File.ReadAllText(_folder["layout.svg"]), DxfDrawing.Of(problem, layout)],
            drawing => Assert.All([first, second], text => Assert.Contains(text, drawing)));
        Assert.Equal(name == "obstacle-names-lost" ? 1 : 0, problem.Site.Aisles.Count);
    }

    [Theory]
    [InlineData("strict", "")]
    [InlineData("column-without-width", "")]
    [InlineData("hidden-row", "sheet Flows, cell C3: \"500\", in a hidden row")]
    [InlineData("merged-amount", "sheet Flows, cell C2: \"100\", merged")]
    public void Odd_workbooks_open(string name, string note)
    {
        Problem problem = Import($"workbooks/{name}.xlsx");
        Assert.Equal((4, name == "merged-amount" ? 3 : 4), (problem.Departments.Count, problem.Flows.Count));
        Assert.Contains(note, _planner.Told);
    }

    [Fact]
    public void No_formula_passes_for_an_empty_cell()
    {
        Assert.Contains(new Flow("Saw", "Weld", 900), Import("workbooks/empty-formula-value.xlsx").Flows);
        Assert.Contains("#N/A", Assert.Throws<InputException>(() => Import("workbooks/error-after-chart-sheet.xlsx")).Message);
    }

    private Problem Import(string name)
    {
        string path = Repository.Shared($"cases/import/{name}");
        string[] files = File.Exists(path) ? [path] : Directory.GetFiles(path);
        return _planner.Import([.. files.Where(file => !file.EndsWith("mine.csv", StringComparison.Ordinal)).Order()
            .Select(file => (Path.GetFileName(file), File.ReadAllBytes(file)))]);
    }
}
