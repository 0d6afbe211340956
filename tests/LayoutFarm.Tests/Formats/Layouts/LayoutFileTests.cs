using System.Text.Json.Nodes;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Layouts;
using LayoutFarm.Problems;
using LayoutFarm.Tests.Formats.Fixtures;

namespace LayoutFarm.Tests.Formats.Layouts;

public class LayoutFileTests
{
    private static readonly Problem Pair = new()
    {
        Name = "Pair",
        Site = new(4, 2),
        Departments = [new("a", 4), new("b", 4)],
        Flows = [new("a", "b", 3)],
    };

    private static readonly RectangleLayout SideBySide = new([new("a", 0, 0, 2, 2), new("b", 2, 0, 2, 2)]);

    [Fact]
    public void Figures_get_their_own_keys_and_the_cost_is_the_evaluators()
    {
        var record = new LayoutRecord(Pair, SideBySide)
        {
            Method = "auto",
            Seed = 7,
            Evaluations = 100,
            Responses =
                [new("cost", 99), new("tlc", 6.5), new("payback", double.PositiveInfinity), new("mean", 6.25), new("sd", 1)],
        };

        Assert.Equal(
            """
            {
              "version": 1,
              "problem": "Pair",
              "method": "auto",
              "seed": 7,
              "feasible": true,
              "cost": 6,
              "tlc": 6.5,
              "simulation": {"mean": 6.25, "sd": 1},
              "evaluations": 100,
              "departments": [
                {"id": "a", "x": 0, "y": 0, "width": 2, "height": 2},
                {"id": "b", "x": 2, "y": 0, "width": 2, "height": 2}
              ]
            }

            """,
            record.ToText());
    }

    [Theory]
    [InlineData("layout-grid-v1.json", 2 + 2)]
    [InlineData("layout-assignment-v1.json", 4)]
    [InlineData("layout-plan-v1.json", 2 + 10 * 1.5 + 2)]
    public void Each_released_kind_costs_what_it_does_by_hand_and_is_written_back_alike(string name, double cost)
    {
        Problem problem = Fixture.ProblemOf(name);

        JsonObject written = new LayoutRecord(problem, LayoutFile.Read(Fixture.Path(name), problem)).ToJson();

        Assert.Equal((true, cost), ((bool)written["feasible"], (double)written["cost"]));
        Assert.All(JsonNode.Parse(Fixture.Text(name)).AsObject(), released =>
            Assert.Equal(released.Value.ToJsonString(), written[released.Key].ToJsonString()));
    }

    [Fact]
    public void A_grid_beyond_the_limit_is_refused()
    {
        var grid = new GridLayout([Enumerable.Repeat("a", Limits.GridCells).Append("b")]);

        Assert.Contains("the limit is 250,000", Assert.Throws<InputException>(() => Evaluator.Evaluate(Pair, grid)).Message);
    }

    [Fact]
    public void A_re_layout_lists_what_moves()
    {
        JsonObject json = new LayoutRecord(Fixture.Plant, Fixture.Layout).ToJson();

        Assert.Equal(("""["Press line"]""", 250), (json["moved"].ToJsonString(), (double)json["moveCost"]));
    }

    [Fact]
    public void Infeasible_layouts_and_plans_come_back_bit_for_bit()
    {
        using var folder = new ScratchFolder();
        var crooked = new RectangleLayout([new("a", 0.1 + 0.2, 1e-17, 2, 2), new("b", 2, 0, 7.0 / 3, 2)]);
        Problem seasons = Pair with { Periods = [new([]), new([])] };

        Assert.All<Layout>([crooked, new PlanLayout([SideBySide, crooked])], layout =>
        {
            LayoutFile.Write(folder["layout.json"], seasons, layout);
            Assert.Contains("\"constraint\": \"overlap\"", File.ReadAllText(folder["layout.json"]));
            Assert.Equal(LayoutCodec.Encode(layout), LayoutCodec.Encode(LayoutFile.Read(folder["layout.json"], seasons)));
        });
    }

    [Theory]
    [InlineData("\"Welding\"", "\"Weldng\"", "line 11, column 12, departments[2].id: \"Weldng\" is not a department.")]
    [InlineData("\"Welding\"", "\"Dock\"", "departments[2].id: \"Dock\" is placed twice")]
    [InlineData("{\"id\": \"Dock\",", "// ", "line 8, column 18, departments: \"Dock\" is not placed")]
    [InlineData("\"width\": 5", "\"width\": 0", "departments[2]: the width and height of \"Welding\" must be more than 0")]
    [InlineData("\"width\": 5", "\"widht\": 5", "is not a key of a placed department")]
    [InlineData("\"departments\"", "\"rooms\"", "exactly one of the keys departments")]
    [InlineData("\"version\": 1", "\"version\": 2", "Update LayoutFarm")]
    [InlineData("\"version\": 1", "\"site\": {}", "this is a problem, not a layout")]
    public void A_layout_that_cannot_be_scored_is_refused(string old, string replacement, string message) => Assert.Contains(
        message,
        Assert.Throws<InputException>(
            () => LayoutFile.Parse("a.json", Fixture.Edited("layout-v1.json", old, replacement), Fixture.Plant)).Message);
}
