using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

public sealed class RelayoutTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    // Staying put, the new c takes the place of the old x, two from a. Moving b out of the way saves 10 in each of 8 periods.
    public RelayoutTests() => _folder.Write("plant.yaml", """
        site: {width: 3, height: 1}
        horizon: 10
        changeTime: 2
        departments:
          - {id: a, area: 1, maxAspectRatio: 1, moveCost: 500}
          - {id: b, area: 1, maxAspectRatio: 1, moveCost: 25}
          - {id: c, area: 1, maxAspectRatio: 1}
        current:
          - {id: a, x: 0, y: 0, width: 1, height: 1}
          - {id: b, x: 1, y: 0, width: 1, height: 1}
          - {id: x, x: 2, y: 0, width: 1, height: 1}
        flows: [{from: a, to: c, amount: 10}]
        """);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_re_layout_reports_its_moves_its_saving_and_its_payback_period()
    {
        string output = Tool.Run(_folder.Root, "solve", "plant.yaml", "--evaluations", "20000", "--out", ".").Succeeded().Output;

        JsonNode layout = JsonNode.Parse(File.ReadAllText(_folder["layout.json"]));
        string[] keys = ["moveCost", "totalCost", "saving", "netSaving", "payback"];
        Assert.Equal([25, 105, 10, 55, 2.5], keys.Select(key => Math.Round((double)layout[key], 1)));
        Assert.Contains("  moved: b\n", output);
        Assert.Contains("Moving pays for itself in 2.5 periods", output);
        Assert.Contains("Before", File.ReadAllText(_folder["layout.svg"]));
    }
}
