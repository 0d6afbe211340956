using System.Text;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Export;
using LayoutFarm.Search;
using static LayoutFarm.Tests.Formats.Import.Dxf;
using static LayoutFarm.Tests.Formats.Import.PlanReader;

namespace LayoutFarm.Tests.Formats.Import.CadPlans;

/// <summary>The departments that a plan shows, and what becomes of the plan in the problem and its drawings.</summary>
public sealed class CadDepartmentsTests
{
    private static readonly string Wall = Line("WALLS", 8, 0, 8, 20);
    private static readonly string Saw = Box("TODAY", 0, 0, 8, 5) + Caption("TEXT", 1, 1, "Saw");

    // Its centre of area is a third beyond (13, 3) each way, and Pack stands in its angle.
    private static readonly string Ell = Ring("TODAY", 10, 0, 18, 0, 18, 4, 14, 4, 14, 8, 10, 8) + Caption("TEXT", 11, 1, "Weld");
    private static readonly string Pack = Box("TODAY", 14, 4, 4, 4) + Caption("TEXT", 15, 5, "Pack");

    private static readonly RectangleLayout Row =
        new([new("Saw", 0, 0, 5, 8), new("Weld", 5, 0, 6, 8), new("Pack", 11, 2, 4, 4)]);

    private readonly PlanReader _reader = new();

    [Fact]
    public void Each_dock_takes_the_name_beside_it_and_ends_at_the_wall()
    {
        Problem problem = _reader.Import(Hall + Box("DOCKS", -1, 2, 3, 3) + Box("DOCKS", -1, 7, 3, 3)
            + Caption("TEXT", 2.5, 8, "Out") + Caption("TEXT", 2.5, 3, "In") + Caption("TEXT", 20, 9, "Hall 2"));
        Assert.Equal([("In", new(0, 2, 2, 3)), ("Out", new Rectangle(0, 7, 2, 3))],
            problem.Departments.Skip(3).Select(one => (one.Id, one.Fixed.Value)));
    }

    [Fact]
    public void A_dock_stands_before_its_gate_and_belongs_to_todays_layout()
    {
        string dock = Line("DOORS", 22, 0, 26, 0) + Box("DOCKS", 22, 0, 4, 5) + Caption("TEXT", 23, 1, "In");
        Assert.Empty(_reader.Import(Hall + dock).Current);

        Problem problem = _reader.Import(Hall + dock + Saw);
        Assert.Equal([new("Saw", 0, 0, 8, 5), new Placement("In", 22, 0, 4, 5)], problem.Current);
        Assert.Empty(problem.Site.Aisles);
    }

    [Fact]
    public void A_wall_of_one_line_gives_way_to_a_department_that_is_drawn_up_to_it()
    {
        Site site = _reader.Import(Hall + Wall + Saw).Site;
        Assert.Equal([new(8, 0, 0.005, 5), new Rectangle(7.995, 5, 0.01, 15)], site.Obstacles.OrderBy(box => box.Y));
    }

    [Fact]
    public void An_L_has_its_own_centre_in_the_cost_to_save_against()
    {
        Problem problem = Stored(_reader.Import(Hall + Saw + Ell + Pack));
        double today = 5 * (9 + 1.0 / 3 + 5.0 / 6) + 2 * (2 * (2 + 2.0 / 3));
        Assert.Equal(today - (5 * 5.5 + 2 * 5), Saving(problem, Row), 1e-9);
        Assert.Contains("Weld: area 48", SvgDrawing.Of(problem, Row));
    }

    [Fact]
    public void Departments_that_overlap_today_have_a_cost_and_a_new_one_finds_room_beside_them()
    {
        Problem problem = _reader.Import(Hall) with { Current = [new("Saw", 0, 0, 8, 5), new("Weld", 6, 0, 8, 6)] };

        // Pack is at best a strip of 2.31 x 6.93 along the top of Weld.
        double today = 5 * (6 + 0.5) + 2 * (3 + Math.Sqrt(16.0 / 3) / 2);
        Assert.Equal(today - (5 * 5.5 + 2 * 5), Saving(problem, Row), 0.01);
        Assert.True(RelayoutSavings.IsAgainstBrokenRules(problem));
    }

    [Fact]
    public void The_plans_lines_are_kept_for_drawings_and_change_no_digest()
    {
        Problem problem = Stored(_reader.Import(Hall + Line("GRID", 3, -50, 3, 12)));
        Assert.Equal([new(3, -0.45), new(3, 12)], problem.Cad.Lines[^1]);
        Assert.Contains(Palette.PlanLine, SvgDrawing.Of(problem, Row));
        Assert.Equal(ProblemFile.Pack(problem with { Cad = null }).Bytes, ProblemFile.Pack(problem).Bytes);
    }

    [Fact]
    public void The_drawing_of_a_turned_building_lies_on_its_plan_and_comes_back()
    {
        Problem problem =
            Stored(_reader.Import(Insert("0", "B", 500, 70, "50|-20|"), Block("B", Hall + Line("WALLS", 20, 0, 20, 16))));
        byte[] export = Encoding.UTF8.GetBytes(DxfDrawing.Of(problem, Row));
        Assert.Equal(Row.Departments, ((RectangleLayout)_reader.Planner.ImportLayout(problem, "a.dxf", export)).Departments);

        Problem again = _reader.Import(export);
        Assert.Equal((500, 70, -20), (again.Cad.X, again.Cad.Y, Math.Round(again.Cad.Angle, 8)));
        Assert.Equal(problem.Site.Reserved, again.Site.Reserved);
    }

    private static Problem Stored(Problem problem) =>
        ProblemFile.Parse("a.json", Encoding.UTF8.GetBytes(ProblemFile.ToText(problem)));

    private static double Saving(Problem problem, Layout layout) =>
        RelayoutSavings.Of(problem, Evaluator.Evaluate(problem, layout)).Single(one => one.Name == RelayoutSavings.Saving).Value;
}
