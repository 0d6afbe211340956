using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Search;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

/// <summary><c>init</c>, <c>draw</c>, <c>methods</c> and the command line itself.</summary>
public sealed class SmallCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [Fact]
    public void Init_writes_the_example_and_never_replaces_an_edit()
    {
        Run("init", "demo").Succeeded();

        Assert.All(["plant.json", "study.yaml"], name =>
            Assert.Equal(
                File.ReadAllBytes(Repository.File($"examples/pump-factory/{name}")), File.ReadAllBytes(_folder[$"demo/{name}"])));
        Assert.True(File.Exists(_folder["demo/template.xlsx"]));

        _folder.Write("demo/study.yaml", "name: mine");
        Run("init", "demo").Refused("study.yaml", "replaces nothing");
        Assert.Equal("name: mine", File.ReadAllText(_folder["demo/study.yaml"]));
    }

    [Fact]
    public void Draw_marks_an_infeasible_layout_and_refuses_an_unknown_format()
    {
        _folder.Write("p.yaml", "{site: {width: 2, height: 1}, departments: [{id: a, area: 1}]}");
        _folder.Write("l.yaml", "departments: [{id: a, x: 1.5, y: 0, width: 1, height: 1}]");

        Run("draw", "p.yaml", "l.yaml", "--out", "new/plan.SVG").Succeeded();

        Assert.Contains("not feasible", File.ReadAllText(_folder["new/plan.SVG"]));
        Run("draw", "p.yaml", "l.yaml", "--out", "plan.png").Refused("must end in .svg");
    }

    [Fact]
    public void Methods_lists_every_method_and_setting()
    {
        string text = Run("methods").Succeeded().Output;

        Assert.All(
            MethodCatalog.All.SelectMany(method => method.Settings), setting => Assert.Contains($" {setting.Name} ", text));
        Assert.DoesNotContain('\e', text);
        Assert.Equal(
            MethodCatalog.All.Select(method => method.Name),
            Run("methods", "--json").Json["methods"].AsArray().Select(method => (string)method["name"]));
    }

    [Fact]
    public void No_command_shows_the_help_and_a_wrong_one_exits_2()
    {
        Assert.Contains("Commands:", Run().Succeeded().Output);
        Assert.Contains("--evaluations", Run("help", "solve").Succeeded().Output);
        Run("solv", "plant.json", "--out", "best").Refused("Did you mean \"solve\"?");
        Run("solve").Refused("layoutfarm solve --help");
    }

    public void Dispose() => _folder.Dispose();

    private ToolResult Run(params string[] arguments) => Tool.Run(_folder.Root, arguments);
}
