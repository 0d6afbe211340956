using System.Text.RegularExpressions;

namespace LayoutFarm.Tests.Library;

public class LibraryPageTests
{
    [Fact]
    public void The_code_on_the_page_is_the_code_that_runs_here()
    {
        string page = File.ReadAllText(Repository.File("docs/library.md"));
        string here = File.ReadAllText(Repository.File("tests/LayoutFarm.Tests/Library/LibraryPageTests.cs"));
        string[] lines = [.. Regex.Matches(page, "```csharp(.*?)```", RegexOptions.Singleline)
            .SelectMany(block => block.Groups[1].Value.Split('\n', StringSplitOptions.TrimEntries))];

        Assert.NotEmpty(lines);
        Assert.All(lines, line => Assert.Contains(line, Regex.Replace(here, @"In\((""[^""]+"")\)", "$1")));
    }

#pragma warning disable xUnit1051 // The page's examples pass no cancellation token.
    [Fact]
    public void A_file_is_solved_simulated_and_written()
    {
        using var folder = new ScratchFolder();
        File.Copy(Repository.File("examples/pump-factory/plant.json"), In("plant.json"));

        Problem plant = ProblemFile.Read(In("plant.json"));
        Solution best = Solver.Solve(plant, Budget.Evaluations(200_000), seed: 1);
        CostSample risk = FlowSimulation.Run(plant, best.Layout, samples: 10_000, seed: 1);

        LayoutFile.Write(In("layout.json"), plant, best);
        SvgDrawing.Write(In("layout.svg"), plant, best.Layout);

        Assert.Equal(best.Cost, risk.Mean, tolerance: 4 * risk.Sd / Math.Sqrt(risk.Samples));
        Assert.Equal(best.Cost, Evaluator.Evaluate(plant, LayoutFile.Read(In("layout.json"), plant)).Cost);
        Assert.Contains("<svg", File.ReadAllText(In("layout.svg")));

        string In(string name) => folder[name];
    }

    [Fact]
    public void A_problem_is_built_in_code()
    {
        var shop = new Problem
        {
            Site = new Site(20, 10),
            Departments = [new("saw", 60) { MaxAspectRatio = 3 }, new("paint", 80) { MinSide = 5 }, new("pack", 40)],
            Flows = [new("saw", "paint", 12), new("paint", "pack", Quantity.Uniform(8, 14))],
        };
        var options = new SolverOptions { Method = "anneal", Settings = new Dictionary<string, string> { ["islands"] = "4" } };
        Solution annealed = Solver.Solve(shop, Budget.Evaluations(50_000), seed: 1, options);

        Placement saw = ((RectangleLayout)annealed.Layout).Departments.Single(placed => placed.Id == "saw");
        Evaluation narrower = Evaluator.Evaluate(shop with { Site = new Site(15, 14) }, annealed.Layout);

        Assert.Equal(60, saw.Width * saw.Height, tolerance: 1e-6);
        Assert.Equal(annealed.Cost, narrower.Cost);
    }
}
