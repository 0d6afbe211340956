using System.Xml.Linq;
using LayoutFarm.Formats.Drawing;

namespace LayoutFarm.Tests.Formats.Drawing;

public class ScaledPrintTests
{
    [Theory]
    [InlineData("m", 1000, 40, 20, "A4", 200, 297, "1:200 on A4 ·")]
    [InlineData("m", 1000, 20, 40, "A3", 125, 297, "1:125 on A3 ·")]
    [InlineData("mm", 1, 40_000, 20_000, "A2", 100, 594, "1:100 on A2 ·")]
    [InlineData("ft", 304.8, 150, 80, "Letter", 240, 279.4, "1:240 on Letter ·")]
    [InlineData(null, 1000, 40, 20, "A4", 200, 297, "1:200 on A4, if in metres")]
    public void The_site_measures_on_paper_what_the_stated_scale_says(
        string? units, double millimetres, double width, double height, string paper, double scale, double across, string stated)
    {
        var problem = new Problem { Units = units, Site = new(width, height), Departments = [new("a", 1)] };

        var print = ScaledPrint.Of(problem, new RectangleLayout([new("a", 0, 0, 1, 1)]), "Hall", paper, new(2030, 4, 5));

        Assert.Contains("2030-04-05", print.Svg);

        var svg = XElement.Parse(print.Svg);
        XElement site = svg.Descendants()
            .Single(one => one.Name.LocalName == "rect" && (string)one.Attribute("stroke-width") == "2");
        Assert.Equal((scale, across), (print.Scale, print.Width));
        Assert.Equal(width * millimetres / scale, (double)site.Attribute("width") * 25.4 / 96, 0.01);
        Assert.Contains(stated, svg.Value);
    }

    [Fact]
    public void A_running_plant_fits_A4_with_todays_places_the_price_of_each_move_and_the_payback()
    {
        var problem = new Problem
        {
            Units = "m",
            Currency = "EUR",
            Period = new("year", 2000),
            Site = new(40, 20),
            Vehicles = [new("forklift", 1.5, 42)],
            Departments = [new("a", 100), new("b", 100) { MoveCost = 12_345 }],
            Flows = [new("a", "b", 123_456)],
            Current = [new("a", 0, 0, 10, 10), new("b", 30, 10, 10, 10)],
        };
        var layout = new RectangleLayout([problem.Current[0], new("b", 10, 0, 10, 10)]);

        string text = XElement.Parse(ScaledPrint.Of(problem, layout, "Hall", "A4", new(2030, 4, 5)).Svg).Value;

        Assert.All(["1:200 on A4", "today's place", "b: 12,345 EUR", "payback"], words => Assert.Contains(words, text));
    }
}
