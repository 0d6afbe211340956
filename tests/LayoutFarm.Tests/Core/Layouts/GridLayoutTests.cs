using System.Text;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Layouts;

namespace LayoutFarm.Tests.Core.Layouts;

public class GridLayoutTests
{
    // The areas and flows of figure 1 of Wang, Hu and Ku.
    private static readonly Problem Plant = new()
    {
        Site = new Site(5, 5),
        Departments = [new("1", 10), new("2", 5), new("3", 8)],
        Flows = [new("1", "2", 10), new("1", "3", 8), new("2", "3", 20)],
    };

    private static readonly GridLayout Sound = Grid("11222 11.22 11.33 11333 11333");

    [Fact]
    public void The_shape_and_utilisation_factors_are_those_of_figure_1_of_Wang_Hu_and_Ku()
    {
        Evaluation judged = Evaluator.Evaluate(Plant, Sound);
        var figures = judged.Figures.ToDictionary();

        // The centroids are (1, 2.5), (3.7, 4.1) and (3.625, 1.375).
        Assert.Empty(judged.Violations);
        Assert.Equal(10 * 4.3 + 8 * 3.75 + 20 * 2.8, judged.Cost, 1e-12);
        Assert.Equal(1.0949, figures["srf"], 0.00005);
        Assert.Equal(0.92, figures["auf"], 1e-12);
        Assert.Equal(judged.Cost * 1.0949 / 0.92, figures["tlc"], 0.01);
    }

    [Fact]
    public void The_spiral_figure_of_Sanli_and_Eldemir_scores_as_published()
    {
        Problem problem = ProblemFile.Read(Repository.Shared("instances/spiral1.json"));
        Layout figure = LayoutFile.Read(Repository.Shared("expected/spiral1-initial.layout.json"), problem);
        Evaluation judged = Evaluator.Evaluate(problem, figure);

        Assert.Empty(judged.Violations);
        Assert.Equal(19_389.65, judged.Cost, 0.005);
        Assert.Equal(1.165704, judged.Figures.ToDictionary()["srf"], 0.0000005);
        Assert.Equal(22_602.59, judged.Figures.ToDictionary()["tlc"], 0.005);
    }

    [Theory]
    [InlineData("11222 11..2 11.33 11333 11333", "2 area")]
    [InlineData("11222 11222 11.33 11333 11333", "2 area")]
    [InlineData("1122. 112.2 11332 11333 11333", "2 connected")]
    [InlineData("11222. 11.22. 11.33. 11333. 11333.", " site")]
    public void Each_broken_constraint_is_named(string rows, string expected) =>
        Assert.Equal(
            [expected],
            Evaluator.Evaluate(Plant, Grid(rows)).Violations.Select(broken => $"{broken.Department} {broken.Constraint}"));

    [Fact]
    public void Obstacles_and_fixed_places_bind_cells_too()
    {
        Problem problem = Plant with
        {
            Site = Plant.Site with { Obstacles = [new(2, 2, 1, 1)] },
            Departments = [new("1", 10) { Fixed = new Rectangle(0, 0, 2, 5) }, .. Plant.Departments.Skip(1)],
        };

        Assert.Empty(Evaluator.Evaluate(problem, Sound).Violations);
        Assert.Equal(
            ["obstacle", "fixed"],
            Evaluator.Evaluate(problem, Grid("11222 11122 .1133 1133. 13333")).Violations.Select(broken => broken.Constraint));
    }

    [Theory]
    [InlineData("11222 11.2 11333", "cells[1]")]
    [InlineData("11222 11.24 11333", "\"4\" is not a department")]
    [InlineData("11222 11.22", "\"3\" has no cell")]
    public void A_grid_that_is_not_of_this_problem_is_refused(string rows, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Evaluator.Evaluate(Plant, Grid(rows))).Message);

    [Fact]
    public void A_grid_survives_its_file()
    {
        string file = new LayoutRecord(Plant, new GridLayout(Sound.Cells, 1.01)).ToText();
        var read = (GridLayout)LayoutFile.Parse("layout.json", Encoding.UTF8.GetBytes(file), Plant);

        Assert.Equal(Sound.Cells, read.Cells);
        Assert.Equal(1.01, read.CellSize);
    }

    [Fact]
    public void The_bytes_that_journals_hold_stay_as_they_are()
    {
        byte[] grid = Convert.FromHexString(
            "02" + "000000000000F03F" + "02000000" + "03000000" + "02000000" + "0161" + "0162" + "0102" + "0001" + "0203");
        byte[] assignment = Convert.FromHexString("03" + "02000000" + "02000000" + "01000000");

        Assert.Equal(grid, LayoutCodec.Encode(Grid("aa. bbb")));
        Assert.Equal(Grid("aa. bbb").Cells, ((GridLayout)LayoutCodec.Decode(grid)).Cells);
        Assert.Equal(assignment, LayoutCodec.Encode(new AssignmentLayout([2, 1])));
        Assert.Equal([2, 1], ((AssignmentLayout)LayoutCodec.Decode(assignment)).Locations);
    }

    private static GridLayout Grid(string rows) =>
        new(rows.Split(' ').Select(row => row.Select(id => id == '.' ? null : $"{id}")));
}
