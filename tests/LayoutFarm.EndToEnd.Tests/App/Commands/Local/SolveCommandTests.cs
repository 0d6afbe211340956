using System.Text.Json.Nodes;
using System.Xml.Linq;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class SolveCommandTests : IDisposable
{
    private static readonly string Plant = Repository.File("examples/pump-factory/plant.json");

    private readonly ScratchFolder _folder = new();

    [Fact]
    public void The_layout_is_printed_stored_and_drawn_and_is_the_same_on_any_number_of_threads()
    {
        ToolResult one =
            Solve(Plant, "--evaluations", "2e5", "--seed", "7", "--threads", "1", "--json", "--out", "best").Succeeded();
        ToolResult two = Solve(Plant, "--evaluations", "2e5", "--seed", "7", "--threads", "2", "--json").Succeeded();

        Problem plant = ProblemFile.Read(Plant);
        Evaluation stored = Evaluator.Evaluate(plant, LayoutFile.Read(_folder["best/layout.json"], plant));
        Assert.Equal(one.Output, two.Output);
        Assert.Equal(one.Output, File.ReadAllText(_folder["best/layout.json"]));
        Assert.Equal(
            ("auto", 7, true, stored.Cost),
            ((string)one.Json["method"], (int)one.Json["seed"], stored.Feasible, (double)one.Json["cost"]));
        Assert.Equal(stored.Cost, (double)one.Json["simulation"]["mean"], 0.01 * stored.Cost);
        Assert.Equal("boxes", (string)one.Json["search"]);
        Assert.Null(one.Json["repeatable"]);
        Assert.Contains("Grinding", XElement.Load(_folder["best/layout.svg"]).Value);
    }

    [Fact, Long]
    public void A_search_from_a_layout_keeps_the_pinned_by_id_or_name_and_never_ends_worse()
    {
        string row = Write(
            "{width: 4, height: 1}",
            "[{id: a, width: 1, height: 1}, {id: b, name: Saw, width: 1, height: 1}, {id: c, width: 1, height: 1}]",
            "[{from: a, to: c, amount: 5}, {from: b, to: c, amount: 1}]");
        _folder.Write("start.csv", "Department,X,Y\na,0,0\nb,2,0\nc,3,0\n");
        string[] from = [row, "--from", "start.csv", "--evaluations", "1e5", "--json"];

        ToolResult moved = Solve([.. from, "--pin", "A", "--pin", "saw", "--out", "best"]).Succeeded();
        ToolResult kept = Solve(row, "--from", "best/layout.json", "--evaluations", "1", "--json").Succeeded();

        Assert.Equal([0, 2, 1], moved.Json["departments"].AsArray().Select(placed => Math.Round((double)placed["x"], 5)));
        Assert.Contains("The cost fell from 16 to 6.", moved.Error);
        Assert.Equal(moved.Json["departments"].ToJsonString(), kept.Json["departments"].ToJsonString());
        Assert.Contains("Nothing better was found", kept.Error);
        Solve([.. from, "--pin", "Sow"]).Refused("--pin", "Did you mean \"Saw\"?");
        Solve(row, "--pin", "a").Refused("--from");
        Solve(row, "--from", "best/layout.json", "--out", "best").Refused("would write over");
    }

    [Theory]
    [InlineData("[{id: a, area: 2}]", "[]", 0)]
    [InlineData("[{id: a, area: 1}, {id: b, area: 2}]", "[{from: a, to: b, amount: 0}]", 0)]
    [InlineData(
        "[{id: a, area: 1, minSide: 1}, {id: b, area: 1, minSide: 1}, {id: c, area: 1, minSide: 1}]",
        "[{from: a, to: c, amount: 5}]", 5)]
    public void The_smallest_problems_solve_on_the_default_budget(string departments, string flows, double cost)
    {
        JsonNode layout = Solve(Write("{width: 3, height: 1}", departments, flows), "--json").Succeeded().Json;

        Assert.Equal(cost, (double)layout["cost"], 1e-4);
        Assert.Null(layout["simulation"]);
    }

    [Fact]
    public void A_time_budget_is_marked_as_not_repeatable()
    {
        ToolResult result = Solve(Write("{width: 3, height: 1}", "[{id: a, area: 3}]"), "--time", "50ms", "--json").Succeeded();

        Assert.False((bool)result.Json["repeatable"]);
        Assert.Contains("varies from run to run", result.Error);
    }

    [Fact]
    public void Without_a_feasible_layout_it_exits_3_names_what_is_in_the_way_and_writes_nothing()
    {
        string squares =
            Write("{width: 3, height: 3}", "[{id: a, area: 4, maxAspectRatio: 1}, {id: b, area: 4, maxAspectRatio: 1}]");

        ToolResult result = Solve(squares, "--evaluations", "2000", "--json", "--out", "best").Exited(3);

        Assert.False((bool)result.Json["feasible"]);
        Assert.Null(result.Json["departments"]);
        Assert.Contains((string)result.Json["violations"][0]["message"], result.Error);
        Assert.Empty(Directory.GetFiles(_folder["best"]));
    }

    [Fact]
    public void A_signal_ends_the_search_with_the_best_layout_so_far()
    {
        using var tool = Tool.Start(_folder.Root, "solve", Plant, "--time", "1h", "--threads", "1", "--json");
        tool.WaitUntil(() => tool.Error.Contains("best"));

        tool.Signal("TERM");

        Assert.Equal(15, tool.Wait().Exited(130).Json["departments"].AsArray().Count);
    }

    [Theory]
    [InlineData("--method aneal", "--method: \"aneal\" is not a method. Did you mean \"anneal\"?")]
    [InlineData("--method island-ga --set island=2", "Did you mean \"islands\"?")]
    [InlineData("--set islands", "KEY=VALUE")]
    [InlineData("--evaluations -5", "--evaluations must be a whole number of at least 1")]
    [InlineData("--time 1s --evaluations 5", "not both")]
    [InlineData("--time soon", "--time: \"soon\" is not a time")]
    [InlineData("--thread 2", "Did you mean \"--threads\"?")]
    public void Bad_flags_exit_2(string flags, string message) => Solve([Plant, .. flags.Split(' ')]).Refused(message);

    [Fact]
    public void A_bad_problem_exits_2_with_its_place_and_no_control_codes()
    {
        ToolResult result =
            Solve(Write("{width: 3, height: 1}", "[{id: a, area: 1}]", "[{from: a, to: \"\\e[2J\", amount: 1}]"), "--json");

        result.Refused("plant.yaml, line 3, column 23, flows[0].to: \" [2J\" is not a department");
        Assert.Empty(result.Output);
    }

    public void Dispose() => _folder.Dispose();

    private ToolResult Solve(params string[] arguments) => Tool.Run(_folder.Root, ["solve", .. arguments]);

    private string Write(string site, string departments, string flows = "[]") =>
        _folder.Write("plant.yaml", $"site: {site}\ndepartments: {departments}\nflows: {flows}\n");
}
