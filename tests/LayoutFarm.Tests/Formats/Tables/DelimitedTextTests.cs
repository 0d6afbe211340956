using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Tests.Formats.Tables;

public sealed class DelimitedTextTests
{
    [Theory]
    [InlineData("name,area\nSaw,\"1,5\"\nPaint shop,\"2,5\"\n")]
    [InlineData("name;area\r\nSaw;1,5\r\nPaint shop;2,5")]
    [InlineData("name\tarea\rSaw\t1,5\rPaint shop\t2,5\r")]
    [InlineData("name|area\nSaw|1,5\nPaint shop|2,5\n\n\n")]
    [InlineData("sep=;\nname;area\nSaw;1,5\nPaint shop;2,5\n")]
    [InlineData("\"name\", \"area\"\n\"Saw\", \"1,5\"\n\"Paint\nshop\", \"2,5\"\n")]
    [InlineData(" name ;area;\n;;\nSaw\u00A0;1,5;\nPaint  shop; 2,5 ;\n")]
    public void Every_dialect_gives_the_same_cells(string text) =>
        Assert.Equal(["name", "area", "Saw", "1,5", "Paint shop", "2,5"], Texts(text));

    [Fact]
    public void Commas_in_titles_and_numbers_do_not_hide_the_semicolons() =>
        Assert.Equal(';', DelimitedText.Read("Hall 2, east\nMay 3, 2024\nname;area\nSaw;1,5\nWeld;2,5\n", "a.csv").Separator);

    [Fact]
    public void Semicolons_in_routes_do_not_hide_the_commas() =>
        Assert.Equal(',', DelimitedText.Read("product,demand,route\nP1,10,1;2;3\nP2,20,3;2;1\n", "a.csv").Separator);

    [Theory]
    [InlineData("5\" pipe,1\n6\" pipe,2\n")]
    [InlineData("\"5\"\" pipe\",1\n\"6\"\" pipe\",2\n")]
    public void An_inch_mark_is_text(string text) => Assert.Equal(["5\" pipe", "1", "6\" pipe", "2"], Texts(text));

    [Fact]
    public void A_quote_left_open_is_refused_where_it_opens() => Assert.StartsWith(
        "a.csv, line 2, column A: a quote is left open.",
        Assert.Throws<InputException>(() => Texts("name,area\n\"Saw,1\n\"Weld\",2\n")).Message);

    [Fact]
    public void A_place_counts_the_lines_inside_quotes()
    {
        Sheet sheet = DelimitedText.Read("name,note\nSaw,\"two\nlines\"\n\nWeld,here\n", "a.csv");
        Assert.Equal("a.csv, line 5, column B", sheet.Filled(sheet.RowCount - 1).Last().Place);
    }

    [Fact]
    public void More_cells_than_the_limit_are_refused() => Assert.Contains(
        "the limit is 30,000,000", Assert.Throws<InputException>(() => Texts(new string(',', SheetLimits.Cells + 1))).Message);

    private static string[] Texts(string text)
    {
        Sheet sheet = DelimitedText.Read(text, "a.csv");
        return [.. Enumerable.Range(0, sheet.RowCount).SelectMany(sheet.Filled).Select(cell => cell.Text)];
    }
}
