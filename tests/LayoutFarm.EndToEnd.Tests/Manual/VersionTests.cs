using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.Manual;

public sealed class VersionTests
{
    [Fact]
    public void Every_file_that_states_the_version_has_the_one_that_the_tool_reports()
    {
        string version = Tool.Run(Repository.Root, "--version").Succeeded().Output.Split('+')[0].Trim();

        Assert.Equal($"## {version}", File.ReadLines(Repository.File("CHANGELOG.md")).First(line => line is ['#', '#', ..]));
        Assert.Contains($"version: {version}", File.ReadLines(Repository.File("CITATION.cff")));
        Assert.Contains($"Version=\"{version}\"", File.ReadAllText(Repository.File("examples/own-method/my-farm.csproj")));
    }
}
