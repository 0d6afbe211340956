using System.Text;
using ClosedXML.Excel;
using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Each way in which people save or type a table gives the same problem as the clean file.</summary>
public sealed class SavedFormsTests
{
    private readonly Planner _planner = new();

    [Fact]
    public void The_clean_files_give_the_problem_with_nothing_assumed_or_skipped()
    {
        AssertSame(Clean, _planner.Import(Departments, FromTo));
        Assert.Equal("Understood:\n  a.csv: 3 departments, with an area of 1,275.75 m2.\n  b.csv: a from-to chart of 4 flows.",
            _planner.Told);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void An_encoding_must_be_marked_or_named_and_then_does_not_matter(string name, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] saved = [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Lines(Departments))];
        if (!marked)
        {
            Assert.Contains("--encoding", Assert.Throws<InputException>(() => _planner.Import(("a.csv", saved))).Message);
            _planner.CodePage = encoding;
        }

        AssertSame(Clean, _planner.Import(("a.csv", saved), ("b.csv", Bytes(FromTo))));
        Assert.Equal(!marked, _planner.Told.Contains("b.csv, line 1: the file is valid UTF-8", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Department;Area [m2] / Säge;1200,5 / Weld shop;30 / Paint;45,25")]
    [InlineData("Department\tArea [m2] / Säge\t1200.5 / Weld shop\t30 / Paint\t45.25")]
    public void A_list_may_have_semicolons_with_decimal_commas_or_tabs(string text) =>
        AssertSame(Clean, _planner.Import(text, FromTo));

    [Theory]
    [InlineData("Department,Area [m2] / Säge,\"1,200.5\" / Weld shop,30 / Paint,45.25")]
    [InlineData("Department;Area [m2] / Säge;1.200,5 / Weld shop;30 / Paint;45,25")]
    [InlineData("Department;Area [m2] / Säge;1\u00A0200,5 / Weld shop;30 / Paint;45,25")]
    public void A_list_may_group_thousands(string text) =>
        AssertSame(Clean, _planner.Import(text, FromTo));

    [Theory]
    [InlineData("Hall 2 / Exported,3 May /  / " + Departments)]
    [InlineData(" /  / Department,Area [m2] /  / Säge,1200.5 / , / Weld shop,30 /  / Paint,45.25 /  / ")]
    [InlineData(Departments + " / ---,--- / Total,1275.75")]
    [InlineData("Department,Area [m2] / Säge,1200.5 / Subtotal,1200.5 / Weld shop,30 / Paint,45.25 / Subtotal,75.25")]
    [InlineData(Departments + " /  / Measured in May / Checked by,the night shift")]
    public void A_list_may_have_titles_empty_rows_totals_and_footnotes(string text) =>
        AssertSame(Clean, _planner.Import(text, FromTo));

    [Theory]
    [InlineData(" DEPARTMENT , area  [M2] / Säge ,1200.5 /  Weld  shop, 30 / Paint\u00A0,45.25")]
    [InlineData("Area [m2],Department / 1200.5,Säge / 30,Weld shop / 45.25,Paint")]
    [InlineData(",Department,,Owner,Area [m2] / ,Säge,,A,1200.5 / ,Weld shop,,B,30 / ,Paint,,C,45.25")]
    public void A_list_may_have_stray_spaces_and_more_columns_in_any_order(string text) =>
        AssertSame(Clean, _planner.Import(text, FromTo));

    [Theory]
    [InlineData("Department,Area / ,m² / Säge,1200.5 / Weld shop,30 / Paint,45.25")]
    [InlineData("dept_name,floorAreaSqM / Säge,1200.5 / Weld shop,30 / Paint,45.25")]
    [InlineData("Abteilung;Fläche (qm) / Säge;1200,5 / Weld shop;30 / Paint;45,25")]
    [InlineData("Department;Area / Säge;1.200,5 m² / Weld shop;30 m² /  / Paint;45,25m²")]
    [InlineData("Department,Area [m2] / Säge,1200.5 sq. m / Weld shop,30 / Paint,45.25")]
    [InlineData(",Area [m2] / Säge,1200.5 / Weld shop,30 / Paint,45.25")]
    [InlineData("Osasto,Ala [m2] / Säge,1200.5 / Weld shop,30 / Paint,45.25")]
    public void A_list_may_word_its_headings_and_units_in_many_ways(string text) =>
        AssertSame(Clean, _planner.Import(text, FromTo));

    [Theory]
    [InlineData(",Säge,Weld shop,Paint / Säge,,2500,7.5 / Weld shop,4,,10 / Paint")]
    [InlineData("From/To,Säge,Weld shop,Paint / Säge,-,2500,7.5 / Weld shop,4,—,10 / Paint,-,-,X")]
    public void A_chart_may_have_a_blank_or_dashed_diagonal(string text) => AssertSame(Clean, _planner.Import(Departments, text));

    [Theory]
    [InlineData(";Säge;Weld shop;Paint / Säge;0;2.500;7,5 / Weld shop;4;0;10 / Paint;0;0;0")]
    [InlineData(",Säge,Weld shop,Paint / Säge,0,\"2,500\",7.5 / Weld shop,4,0,10 / Paint,0,0,0")]
    public void A_chart_may_group_thousands(string text) => AssertSame(Clean, _planner.Import(Departments, text));

    [Theory]
    [InlineData("Trips a week /  / " + FromTo)]
    [InlineData(",,To / ,,Säge,Weld shop,Paint / From,Säge,0,2500,7.5 / ,Weld shop,4,0,10 / ,Paint,0,0,0")]
    [InlineData(",Säge,Weld shop,Paint /  / Säge,0,2500,7.5 /  / Weld shop,4,0,10 / Paint,0,0,0 /  / Counted in May")]
    public void A_chart_may_have_titles_and_empty_rows(string text) => AssertSame(Clean, _planner.Import(Departments, text));

    [Fact]
    public void A_chart_may_have_a_total_row_and_column()
    {
        AssertSame(Clean, _planner.Import(Departments,
            ",Säge,Weld shop,Paint,Total out / Säge,0,2500,7.5,2507.5 / Weld shop,4,0,10,14 / Paint,0,0,0,0"
                + " / Sum,4,2500,17.5,2521.5"));
        Assert.Equal(
            ["b.csv, line 5, column A: \"Sum\", a row of totals.",
                "b.csv, line 1, column E: \"Total out\", a column of totals."],
            _planner.Notes.Skipped);
    }

    [Theory]
    [InlineData(",SÄGE, weld  shop ,paint / säge ,0,2500,7.5 / WeldShop,4,0,10 / PAINT,0,0,0")]
    [InlineData(",Paint,Säge,Weld shop / Weld shop,10,4,0 / Säge,7.5,0,2500 / Paint,0,0,0")]
    [InlineData(",1,2,3 / Säge,0,2500,7.5 / Weld shop,4,0,10 / Paint,0,0,0")]
    public void A_charts_labels_may_differ_in_spaces_case_and_order(string text) =>
        AssertSame(Clean, _planner.Import(Departments, text));

    [Theory]
    [InlineData("From,To,Trips per week / Säge,Weld shop,2500 / Säge,Paint,7.5 / Weld shop,Säge,4 / Weld shop,Paint,10"
        + " / Paint,Säge,0")]
    [InlineData("Von,Nach,Fahrten / Säge,Weld shop,2500 / Säge,Paint,7.5 / Weld shop,Säge,4 / Weld shop,Paint,10"
        + " / Total,,2521.5")]
    [InlineData("Säge,Weld shop,2500 / Säge,Paint,7.5 / Weld shop,Säge,4 / Weld shop,Paint,10")]
    public void Flows_may_be_a_list_with_any_headings_or_none(string text) =>
        AssertSame(Clean, _planner.Import(Departments, text));

    [Theory]
    [InlineData(Departments + " /  / " + FromTo)]
    [InlineData("Flows / " + FromTo + " /  / Departments / " + Departments)]
    [InlineData("Department,Area [m2],,,Säge,Weld shop,Paint / Säge,1200.5,,Säge,0,2500,7.5"
        + " / Weld shop,30,,Weld shop,4,0,10 / Paint,45.25,,Paint")]
    [InlineData("Department,Area [m2],Säge,Weld shop,Paint / Säge,1200.5,0,2500,7.5 / Weld shop,30,4,0,10 / Paint,45.25,0,0,0")]
    public void Tables_may_share_a_sheet(string text) => AssertSame(Clean, _planner.Import(text));

    [Theory]
    [InlineData("From,To,Amount,Unit cost / Säge,Paint,5,\"$1,200.50\" / Paint,Säge,4,$2")]
    [InlineData("From;To;Amount;Unit cost / Säge;Paint;5;1.200,50 € / Paint;Säge;4;2 €")]
    public void Costs_may_have_a_currency_sign(string text) =>
        Assert.Equal([1200.5, 2], _planner.Import(Departments, text).Flows.Select(flow => flow.UnitCost));

    [Theory]
    [InlineData("")]
    [InlineData("Obstacle,X,Y,Width,Length")]
    public void A_file_with_no_rows_is_pointed_out(string text)
    {
        AssertSame(Clean, _planner.Import(Departments, FromTo, text));
        Assert.Equal(["c.csv: it has no rows of data."], _planner.Notes.Skipped);
    }

    [Fact]
    public void Numeric_ids_match_whether_they_are_numbers_or_text()
    {
        Problem clean = _planner.Import("id,area / 1,10 / 2,20 / 3,30", ",1,2,3 / 1,0,5,6 / 2,0,0,7 / 3,0,0,0");
        AssertSame(clean, _planner.Import(
            Workbook(null, ("A", "id,area / 1,10 / 2,20 / 3,30")), ("b.csv", Bytes(",01,02,03 / 1.0,0,5,6 / 2.0,0,0,7"))));
        Assert.Equal(new Flow("2", "3", 7), clean.Flows[^1]);
    }

    [Fact]
    public void A_workbook_with_other_sheets_is_the_same_as_text()
    {
        AssertSame(Clean, _planner.Import(Workbook(book => book.Worksheet("Old").Hide(),
            ("Notes", "Ask about the crane"), ("Old", FromTo), ("Sheet1", FromTo), ("Sheet2", Departments), ("Empty", ""))));
        Assert.Equal(2, _planner.Notes.Skipped.Count());
    }

    [Fact]
    public void An_old_XLS_workbook_is_the_same_as_text() =>
        AssertSame(Clean, _planner.Import(("plant.xls", Saved("plant.xls"))));

    [Fact]
    public void Formulas_count_as_their_values_even_if_saved_without_them() => AssertSame(Clean, _planner.Import(Workbook(null,
        ("Sizes", "Department,Area [m2] / Säge,=2401/2 / Weld shop,=5*6 / Paint,=B3+15.25 / Total,=SUM(B2:B4)"),
        ("Flows", ",=A2,=A3,=A4 / =Sizes!A2,,=50*50,7.5 / =Sizes!A3,4,,10 / =Sizes!A4"))));

    [Fact]
    public void A_cell_merged_down_speaks_for_each_row() => AssertSame(Clean, _planner.Import(Workbook(
        book =>
        {
            book.Worksheet(2).Range("A2:A3").Merge();
            book.Worksheet(2).Range("A4:A5").Merge();
        },
        ("A", Departments), ("B", "From,To,Amount / Säge,Weld shop,2500 / ,Paint,7.5 / Weld shop,Säge,4 / ,Paint,10"))));

    [Fact]
    public void Numbers_may_be_stored_as_text() => AssertSame(Clean, _planner.Import(Workbook(
        book => book.Worksheet(1).Cell("B2").SetValue((XLCellValue)"1.200,5"), ("A", Departments), ("B", FromTo))));
}
