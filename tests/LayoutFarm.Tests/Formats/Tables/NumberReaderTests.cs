using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Tests.Formats.Tables;

public sealed class NumberReaderTests
{
    private readonly ReadingNotes _notes = new();

    [Theory]
    [InlineData("1234.5", 1234.5)]
    [InlineData("1234,5", 1234.5)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1\u202F234,5", 1234.5)]
    [InlineData("1’234.5", 1234.5)]
    [InlineData("1,2345E+03", 1234.5)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("12,34,567", 1234567)]
    [InlineData("0,125", 0.125)]
    [InlineData("−１２", -12)]
    [InlineData("9.9800000000000017e-33", 9.9800000000000017e-33)]
    public void A_number_with_one_reading_needs_no_help(string text, double expected) =>
        Assert.Equal(expected, First('\t', text));

    [Theory]
    [InlineData("12 kg")]
    [InlineData("1,2,3")]
    [InlineData("1 5")]
    [InlineData("NaN")]
    [InlineData("1e999")]
    [InlineData("(5)")]
    public void Anything_else_is_refused_by_its_cell(string text) => Assert.Equal(
        $"a.csv, line 1, column A: \"{text}\" is not a number.", Assert.Throws<InputException>(() => First('\t', text)).Message);

    [Theory]
    [InlineData("1.200", "3,5", 1200)]
    [InlineData("1.200", "3.5", 1.2)]
    [InlineData("1,200", "3,5", 1.2)]
    [InlineData("1,200", "2,000,000", 1200)]
    public void The_other_numbers_settle_a_value_with_two_readings(string text, string other, double expected) =>
        Assert.Equal(expected, First('\t', text, other));

    [Theory]
    [InlineData(',', 1200)]
    [InlineData(';', 1.2)]
    public void The_separator_settles_a_comma_and_the_user_is_told(char separator, double expected)
    {
        Assert.Equal(expected, First(separator, "1,200", "7"));
        Assert.Contains("--decimal", Assert.Single(_notes.Assumed));
    }

    [Theory]
    [InlineData(';', "7", "8")]
    [InlineData('\t', "7", "8")]
    [InlineData(',', "7.5", "8,5")]
    public void A_value_that_nothing_settles_names_the_flag(char separator, string second, string third) => Assert.Equal(
        "a.csv, line 1, column A: \"1.200\" could be 1.2 or 1200. "
        + "Add --decimal point for the first, or --decimal comma for the second.",
        Assert.Throws<InputException>(() => First(separator, "1.200", second, third)).Message);

    [Fact]
    public void The_flag_settles_it()
    {
        SheetCell cell = new Sheet("a.csv", null, [["1.200"]])[0, 0];
        Assert.Equal(1200, new NumberReader([cell], DecimalMark.Comma, _notes).Read(cell));
        Assert.Equal(1.2, new NumberReader([cell], DecimalMark.Point, _notes).Read(cell));
    }

    private double First(char separator, params string[] texts)
    {
        var sheet = new Sheet("a.csv", null, [[.. texts.Select(text => Label.Tidy(text))]]) { Separator = separator };
        return new NumberReader(sheet.Filled(0), stated: null, _notes).Read(sheet[0, 0]);
    }
}
