using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class GenerateCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [Fact]
    public void A_plant_comes_with_a_feasible_layout_and_the_command_that_repeats_it()
    {
        Run("generate 12 --seed 7 --free 0.1 --aisles --out first/plant.json --layout hidden.json").Succeeded();
        Problem problem = ProblemFile.Read(_folder["first/plant.json"]);

        Assert.Equal(12, problem.Departments.Count);
        Assert.NotNull(problem.Travel);
        Assert.True((bool)Run("evaluate first/plant.json hidden.json --json").Succeeded().Json["feasible"]);

        Run($"{problem.Source["layoutfarm ".Length..]} --out second/plant.json").Succeeded();
        Assert.Equal(File.ReadAllBytes(_folder["first/plant.json"]), File.ReadAllBytes(_folder["second/plant.json"]));
    }

    [Theory]
    [InlineData("0 --out p.json", "from 1 to 5,000")]
    [InlineData("501 --aisles --out p.json", "from 1 to 500")]
    [InlineData("9 --free 5 --out p.json", "0.05 for 5%")]
    [InlineData("9 --floor --aisles --out p.json", "Leave one out")]
    [InlineData("9 --out p.json --layout l.svg", "must end in .json")]
    [InlineData("9 --out p.json --layout ./p.json", "Choose another name")]
    public void Bad_input_is_refused_before_anything_is_written(string arguments, string message)
    {
        Run($"generate {arguments}").Refused(message);

        Assert.Empty(Directory.GetFileSystemEntries(_folder.Root));
    }

    public void Dispose() => _folder.Dispose();

    private ToolResult Run(string arguments) => Tool.Run(_folder.Root, arguments.Split(' '));
}
