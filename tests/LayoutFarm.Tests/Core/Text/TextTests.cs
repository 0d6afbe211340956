using LayoutFarm.Text;

namespace LayoutFarm.Tests.Core.Text;

public class TextTests
{
    [Theory]
    [InlineData(7189817.4, "7,189,817")]
    [InlineData(5069.012, "5,069.01")]
    [InlineData(-131.6532, "-131.653")]
    [InlineData(0.0125, "0.0125")]
    [InlineData(2.5e-7, "2.5e-7")]
    public void Figures_keep_about_six_digits(double value, string text) => Assert.Equal(text, Figure.Of(value));

    [Theory]
    [InlineData("weldng", " Did you mean \"Welding\"?")]
    [InlineData("Pianting", " Did you mean \"Painting\"?")]
    [InlineData("Dock", " Choose from: Welding, Painting.")]
    public void A_near_name_is_suggested_and_otherwise_the_choices(string name, string advice) =>
        Assert.Equal(
            $"\"{name}\" is not a department.{advice}", Suggestion.Unknown(name, "a department", ["Welding", "Painting"]));

    [Theory]
    [InlineData("2e5", 200_000L)]
    [InlineData("200,000", 200_000L)]
    [InlineData("1_000_000", 1_000_000L)]
    [InlineData("4.0", 4L)]
    [InlineData("1,5", null)]
    [InlineData("1.5", null)]
    [InlineData("200.000", null)]
    [InlineData("0", null)]
    [InlineData("1e99", null)]
    public void Whole_numbers_are_read_as_people_type_them(string text, long? number) =>
        Assert.Equal(number, WholeNumber.Parse(text, 1, 1_000_000));
}
