using ClosedXML.Excel;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Import;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Tests.Formats.Export;

public sealed class TemplateWorkbookTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly ReadingNotes _notes = new();

    public TemplateWorkbookTests() => TemplateWorkbook.Write(_folder["template.xlsx"]);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void It_imports_as_a_real_floor_with_no_flags_and_nothing_skipped()
    {
        Problem problem = Import();
        Assert.Equal((10, 2, 14), (problem.Departments.Count, problem.Departments.Count(one => one.Fixed is not null),
            problem.Flows.Count));
        Assert.Equal((1, 1, 2), (problem.Site.Obstacles.Count, problem.Site.Aisles.Count, problem.Site.Columns.Count));
        Assert.Equal(("EUR", new WorkPeriod("week", 40)), (problem.Currency, problem.Period));
        Assert.Equal([new Vehicle("Pallet truck", 1.2, 32) { HandlingTime = 45 }], problem.Vehicles);
        Assert.Equal((3, "Main aisle"), (problem.Travel!.AisleWidth, problem.Site.Names[problem.Site.Aisles[0]]));
        Assert.Empty(_notes.Skipped);
    }

    [Fact]
    public void Without_an_aisle_width_its_columns_are_obstacles_and_its_aisle_stays_clear()
    {
        using (var workbook = new XLWorkbook(_folder["template.xlsx"]))
        {
            workbook.Worksheet("Site").Cell("D4").Clear();
            workbook.Save();
        }

        Problem problem = Import();
        Assert.Equal((null, 3, 1), (problem.Travel, problem.Site.Obstacles.Count, problem.Site.Aisles.Count));
    }

    [Fact]
    public void A_name_that_only_mentions_a_column_is_pointed_out()
    {
        using (var workbook = new XLWorkbook(_folder["template.xlsx"]))
        {
            workbook.Worksheet("Obstacles").Cell("A4").Value = "Distillation column";
            workbook.Save();
        }

        Import();
        Assert.Contains("\"Distillation column\" is a column", Assert.Single(_notes.Lines(), line => line.Contains("Rename it")));
    }

    [Fact]
    public void Its_optional_sheets_are_read_once_they_are_filled_in()
    {
        using (var workbook = new XLWorkbook(_folder["template.xlsx"]))
        {
            Fill("Site", "Joinery", 38, 23, 3, 52);
            Fill("Today", "Sanding", 0, 0, 8, 5, 900);
            Fill("Routes", "Shelf", 30, 20, 50, 2, "Panel saw > Sanding > Packing", "Pallet truck");
            Fill("Project", "week", 40, "EUR", 5000);
            Fill("Closeness", "Sanding", "Spray booth", "X");
            Fill("Doors", "Panel saw", 4, 0, "both");
            Fill("Zones", "Assembly", 0, 0, 30, 20);
            Fill("Apart", "Spray booth", "Panel saw", 5);
            Fill("Near", "Spray booth", "Panel saw", 9);
            workbook.Worksheet("Departments").Cell("G7").InsertData(new[] { new object[] { 2, 0.5, "no", 1, "Machining" } });
            workbook.Save();

            void Fill(string sheet, params object[] row) => workbook.Worksheet(sheet).Cell("A4").InsertData(new[] { row });
        }

        Problem problem = Import();
        Assert.Equal((52, new Placement("Sanding", 0, 0, 8, 5)), (problem.Horizon, problem.Current.Single()));
        Assert.Equal(900, problem.Departments.Sum(one => one.MoveCost.Mean));
        Assert.Equal(Quantity.Triangular(20, 30, 50), problem.Products.Single().Demand);
        Assert.Equal((2, "Pallet truck"), (problem.Products.Single().UnitLoad, problem.Products.Single().Vehicle));
        Assert.Equal((5000, "Machining"), (problem.MoveBudget, problem.Departments[3].Group));
        Assert.Equal('X', problem.Closeness.Single().Rating.Letter);
        Assert.Equal([new Door(4, 0)], problem.Departments[2].Doors);
        Assert.Equal(new Rectangle(0, 0, 30, 20), problem.Departments.Single(one => one.Id == "Assembly").Within);
        Assert.Equal([new Separation("Spray booth", "Panel saw", 5)], problem.Apart);
        Assert.Equal([new Nearness("Spray booth", "Panel saw", 9)], problem.Near);
        Assert.Equal([("CNC router 1", 0.5, false, 1), ("CNC router 2", 0.5, false, 1)],
            problem.Departments.Skip(3).Take(2).Select(one => (one.Id, one.Clearance, one.Turn, one.MaxDoors)));
        Assert.Empty(_notes.Skipped);
    }

    private Problem Import() => ProblemImport.Read(PlannerFiles.Read([_folder["template.xlsx"]], null, new()), new(), _notes);
}
