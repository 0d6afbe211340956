using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class KeptFilesTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory, Long]
    [InlineData("solve plant.json --evaluations 2000 --out best", "best/layout.dxf", "best/earlier/1/layout.dxf")]
    [InlineData("import areas.csv flows.csv --site 9x9 --max-aspect-ratio 3 --out mine.json", "mine.json", "earlier/1/mine.json")]
    [InlineData("draw plant.json layout.json --out plan.svg", "plan.svg", "earlier/1/plan.svg")]
    [InlineData("run study.yaml", "results/layouts/anneal.svg", "results/earlier/1/layouts/anneal.svg")]
    public void An_edited_file_is_kept_and_repeating_a_command_keeps_nothing(string command, string file, string kept)
    {
        Sample.Tiny.WriteTo(_folder);
        _folder.Write("areas.csv", "Department,Area\nSaw,20\nWeld,30\n");
        _folder.Write("flows.csv", "From,To,Amount\nSaw,Weld,5\n");
        Problem problem = ProblemFile.Read(_folder["plant.json"]);
        LayoutFile.Write(
            _folder["layout.json"], problem, Solver.Solve(problem, Budget.Evaluations(2000), cancellation: Patience.Token));
        Run();
        Run();
        string written = File.ReadAllText(_folder[file]);
        _folder.Write(file, $"{written}my note");

        Assert.Contains("earlier", Run().Error);

        Assert.Equal((written, $"{written}my note"), (File.ReadAllText(_folder[file]), File.ReadAllText(_folder[kept])));
        Assert.Single(Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories), path => path.Contains("earlier"));

        ToolResult Run() => Tool.Run(_folder.Root, command.Split(' ')).Succeeded();
    }

    [Theory]
    [InlineData("plant.json", "{\"flows\": [", "0,", "0]}")]
    [InlineData("plant.yaml", "flows: [", "0,", "0]")]
    public void Too_many_values_are_refused_within_a_small_heap(string name, string start, string value, string end)
    {
        _folder.Write(name, start + string.Concat(Enumerable.Repeat(value, 5_100_000)) + end);

        Tool.Run(_folder.Root, [("DOTNET_GCHeapHardLimit", "0x10000000")], "solve", name).Refused("limit of 5,000,000 values");
    }
}
