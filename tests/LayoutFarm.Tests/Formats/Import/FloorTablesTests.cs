using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>The tables that describe the floor and what stands on it.</summary>
public sealed class FloorTablesTests
{
    private const string Machines = "Machine,Width,Length / Saw,4,2 / Press,3,3";
    private const string Flow = "From,To,Amount / Saw,Press,5";
    private readonly Planner _planner = new();

    [Fact]
    public void A_width_and_length_are_rigid_unless_the_flag_says_otherwise()
    {
        const string List = "No,Name,Width,Length,Height,Area / 1,Saw,4,2,9,8 / 2,Press,3,3,9,12";
        Problem rigid = _planner.Import(List, Flow);
        Assert.Equal(
            [Department.Rigid("1", 4, 2) with { Name = "Saw" }, Department.Rigid("2", 3, 3) with { Name = "Press" }],
            rigid.Departments);
        Assert.Equal([new Flow("1", "2", 5)], rigid.Flows);
        Assert.Equal(["a.csv, line 3, column F: the area of \"2\", which is not 3 x 3.", "a.csv: the column \"Height\"."],
            _planner.Notes.Skipped);

        _planner.Options = _planner.Options with { Flexible = true };
        Assert.Equal([(8, null, 3), (12, null, 3)],
            _planner.Import(List, Flow).Departments.Select(one => (one.Area, one.Shape, one.MaxAspectRatio)));
    }

    [Fact]
    public void A_departments_own_limit_comes_before_the_flag() => Assert.Equal(
        [new("Saw", 8) { MaxAspectRatio = 2, MoveCost = 70 }, new Department("Press", 9) { MaxAspectRatio = 3, MinSide = 2.5 }],
        _planner.Import("Name,Area,Max aspect ratio,Min side,Move cost / Saw,8,2,,70 / Press,9,,2.5,", Flow).Departments);

    [Theory]
    [InlineData("name,w[m],h[m] / Facility,18,14")]
    [InlineData("Width (m),Length (m) / 18,14")]
    [InlineData("hall.csv: Name,Width [mm],Depth [cm] / North,18000,1400")]
    [InlineData("Site width,18,m / Site length,14,m")]
    public void The_site_may_be_a_row_or_a_form(string site)
    {
        _planner.Options = new();
        Problem problem = _planner.Import("Machine,Width [m],Length [m] / Saw,4,2 / Press,3,3", Flow, site);
        Assert.Equal((18, 14, "m", 2), (problem.Site.Width, problem.Site.Height, problem.Units, problem.Departments.Count));
    }

    [Fact]
    public void The_flag_overrides_the_site_and_says_so()
    {
        Assert.Equal(60, _planner.Import(Machines, Flow, "Width,Length / 18,14").Site.Width);
        Assert.Equal("c.csv: the site of 18 x 14, since --site gives another.", Assert.Single(_planner.Notes.Skipped));
    }

    [Fact]
    public void Mixed_units_are_converted()
    {
        const string List = "Name,Area (sq ft),w[mm],h[mm] / Saw,100,, / Press,,3100,2450";
        Assert.Equal([9.290304, 3.1 * 2.45], _planner.Import(List, Flow).Departments.Select(one => one.Area));
        _planner.Options = _planner.Options with { Units = LengthUnit.Foot };
        Assert.Equal(100, _planner.Import(List, Flow).Departments[0].Area);
    }

    [Theory]
    [InlineData("Obstacle,X,Y,Width,Length / Column,5,6,0.4,0.5")]
    [InlineData("X,Y,Width,Length,Obstacle / 5,6,0.4,0.5,Column")]
    [InlineData("columns.csv: x,y,w,h / 5,6,0.4,0.5")]
    [InlineData("Aisles and pillars / Name,X,Y,Width,Length / P1,5,6,0.4,0.5")]
    public void Obstacles_are_known_by_a_heading_a_name_or_a_title(string text) =>
        Assert.Equal([new Rectangle(5, 6, 0.4, 0.5)], _planner.Import(Machines, Flow, text).Site.Obstacles);

    [Theory]
    [InlineData("Name,Width,Length,X,Y / Saw,4,2,1,7 / Press,3,3,,", "")]
    [InlineData("Name,Width,Length,X,Y,Fixed / Saw,4,2,1,7,yes / Press,3,3,,,no", "")]
    [InlineData(Machines, "fixed.csv: Name,X,Y / saw,1,7")]
    [InlineData("Name,Width,Length / Press,3,3", "Fixed department,X,Y,Width,Length / Saw,1,7,4,2")]
    public void A_department_may_be_fixed_in_its_row_or_in_a_table(string list, string table) => Assert.Equal(
        [("Saw", new Rectangle(1, 7, 4, 2))],
        _planner.Import(list, Flow, table).Departments.Where(one => one.Fixed is not null)
            .Select(one => (one.Id, one.Fixed.Value)));

    [Theory]
    [InlineData("Name,Width,Length,X,Y,Move cost / Saw,4,2,1,7,90 / Press,3,3,9,0,", "")]
    [InlineData("current.csv: Name,Width,Length,X,Y,Move cost / Saw,4,2,1,7,90 / Press,3,3,9,0,", "")]
    [InlineData(Machines, "today.csv: Name,X,Y,Width,Length,Move cost / Saw,1,7,4,2,90 / Press,9,0,,,")]
    public void Todays_layout_comes_with_its_move_costs(string list, string table)
    {
        Problem problem = _planner.Import(list, Flow, table, "Width,Length,Horizon,Change time,Distance / 60,40,52,4,Euclidean");
        Assert.Equal([new("Saw", 1, 7, 4, 2), new Placement("Press", 9, 0, 3, 3)], problem.Current);
        Assert.Equal([90, 0], problem.Departments.Select(one => one.MoveCost.Mean));
        Assert.Equal((52, 4, Distance.Euclidean), (problem.Horizon, problem.ChangeTime.Mean, problem.Distance));
    }

    [Fact]
    public void Rectangles_with_no_caption_are_asked_about()
    {
        const string Boxes = "Name,X,Y,Width,Length / Pit,5,6,1,1";
        Assert.StartsWith("c.csv: what are these rectangles? Add --table \"c.csv=obstacles\"",
            _planner.Refusal(Machines, Flow, Boxes));
        _planner.Options = _planner.Options with { Tables = FlagText.Pairs<TableKind>(["C.csv=obstacles"], "", "") };
        Assert.Single(_planner.Import(Machines, Flow, Boxes).Site.Obstacles);
    }
}
