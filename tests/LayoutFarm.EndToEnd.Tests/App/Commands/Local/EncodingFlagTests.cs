using System.Text;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class EncodingFlagTests : IDisposable
{
    private const string Flag = "--encoding windows-1250";

    private readonly ScratchFolder _folder = new();

    public EncodingFlagTests()
    {
        Save("plant.yaml", """
            site: {width: 4, height: 2}
            departments: [{id: Łączenie, area: 4, maxAspectRatio: 1}, {id: Cięcie, area: 4, maxAspectRatio: 1}]
            flows: [{from: Cięcie, to: Łączenie, amount: 5}]
            """);
        Save("study.yaml", "problem: plant.yaml\nname: Łódź\nreplicates: 1\nbudget: {evaluations: 100}");
        Save("node.yaml", "role: worker\nŁódź: 1");
        Save("runs.csv", "method,cost\nŁódź,1\nŁódź,2\nb,3\nb,5");
    }

    public void Dispose() => _folder.Dispose();

    [Theory, Long]
    [InlineData("check plant.yaml --method island-ga --evaluations 2e4", "plant.yaml", 0, "ok")]
    [InlineData("stats runs.csv --response cost --factor method", "runs.csv", 0, "Łódź")]
    [InlineData("run study.yaml --threads 1", "study.yaml", 0, "Łódź")]
    [InlineData("node --config node.yaml", "node.yaml", 2, "Łódź")]
    public void A_Polish_name_is_refused_without_the_flag_and_right_with_it(string command, string file, int exit, string shown)
    {
        Run(command).Refused($"{file}, line 2", "Save the file as UTF-8", "--encoding NAME");

        ToolResult named = Run($"{command} {Flag}").Exited(exit);

        Assert.Contains(shown, named.Output + named.Error);
    }

    [Fact]
    public void What_solve_wrote_in_UTF8_is_read_beside_a_problem_in_a_code_page()
    {
        Assert.Contains("Łączenie", Run($"solve plant.yaml --evaluations 100 --out best {Flag}").Succeeded().Output);

        // Two squares of side 2, side by side, and a flow of 5.
        Assert.All(["json", "dxf"], form => Assert.Equal(
            10, (double)Run($"evaluate plant.yaml best/layout.{form} --json {Flag}").Succeeded().Json["cost"], 1e-6));
    }

    private void Save(string name, string text) =>
        File.WriteAllBytes(_folder[name], CodePagesEncodingProvider.Instance.GetEncoding(1250).GetBytes(text));

    private ToolResult Run(string command) => Tool.Run(_folder.Root, command.Split(' '));
}
