using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Tests.Formats.Tables;

public sealed class TableTests
{
    private readonly ReadingNotes _notes = new();

    [Theory]
    [InlineData("method,cost\na,1\nb,2\n")]
    [InlineData("Runs of May\nBy,lab 2,on,Monday\n\n Method ,COST\na,1\n\nb,2\n")]
    [InlineData("cost,,method\n1,,a\ncost,,method\n2,,b\n")]
    [InlineData("method,cost\na,1\nb,2\nTotal,3\n")]
    [InlineData("cost,method\n1,a\n2,b\n3,Total\n")]
    public void Titles_gaps_repeated_headings_and_totals_are_not_data(string text) => Assert.Equal(["1", "2"], Costs(text));

    [Fact]
    public void A_row_of_totals_is_reported()
    {
        Costs("method,cost\na,1\nTotal,1\n");
        Assert.Equal("a.csv, line 3, column A: \"Total\", a row of totals.", Assert.Single(_notes.Skipped));
    }

    [Fact]
    public void A_level_that_happens_to_be_called_sum_is_data() => Assert.Equal(["1", "2"], Costs("method,cost\nsum,1\nsum,2\n"));

    [Theory]
    [InlineData("Runs\nmethod,costs\na,1\n", "a.csv: \"cost\" is not a column. Did you mean \"costs\"?")]
    [InlineData("method,cost,cost\na,1,2\n", "a.csv, line 1, column C: there are two columns named \"cost\".")]
    [InlineData("method,cost\na,1,200\n", "a.csv, line 2, column C: \"200\" stands past the last heading.")]
    [InlineData("", "a.csv: it has no row of column names.")]
    public void A_table_that_could_be_misread_is_refused(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Costs(text)).Message);

    private string[] Costs(string text)
    {
        var table = SheetTable.With(["method", "cost"], [DelimitedText.Read(text, "a.csv")], _notes);
        return [.. table.Below(table.Heading("cost")).Select(cell => cell.Text)];
    }
}
