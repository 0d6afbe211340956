using System.Globalization;
using System.Xml.Linq;
using ClosedXML.Excel;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Export;
using LayoutFarm.Layouts;
using LayoutFarm.Tests.Formats.Export;

namespace LayoutFarm.Tests.Formats.Drawing;

public sealed class AisleDrawingTests : IDisposable
{
    private static readonly Problem Plant =
        ProblemFile.Read(Repository.File("tests/LayoutFarm.Tests/Formats/Fixtures/problem-aisles-v1.json"));
    private static readonly Layout Layout =
        LayoutFile.Read(Repository.File("tests/LayoutFarm.Tests/Formats/Fixtures/layout-doors-v1.json"), Plant);

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_stored_files_have_the_cost_worked_out_by_hand_and_are_written_back_whole()
    {
        ProblemFile.Write(_folder["problem.json"], Plant);
        Evaluation evaluation = Evaluator.Evaluate(Plant, LayoutCodec.Decode(LayoutCodec.Encode(Layout)));

        // Dock to the first lathe is 3 + 4 + 3, and on to the second 3 + 6 + 2.
        Assert.Equal((30 * 10 + 10 * 11, true), (evaluation.Cost, evaluation.Feasible));
        Assert.Equal(File.ReadAllText(Repository.File("tests/LayoutFarm.Tests/Formats/Fixtures/problem-aisles-v1.json")),
            File.ReadAllText(_folder["problem.json"]));
    }

    [Fact]
    public void The_svg_names_the_building_and_tells_namesakes_apart()
    {
        string[] texts = [.. XElement.Parse(SvgDrawing.Of(Plant, Layout)).Descendants()
            .Where(one => one.Name.LocalName == "text").Select(one => one.Value)];

        Assert.All(
            ["Stairs <1>", "Main aisle", "B2", "(l1)", "(l2)", "aisle, 2 m wide",
                "door, pointed if one-way", "clearance", "zone", "column"],
            text => Assert.Contains(text, string.Join(' ', texts)));
    }

    [Theory]
    [InlineData(5, 5)]
    [InlineData(3, 4.6)]
    [InlineData(8, 6)]
    public void No_caption_stands_on_a_column(double x, double y)
    {
        Rectangle[] columns = [new(x, y, 0.4, 0.4), new(x + 1.5, y, 0.4, 0.4)];
        var problem = new Problem
        {
            Site = new Site(10, 10) { Columns = columns },
            Departments = [new("Sheet and bar store", 100)],
        };
        var drawing = XElement.Parse(SvgDrawing.Of(problem, new RectangleLayout([new("Sheet and bar store", 0, 0, 10, 10)])));
        XElement name = Shapes("text", "Sheet").First();
        double[] centre = [.. name.Parent!.Attribute("transform")!.Value.Split('(', ')')[1].Split(' ', ',').Select(Number)];
        double reach = 3 * Number(name.Attribute("font-size")!.Value);
        XElement[] drawn = [.. Shapes("rect", "Column")];

        Assert.Equal(2, drawn.Length);
        Assert.All(drawn, column => Assert.True(
            Math.Abs(Number(column.Attribute("x")!.Value) - centre[0]) > 2 * reach
            || Math.Abs(Number(column.Attribute("y")!.Value) - centre[1]) > reach));

        IEnumerable<XElement> Shapes(string kind, string text) => drawing.Descendants()
            .Where(one => one.Name.LocalName == kind && one.Value.StartsWith(text, StringComparison.Ordinal));

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void Each_stretch_is_as_wide_as_its_traffic()
    {
        XElement traffic = XElement.Parse(SvgDrawing.Of(Plant, Layout)).Descendants()
            .First(one => one.Name.LocalName == "g" && (string)one.Attribute("fill") == Palette.Flow);
        double[] widths = [.. traffic.Elements().Take(2)
            .Select(band => double.Parse(band.Attribute("height")!.Value, CultureInfo.InvariantCulture))];

        Assert.Equal(3, widths[0] / widths[1], 0.01);
    }

    [Fact]
    public void The_dxf_has_a_layer_for_each_part() => Assert.All(
        ["AISLES", "EXISTING_AISLES", "COLUMNS", "DOORS", "CLEARANCES", "ZONES", "FLOWS",
            "SITE_LABELS", "Main aisle", "Lathe (l2)"],
        word => Assert.Contains($"\r\n{word}\r\n", DxfDrawing.Of(Plant, Layout)));

    [Fact]
    public void The_workbook_has_routed_distances_doors_and_the_busiest_stretches()
    {
        Exported.Write(_folder["layout.xlsx"], Plant, Layout);
        using var workbook = new XLWorkbook(_folder["layout.xlsx"]);

        Assert.Equal("dock|l1|30|1|10|300", Row("Cost by flow", 2, 6));
        Assert.Equal("l1|6|4|in", Row("Doors", 3, 4));
        Assert.Equal("2|5|6|5|4|30|dock, Lathe (l1)", Row("Busiest stretches", 2, 7));

        string Row(string sheet, int row, int cells) =>
            string.Join('|', workbook.Worksheet(sheet).Row(row).Cells(1, cells)
                .Select(cell => cell.Value.ToString(CultureInfo.InvariantCulture)));
    }
}
