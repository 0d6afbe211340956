using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Text;

namespace LayoutFarm.EndToEnd.Tests.Editor.Support;

/// <summary>A small plant and a poor but feasible layout of it, whose names would be markup if they could.</summary>
internal sealed class Workshop : IDisposable
{
    public const int Store = 1;
    public const int Script = 2;
    public const int Press = 3;
    public const int Paint = 4;

    public const string ScriptName = "<script>document.title='ran'</script>";

    public Workshop()
    {
        Folder.Write("plant.yaml", $$$"""
            name: <img src=x onerror=alert(1)>
            units: m
            site: {width: 40, height: 20}
            travel: {aisleWidth: 3}
            departments:
              - {id: dock, fixed: {x: 0, y: 0, width: 4, height: 6}}
              - {id: store, name: Steel store, area: 48, maxAspectRatio: 3}
              - {id: "{{{ScriptName}}}", area: 30, maxAspectRatio: 3}
              - {id: press, name: Press, width: 6, height: 4}
              - {id: paint, name: Paint, area: 50, maxAspectRatio: 3}
            flows:
              - {from: dock, to: store, amount: {distribution: normal, mean: 100, sd: 20}}
              - {from: store, to: "{{{ScriptName}}}", amount: 50}
              - {from: "{{{ScriptName}}}", to: press, amount: 20}
              - {from: press, to: paint, amount: 10}
            """);
        Folder.Write("start.yaml", $$"""
            departments:
              - {id: dock, x: 0, y: 0, width: 4, height: 6}
              - {id: store, x: 4, y: 0, width: 8, height: 6}
              - {id: "{{ScriptName}}", x: 33, y: 0, width: 5, height: 6}
              - {id: press, x: 20, y: 0, width: 6, height: 4}
              - {id: paint, x: 5, y: 15, width: 10, height: 5}
            """);
    }

    public ScratchFolder Folder { get; } = new();

    public RunningEditor Edit(params string[] more) => new(Folder.Root, ["plant.yaml", "start.yaml", "--threads", "1", .. more]);

    public ToolResult Evaluate(string layout) =>
        Tool.Run(Folder.Root, "evaluate", "plant.yaml", layout, "--json", "--samples", "0");

    /// <summary>What <c>evaluate</c> says that a layout costs, to the digits that people are shown.</summary>
    public string CostOf(string layout) => Figure.Brief((double)Evaluate(layout).Json["cost"]);

    public void Dispose() => Folder.Dispose();
}
