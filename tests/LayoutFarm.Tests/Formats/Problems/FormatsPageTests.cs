using System.Text;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Tests.Formats.Problems;

/// <summary>The manual's page on file formats says what the readers do.</summary>
public class FormatsPageTests
{
    private static readonly string Page = File.ReadAllText(Repository.File("docs/formats.md"));

    [Theory]
    [InlineData("formats.md", 20_000)]
    [InlineData("aisles.md", 200_000)]
    public void The_example_problems_solve(string name, long evaluations)
    {
        string page = File.ReadAllText(Repository.File($"docs/{name}"));
        Problem shop = ProblemFile.Parse("shop.yaml", Encoding.UTF8.GetBytes(page.Split("```yaml")[1].Split("```")[0]));

        Solution best = Solver.Solve(
            shop, Budget.Evaluations(evaluations), seed: 1, new() { Threads = 1 }, TestContext.Current.CancellationToken);

        Assert.True(Evaluator.Evaluate(shop, best.Layout).Feasible);
    }

    [Theory]
    [InlineData("File size", Limits.FileBytes >> 20)]
    [InlineData("Values in one JSON or YAML file", Limits.Values)]
    [InlineData("Nesting", Limits.Nesting)]
    [InlineData("Values that YAML aliases expand to", Limits.AliasedValues)]
    [InlineData("Departments", Limits.Departments)]
    [InlineData("Departments with `travel`", Limits.RoutedDepartments)]
    [InlineData("Doors of one department", Limits.Doors)]
    [InlineData("Obstacles", Limits.Obstacles)]
    [InlineData("Periods", Limits.Periods)]
    [InlineData("Cells of a grid", Limits.GridCells)]
    [InlineData("Combinations of levels in a study", Limits.Cells)]
    [InlineData("Runs in a study", Limits.Runs)]
    [InlineData("Monte Carlo samples", Limits.Samples)]
    public void It_states_the_limits_in_force(string what, int limit) =>
        Assert.Matches($@"\| {what} \| {Figure.Whole(limit)},? ", Page);
}
