using LayoutFarm.Formats.Tables;
using LayoutFarm.Tests.Formats.Import;

namespace LayoutFarm.Tests.Formats.Export;

public sealed class LayoutWorkbookTests : IDisposable
{
    private static readonly Problem Plant = new()
    {
        Units = "m",
        Site = new(10, 2),
        Departments = [new("007", 4) { Name = "=1+1" }, new("b", 4), new("c", 4) { Fixed = new(8, 0, 2, 2) }],
        Flows = [new("007", "b", 5) { UnitCost = 2 }, new("b", "c", Quantity.Uniform(5, 15))],
        Products = [new("p", 10, ["007", "b"]) { UnitCost = 0.5 }],
    };

    private static readonly RectangleLayout Row = new([new("007", 0, 0, 2, 2), new("b", 2, 0, 2, 2), new("c", 8, 0, 2, 2)]);
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Positions_are_listed_and_names_stay_text() => Assert.Equal(
        [
            "Department|Name|X [m]|Y [m]|Width [m]|Length [m]|Area [m2]|Note",
            "007|=1+1|0|0|2|2|4", "b|b|2|0|2|2|4", "c|c|8|0|2|2|4|fixed",
        ],
        Rows(Plant, Row, "Positions"));

    [Fact]
    public void Each_pair_has_one_row_and_the_dearest_comes_first() => Assert.Equal(
        ["b|c|10|1|6|60|0.666666666666667|0.666666666666667", "007|b|15|1|2|30|0.333333333333333|1"],
        Rows(Plant, Row, "Cost by flow").Skip(1));

    [Fact]
    public void The_summary_says_when_a_layout_is_not_feasible()
    {
        var overlapping = new RectangleLayout([new("007", 1, 0, 2, 2), .. Row.Departments.Skip(1)]);
        Assert.Equal(["Handling cost at mean flows|75", "Feasible|no"], Rows(Plant, overlapping, "Summary")[2..4]);
    }

    [Fact]
    public void A_plan_has_rows_for_each_period()
    {
        Problem plan = Plant with { Flows = [], Products = [], Periods = [new([new("b", "c", 1)]), new([new("007", "b", 9)])] };
        Assert.Equal(["2|007|b|9|1|2|18|0.75|0.75", "1|b|c|1|1|6|6|0.25|1"],
            Rows(plan, new PlanLayout([Row, Row]), "Cost by flow").Skip(1));
    }

    [Fact]
    public void A_grid_reads_back_with_its_cells_and_so_at_its_cost()
    {
        Problem problem = Plant with { Site = new(4, 3), Departments = [new("007", 4), new("b", 4), new("c", 3)] };
        var grid = new GridLayout([["007", "007", "007", "b"], ["007", "c", "b", "b"], ["c", "c", null, "b"]]);

        Exported.Write(_folder["layout.xlsx"], problem, grid);
        Layout imported = new Planner().ImportLayout(problem, "layout.xlsx", File.ReadAllBytes(_folder["layout.xlsx"]));
        GridLayout read = Assert.IsType<GridLayout>(imported);

        Assert.Equal(grid.Cells, read.Cells);
        Assert.Equal(Evaluator.Evaluate(problem, grid).Cost, Evaluator.Evaluate(problem, read).Cost);
    }

    private string[] Rows(Problem problem, Layout layout, string name)
    {
        Exported.Write(_folder["layout.xlsx"], problem, layout);
        Sheet sheet = SheetFile.Read(_folder["layout.xlsx"]).Single(sheet => sheet.Name == name);
        return [.. Enumerable.Range(0, sheet.RowCount)
            .Select(row => string.Join('|', sheet.Filled(row).Select(cell => cell.Text)))];
    }
}
