using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Cluster;

[Long]
public sealed class LocalClusterScriptTests
{
    [Fact]
    public async Task The_script_starts_a_cluster_and_stops_it()
    {
        using var folder = new ScratchFolder();
        int api = FreePort.Next();
        (string, string)[] environment =
            [("LAYOUTFARM", Tool.Executable), ("PORT", $"{FreePort.Next()}"), ("API_PORT", $"{api}")];
        using var farm = new FarmClient([new Uri($"http://127.0.0.1:{api}")], TestUser.Credentials);
        try
        {
            Assert.Contains("worker-1", Script("start", "1").Succeeded().Output);
            Assert.Single((await farm.StatusAsync(Patience.Token)).Workers);
            Assert.Contains("Stop it first", Script("start").Exited(2).Error);
        }
        finally
        {
            Script("stop").Succeeded();
        }

        await Assert.ThrowsAsync<FarmException>(() => farm.StatusAsync(Patience.Token));
        Assert.EndsWith("This node has left the cluster.\n", File.ReadAllText(folder["local-cluster/worker-1.log"]));

        ToolResult Script(params string[] arguments) =>
            Tool.StartProgram(Repository.File("scripts/local-cluster.sh"), folder.Root, environment, arguments).Wait();
    }
}
