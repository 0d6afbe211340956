using System.Diagnostics;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Problems;
using LayoutFarm.Numerics;

namespace LayoutFarm.Tests.Core.Scoring;

public class EvaluatorTests
{
    private static readonly Problem Plant = new()
    {
        Site = new(12, 8) { Obstacles = [new(10, 6, 2, 2)] },
        Departments =
        [
            new("dock", 4) { Fixed = new(0, 0, 2, 2) },
            Department.Rigid("press", 4, 2),
            new("weld", 8) { MaxAspectRatio = 2 },
            new("store", 4) { MinSide = 2 },
        ],
        Flows = [new("dock", "press", Quantity.Uniform(1, 3)) { UnitCost = 5 }],
        Products = [new("frame", Quantity.Triangular(0, 1, 8), ["dock", "store", "dock"])],
    };

    private static readonly Placement[] Sound =
        [new("dock", 0, 0, 2, 2), new("press", 3, 3, 2, 4), new("weld", 6, 0, 4, 2), new("store", 0, 6, 2, 2)];

    [Theory]
    [InlineData(Distance.Rectilinear, 10 * (3 + 4) + 3 * (6 + 6))]
    [InlineData(Distance.Euclidean, 10 * 5 + 3 * (6 + 6))]
    public void The_cost_sums_mean_flows_and_product_legs_between_centres(Distance distance, double cost)
    {
        Evaluation evaluation = Evaluator.Evaluate(Plant with { Distance = distance }, new RectangleLayout(Sound.Reverse()));

        Assert.Equal((cost, true), (evaluation.Cost, evaluation.Feasible));
    }

    [Theory]
    [InlineData("weld", 9, 0, 4, 2, "site")]
    [InlineData("weld", 6, 0, 3.9, 2, "area")]
    [InlineData("weld", 6, 0, 5, 2, "maxAspectRatio")]
    [InlineData("weld", 7, 5, 4, 2, "obstacle")]
    [InlineData("store", 0, 3, 1.9, 3, "minSide")]
    [InlineData("dock", 1, 0, 2, 2, "fixed")]
    [InlineData("press", 3, 3, 3, 3, "shape")]
    [InlineData("press", 5, 1, 4, 2, "overlap")]
    public void Each_broken_constraint_is_named(string id, double x, double y, double width, double height, string constraint)
    {
        var layout = new RectangleLayout(Sound.Select(placed => placed.Id == id ? new(id, x, y, width, height) : placed));

        Violation broken = Assert.Single(Evaluator.Evaluate(Plant, layout).Violations);

        Assert.Equal((id, constraint), (broken.Department, broken.Constraint));
    }

    [Theory]
    [InlineData("ab20", 5069.01)]
    [InlineData("ab20-oneway", 4926.28)]
    [InlineData("sc30", 3278.82)]
    [InlineData("du62", 7_189_817)]
    public void The_reference_layouts_are_feasible_at_their_known_cost(string name, double cost)
    {
        Problem problem = ProblemFile.Read(Repository.Shared($"instances/{name}.json"));

        Evaluation evaluation =
            Evaluator.Evaluate(problem, LayoutFile.Read(Repository.Shared($"expected/{name}.layout.json"), problem));

        Assert.True(evaluation.Feasible);
        Assert.Equal(cost, evaluation.Cost, 2e-6 * cost);
    }

    [Fact]
    public void The_independent_checker_agrees_on_either_side_of_every_tolerance()
    {
        const string Script = "import json, sys; from check_layout import check; "
            + "print(json.dumps([check(problem, layout) for problem, layout in json.load(open(sys.argv[1]))]))";
        string shared = Repository.Shared("");
        Repository.Require(File.Exists("/usr/bin/python3"), "python3");
        using var folder = new ScratchFolder();
        LayoutRecord[] cases = [.. Enumerable.Range(0, 600).Select(seed => Nudged(Rng.For(seed, "nudge")))];
        var json =
            new JsonArray([.. cases.Select(item => new JsonArray(ProblemWriter.Write(item.Problem, null), item.ToJson()))]);

        string path = folder.Write("cases.json", json.ToJsonString());
        using var python = Process.Start(new ProcessStartInfo("/usr/bin/python3", ["-B", "-c", Script, path])
        {
            WorkingDirectory = shared,
            RedirectStandardOutput = true,
        });
        JsonArray verdicts = JsonNode.Parse(python.StandardOutput.ReadToEnd()).AsArray();

        Assert.InRange(cases.Count(item => item.Evaluation.Feasible), 50, 550);
        Assert.Equal(
            verdicts.Select(verdict => verdict[1].AsArray().Count), cases.Select(item => item.Evaluation.Violations.Count));
        Assert.All(cases, (item, i) => Assert.Equal((double)verdicts[i][0], item.Evaluation.Cost, 1e-9));
    }

    private static LayoutRecord Nudged(Rng rng)
    {
        double[] nudges = [1e-7, 3e-6, 1e-5, 1.5e-5, 1e-3, 0.7, 1, 1.9];
        Placement[] tight =
            [new("dock", 0, 0, 2, 2), new("press", 2, 0, 2, 4), new("weld", 8, 4, 4, 2), new("store", 4, 0, 2, 2)];
        var layout =
            new RectangleLayout(tight.Select(p => new Placement(p.Id, Nudge(p.X), Nudge(p.Y), Nudge(p.Width), Nudge(p.Height))));
        return new LayoutRecord(Plant with { Distance = (Distance)rng.Below(2) }, layout);

        double Nudge(double value) => rng.Below(8) > 0 ? value : value + nudges[rng.Below(nudges.Length)] * (rng.Coin() ? 1 : -1);
    }
}
