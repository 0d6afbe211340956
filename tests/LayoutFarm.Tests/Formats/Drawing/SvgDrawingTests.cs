using System.Globalization;
using System.Xml.Linq;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Tests.Formats.Fixtures;

namespace LayoutFarm.Tests.Formats.Drawing;

public class SvgDrawingTests
{
    private static readonly Problem Plant = Fixture.Plant with { Current = [] };

    [Fact]
    public void Departments_are_to_scale_with_the_origin_at_the_lower_left()
    {
        XElement svg = Draw(Plant, Fixture.Layout);
        XElement site = svg.Descendants()
            .Single(element => element.Name.LocalName == "rect" && (string)element.Attribute("fill") == "none");
        double scale = (double)site.Attribute("width") / 12;
        double[] drawn = [.. Titled(svg, "Welding: ").Single().Attribute("d").Value.Trim('M', 'Z').Split(' ', ',')
            .Select(number => Math.Round(double.Parse(number, CultureInfo.InvariantCulture) / scale, 2))];

        Assert.Equal(8 * scale, (double)site.Attribute("height"), 0.02);
        Assert.Equal([2, 8 - 4, 7, 8 - 4, 7, 8 - 6.5, 2, 8 - 6.5], drawn);
    }

    [Fact]
    public void Names_dimensions_flows_and_obstacles_are_shown()
    {
        XElement svg = Draw(Plant, Fixture.Layout);

        Assert.Subset(Texts(svg).ToHashSet(), new HashSet<string> { "Werk Süd", "Große Presse", "5 × 2.5", "fixed", "obstacle" });
        Assert.Single(Titled(svg, "Dock to Große Presse: 1,200"));
        Assert.Single(Titled(svg, "Obstacle: 2 x 2 at (10, 6)"));
    }

    [Fact]
    public void A_re_layout_is_drawn_before_and_after()
    {
        Panel[] panels = [.. Panel.Of(Fixture.Plant, Fixture.Layout, Evaluator.Evaluate(Fixture.Plant, Fixture.Layout))];

        Assert.Equal([Highlight.Fixed, Highlight.Moved, Highlight.Plain, Highlight.Removed],
            panels[0].Departments.Select(drawn => drawn.Highlight));
        Assert.Equal([Highlight.Fixed, Highlight.Moved, Highlight.Plain, Highlight.New],
            panels[1].Departments.Select(drawn => drawn.Highlight));
        Assert.Subset(Texts(Draw(Fixture.Plant, Fixture.Layout)).ToHashSet(), new HashSet<string> { "Before", "After", "Forge" });
    }

    [Fact]
    public void A_plan_has_a_floor_for_each_period()
    {
        Problem seasons = Plant with { Horizon = 1, ChangeTime = 0, Periods = [new([]), new([]), new([])] };

        XElement svg = Draw(seasons, new PlanLayout(Enumerable.Repeat((RectangleLayout)Fixture.Layout, 3)));

        Assert.Equal(3, Titled(svg, "Welding: ").Count());
        Assert.Contains("Period 3", Texts(svg));
    }

    [Fact]
    public void The_heaviest_pairs_count_both_directions_and_point_the_busier_way()
    {
        var floor = new Panel(
            null, [], [new("a", "b", 3), new("b", "a", 4), new("c", "a", 6), new("b", "c", 5), new("c", "c", 9)]);

        Assert.Equal([("b", "a", 4, 3), ("c", "a", 6, 0)], floor.Heaviest(2));
    }

    [Fact]
    public void Names_stay_text_and_nothing_can_clash_with_a_page()
    {
        const string Name = "</title><script>&\"\u0001\ud800😀";

        XElement svg = Draw(
            Plant with { Name = Name, Departments = [.. Plant.Departments.Select(d => d with { Name = Name })] }, Fixture.Layout);

        Assert.Contains("</title><script>&\" \uFFFD😀", Texts(svg));
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName is "script" or "style");
        Assert.DoesNotContain(svg.DescendantsAndSelf().Attributes(), attribute => attribute.Name.LocalName is "id" or "class");
    }

    [Fact]
    public void Every_department_of_du62_has_a_legible_name_and_size()
    {
        Problem du62 = ProblemFile.Read(Repository.Shared("instances/du62.json"));

        XElement svg = Draw(du62, LayoutFile.Read(Repository.Shared("expected/du62.layout.json"), du62));

        XElement[] captions = [.. svg.Descendants().Single(group => group.Attribute("paint-order") is not null).Elements()];
        Assert.Equal(du62.Departments.Select(department => department.Id), captions.Select(caption => Texts(caption).First()));
        Assert.All(captions, caption =>
            Assert.Equal(2, caption.Elements().Count(text => (double)text.Attribute("font-size") >= 8)));
    }

    [Theory]
    [InlineData(300, 100, "Castings and bar store|5 × 2", false)]
    [InlineData(80, 100, "Castings|and bar|store|5 × 2", false)]
    [InlineData(20, 300, "Castings and bar store", true)]
    [InlineData(24, 16, "12", false)]
    public void A_caption_wraps_turns_and_shortens_to_stay_inside_its_box(double width, double height, string lines, bool turned)
    {
        Caption caption = Caption.Fit(new Rectangle(0, 0, width, height), "Castings and bar store", "12", ["5 × 2"]);

        Assert.Equal((lines, turned), (string.Join('|', caption.Name.Concat(caption.Notes)), caption.Turned));
        Assert.True(caption.Bounds.Width <= width && caption.Bounds.Height <= height);
    }

    private static XElement Draw(Problem problem, Layout layout) => XElement.Parse(SvgDrawing.Of(problem, layout));

    private static IEnumerable<string> Texts(XElement svg) =>
        svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value);

    private static IEnumerable<XElement> Titled(XElement svg, string start) => svg.Descendants(svg.Name.Namespace + "title")
        .Where(title => title.Value.StartsWith(start, StringComparison.Ordinal)).Select(title => title.Parent);
}
