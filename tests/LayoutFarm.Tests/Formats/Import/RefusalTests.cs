using System.IO.Compression;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Problems;
using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>What cannot be read for certain is refused with its place, its cause and the way out.</summary>
public sealed class RefusalTests
{
    private const string Top = ",Säge,Weld shop,Paint";
    private readonly Planner _planner = new();

    [Fact]
    public void Json_in_a_code_fence_is_not_taken_for_a_text_without_tables() => Assert.StartsWith("b.json, line 1",
        Assert.Throws<InputException>(() => _planner.Import(("b.json", "```json\n[[1, 2]]\n```"u8.ToArray()))).Message);

    [Theory]
    [InlineData(",Säge,Weld shp,Paint / Säge,0,1,2 / Weld shop,4,0,1 / Paint",
        "line 1, column C: \"Weld shp\" is not a department. Did you mean \"Weld shop\"?")]
    [InlineData(Top + " / Säge,0,l0,2 / Paint,1,1", "line 2, column C: \"l0\" is not a number.")]
    [InlineData(Top + " / Säge,0,-3,2 / Paint,1,1", "line 2, column C: this must be at least 0, not -3.")]
    [InlineData(Top + " / Säge,0,1,200,2 / Paint,1,1", "line 2, column E: \"2\" has no department above it.")]
    [InlineData(Top + " / Säge,0,1,2 / ,1,0,2 / Paint,1,1", "line 3, column A: a department is missing here.")]
    [InlineData(Top + " / Säge,0,1,2 / Paint,1,1 / säge,0,1,2", "line 4, column A: \"säge\" is on this side of the chart twice.")]
    [InlineData(Top + " / Säge,0,1,2 / Paint,1,1 /  / Wled shop,1", "line 5, column A: \"Wled shop\" is not a department.")]
    [InlineData(";Säge;Paint / Säge;0;1.200 / Paint;3;0", "line 2, column C: \"1.200\" could be 1.2 or 1200. Add --decimal")]
    [InlineData(Top + " / Säge,,A,E / Paint,O,U",
        "line 3, column B: \"Paint\" and \"Säge\" are rated O here, but E in line 2, column D.")]
    [InlineData(Top + " / Säge,,A,Z / Paint,,U", "line 2, column D: \"Z\" is not a rating.")]
    [InlineData("From,To,Amount / Säge,Paint,", "line 2, column C: the amount is missing.")]
    [InlineData("From,To,Min,Max / Säge,Paint,6,4", "line 2, column A: the max in this row must be at least 6, not 4.")]
    [InlineData("From,To,Min,Max / Säge,Paint,6,", "line 2, column D: a number is missing here: min and max go together.")]
    [InlineData("From,To,Trips,Pallets / Säge,Paint,6,4",
        "line 1, column D: \"Trips\" and \"Pallets\" could both be the amount column.")]
    [InlineData("Product,Demand,Route / P,5,Säge > Pant",
        "line 2, column C: \"Pant\" is not a department. Did you mean \"Paint\"?")]
    [InlineData("Product,Demand,Route / P,5,Säge", "line 2, column A: a route visits at least two departments.")]
    [InlineData("Product,Route / P,Säge-Paint", "line 2, column A: \"P\" has no demand.")]
    public void A_slip_in_the_flows_is_named(string flows, string message) =>
        Assert.StartsWith($"b.csv, {message}", _planner.Refusal(Departments, flows));

    [Theory]
    [InlineData(" / paint,3", "a.csv, line 5, column A: \"paint\" is listed twice: see a.csv, line 4, column A.")]
    [InlineData(" / Store,", "a.csv, line 5, column A: \"Store\" has no area")]
    [InlineData(" / ,12", "a.csv, line 5, column A: a name is missing here.")]
    [InlineData(" / Store,0", "a.csv, line 5, column A: area must be more than 0, not 0.")]
    [InlineData(" / Store,12 sq ft", "a.csv, line 5, column B: \"12 sq ft\" is not a number.")]
    [InlineData(" / Store,12,5", "a.csv, line 5, column C: \"5\" stands past the last heading.")]
    [InlineData(" / Store,2000", "--site: the departments need an area of 3275.75, but the 60 x 40 site has 2400.")]
    public void A_slip_in_the_departments_is_named(string row, string message) =>
        Assert.StartsWith(message, _planner.Refusal(Departments + row, FromTo));

    [Theory]
    [InlineData("4200 mm", "3 m")]
    [InlineData("4200 mm", "3")]
    public void A_column_of_mixed_units_is_refused(string first, string second) => Assert.StartsWith(
        "a.csv, line 2, column B:", _planner.Refusal($"Name,Width,Length / Säge,{first},2 / Paint,{second},2", FromTo));

    [Fact]
    public void All_that_is_missing_is_asked_for_at_once()
    {
        _planner.Options = new();
        string message = _planner.Refusal(Departments);
        Assert.All(["--site WxH, in m", "an area of 1,275.75", "--max-aspect-ratio", "from-to chart"],
            part => Assert.Contains(part, message));
        Assert.Contains("no list of departments", _planner.Refusal(FromTo));
    }

    [Fact]
    public void A_second_table_of_flows_needs_the_flag()
    {
        Assert.StartsWith("c.csv: this is a second table of flows. Add --table \"c.csv=flows\"",
            _planner.Refusal(Departments, FromTo, FromTo));
        _planner.Options = _planner.Options with { Tables = FlagText.Pairs<TableKind>(["c.csv=flows"], "", "") };
        Assert.Equal(8, _planner.Import(Departments, FromTo, FromTo).Flows.Count);
        _planner.Options = _planner.Options with { Tables = FlagText.Pairs<TableKind>(["c.csv=skip"], "", "") };
        AssertSame(Clean, _planner.Import(Departments, FromTo, FromTo));
        Assert.StartsWith("--table: \"c.csv\" is not a sheet, file or title.", _planner.Refusal(Departments, FromTo));
    }

    [Fact]
    public void The_column_flag_explains_headings()
    {
        _planner.Options = _planner.Options with
        {
            Columns = FlagText.Pairs<ColumnRole>(["Area=department", "Koko [m2]=area", "Rank=skip", "Staff=skip"], "", ""),
        };
        AssertSame(Clean, _planner.Import("Area,Koko [m2],Staff / Säge,1200.5,1 / Weld shop,30,2 / Paint,45.25,3",
            Top + ",Rank / Säge,0,2500,7.5,1 / Weld shop,4,0,10,2 / Paint,0,0,0,3"));
    }

    [Theory]
    [InlineData("=1/0", "the formula here gives #DIV/0!.")]
    [InlineData("=C2+1", "the formula here gives no value.")]
    public void A_failed_formula_is_not_a_flow_of_zero(string formula, string message) => Assert.StartsWith(
        $"plant.xlsx, sheet B, cell C2: {message}",
        Refusal(Workbook(null, ("A", Departments), ("B", FromTo.Replace("2500", formula)))));

    [Fact]
    public void An_error_in_an_XLS_workbook_is_not_a_flow_of_zero() => Assert.StartsWith(
        "old.xls, sheet Flows, cell D3: the formula here gives an error.",
        Refusal(("old.xls", Saved("broken-reference.xls"))));

    [Fact]
    public void A_number_that_the_spreadsheet_turned_into_a_date_is_named() => Assert.StartsWith(
        "plant.xlsx, sheet B, cell D2: this is the date 2026-05-07",
        Refusal(Workbook(book => book.Worksheet(2).Cell("D2").SetValue(new DateTime(2026, 5, 7)),
            ("A", Departments), ("B", FromTo))));

    [Fact]
    public void A_sheet_that_spans_too_many_cells_is_refused() => Assert.StartsWith(
        "plant.xlsx, sheet A: it spans 17,179,869,184 cells, and the limit is 30,000,000.",
        Refusal(Workbook(book => book.Worksheet(1).Cell("XFD1048576").SetValue(1), ("A", Departments))));

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using Stream entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open();
            var megabyte = new byte[1 << 20];
            for (int written = 0; written <= SheetLimits.UnpackedBytes >> 20; written++)
            {
                entry.Write(megabyte);
            }
        }

        Assert.StartsWith("big.xlsx: it unpacks to more than the limit of 256 MB.", Refusal(("big.xlsx", bytes.ToArray())));
    }

    [Fact]
    public void Too_many_departments_are_refused() => Assert.Contains(
        "line 5002, column A: too many departments: the limit is 5,000",
        _planner.Refusal("Name,Area / "
            + string.Join(" / ", Enumerable.Range(0, Limits.Departments + 1).Select(i => $"D{i},1"))));

    private string Refusal((string, byte[]) file) => Assert.Throws<InputException>(() => _planner.Import(file)).Message;
}
