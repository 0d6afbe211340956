using System.Text;
using ClosedXML.Excel;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Layouts;
using static LayoutFarm.Tests.Formats.Import.Dxf;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Layouts that come back as tables and drawings.</summary>
public sealed class WayBackTests : IDisposable
{
    private static readonly Problem Plant = new()
    {
        Units = "m",
        Cad = new(500_000_000, -70_000, "mm"),
        Site = new(20, 12),
        Departments =
        [
            new("'Säge", 12) { Name = "Kiln" }, Department.Rigid("=B2", 4, 2) with { Name = "Kiln" },
            Department.Rigid("Dock", 2, 2) with { Fixed = new(18, 0, 2, 2) },
        ],
        Flows = [new("'Säge", "=B2", 10), new("=B2", "Dock", 3)],
    };

    private static readonly Problem Driven = Plant with { Travel = new(2) };
    private static readonly RectangleLayout Places =
        new([new("'Säge", 0, 0, 4, 3), new("=B2", 7.25, 0, 2, 4), new("Dock", 18, 0, 2, 2)]);

    private readonly ScratchFolder _folder = new();
    private readonly Planner _planner = new() { Options = new() };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("xlsx")]
    [InlineData("dxf")]
    public void An_export_comes_back_as_it_went(string format)
    {
        var doors = new RectangleLayout(Places.Departments)
        {
            Doors = new Dictionary<string, IReadOnlyList<Door>> { ["'Säge"] = [new(1, 3, DoorUse.In), new(3, 3, DoorUse.Out)] },
        };
        RectangleLayout other = new([new("'Säge", 0, 6, 3, 4), .. Places.Departments.Skip(1)]);
        (Problem, Layout)[] cases =
        [
            (Plant, Places), (Driven, doors), (Plant with { Current = other.Departments, Cad = null, Units = null }, Places),
            (Plant with { Periods = [new([]), new([])] }, new PlanLayout([Places, other])),
        ];
        foreach ((Problem problem, Layout layout) in cases)
        {
            Assert.Equal(Text(problem, layout),
                Text(problem, _planner.ImportLayout(problem, $"a.{format}", Export(problem, layout, format))));
        }
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("dxf")]
    public void An_export_is_todays_layout_for_an_import(string format)
    {
        _planner.Options = new() { Site = Plant.Site, MaxAspectRatio = 3 };
        Problem problem = _planner.Import(
            ("a.csv", Planner.Bytes("Id,Area [m2] / 'Säge,12 / =B2,8 / Dock,4 /  / From,To,Trips / Dock,=B2,1")),
            ($"b.{format}", Export(Driven, Places, format)));
        Assert.Equal(Places.Departments, problem.Current);
        Assert.Single(problem.Flows);
    }

    [Theory]
    [InlineData("Id,X,Y,Width,Length / 'Säge,0,0,4,3 / =B2,7.25,0,2,4")]
    [InlineData(";X [mm];Y [mm];W [mm];L [mm];Rotation / 'säge;0;0;4000;3000; / =B2;7250;0;;;90")]
    [InlineData("Id,X,Y,Width,Length / 'Säge,500000,-70,4,3 / =B2,500007.25,-70,2,4")]
    public void A_table_of_positions_is_a_layout(string table) =>
        Assert.Equal(Text(Plant, Places), Text(Plant, _planner.ImportLayout(Plant, "a.csv", Planner.Bytes(table))));

    [Theory]
    [InlineData("Id,X,Y,Width,Length / 'Säge,0,0,4,3", "a.csv: \"=B2\" has no place here.")]
    [InlineData("Id,X,Y / 'Säge,0,0 / =B2,5,5", "line 2, column A: a place on the floor needs an x, a y, a width and a length.")]
    [InlineData("Id,X,Y / =B2,0,0 / =b2,5,5", "line 3, column A: \"=B2\" is placed twice")]
    [InlineData("Id,X,Y / Dok,0,0", "\"Dok\" is not a department. Did you mean \"Dock\"?")]
    [InlineData("Id,X,Y,Angle / =B2,0,0,45", "multiples of 90 degrees")]
    [InlineData("From,To,Amount / Dock,=B2,4", "there is no table of positions")]
    public void A_fault_in_a_table_is_named(string table, string message) =>
        Assert.Contains(message,
            Assert.Throws<InputException>(() => _planner.ImportLayout(Plant, "a.csv", Planner.Bytes(table))).Message);

    [Fact]
    public void Places_that_only_partly_fit_the_sites_coordinates_are_refused() => Assert.Contains(
        "some places miss the site",
        Assert.Throws<InputException>(() => _planner.ImportLayout(Plant with { Cad = new(10, 0, "m") }, "a.csv",
            Planner.Bytes("Id,X,Y,Width,Length / 'Säge,10,0,4,3 / =B2,22,0,2,4"))).Message);

    [Fact]
    public void Doors_that_a_move_leaves_behind_are_chosen_afresh()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Export(Driven, Places, "xlsx")));
        workbook.Worksheet("Positions").Cell("D2").Value = 8;
        workbook.SaveAs(_folder["moved.xlsx"]);
        Layout moved = _planner.ImportLayout(Driven, "moved.xlsx", File.ReadAllBytes(_folder["moved.xlsx"]));
        Assert.True(Evaluator.Evaluate(Driven, moved).Feasible);
        Assert.Contains("chosen afresh", _planner.Told);
    }

    [Fact]
    public void Plain_rectangles_around_labels_are_a_layout() =>
        Assert.Equal(Text(Plant, Places), Text(Plant, _planner.ImportLayout(
            Plant, "a.dxf", Saved(Box("SITE", 1, 1, 20, 12) + Box("Mine", 1, 1, 4, 3) + Caption("0", 2, 2, "Kiln ('Säge)")
                + Box("Mine", 8.25, 1, 2, 4) + Caption("0", 9, 2, "=B2")))));

    [Theory]
    [InlineData("dxf", '\n')]
    [InlineData("csv", ',')]
    public void However_it_is_damaged_the_reading_ends_well(string format, char separator)
    {
        string clean = format == "dxf" ? DxfDrawing.Of(Driven, Places)
            : Planner.Lines("Id,X,Y,Width,Length,Angle / 'Säge,0,0,4,3,0 / =B2,7,0,4,2,90 /  / Doors / Id,X,Y,Use / =B2,7,1,in");
        string[] values =
            ["0", "-1", "1e308", "1e-300", "9e14", "90", "x", "", "Dock", "SITE", "POINT", "PERIOD1_DEPARTMENTS", "Period"];
        int read = 0;
        for (int seed = 0; seed < 500; seed++)
        {
            var random = new Random(seed);
            string[] pieces = clean.Split(separator);
            for (int edits = random.Next(1, 1 + pieces.Length / 200 + 2); edits > 0; edits--)
            {
                pieces[random.Next(pieces.Length - 1) | (format == "dxf" ? 1 : 0)] = random.GetItems(values, 1)[0];
            }

            Exception? error = Record.Exception(() => Evaluator.Evaluate(
                Driven, _planner.ImportLayout(Driven, $"a.{format}", Encoding.UTF8.GetBytes(string.Join(separator, pieces)))));
            Assert.True(error is null or InputException, $"Seed {seed}: {error}");
            read += error is null ? 1 : 0;
        }

        Assert.InRange(read, 1, 499);
    }

    private static string Text(Problem problem, Layout layout) => new LayoutRecord(problem, layout).ToText();

    private static byte[] Export(Problem problem, Layout layout, string format) =>
        LayoutExports.ByExtension[$".{format}"](problem, layout);
}
