using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Formats.Export;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

/// <summary>The DXF as an independent library, Debian's python3-ezdxf, reads it.</summary>
public sealed class DxfTests : IDisposable
{
    private const string Python = "/usr/bin/python3";

    private const string Audit = """
        import json
        from ezdxf import recover
        from ezdxf.query import EntityQuery
        doc, audit = recover.readfile("layout.dxf")
        # ezdxf 0.18 makes a spare SEQEND for each polyline in a block of release 12, even in its own files, and deletes it.
        spares = sum(len(block.query("POLYLINE")) for block in doc.blocks if not block.is_any_layout)
        fixes = sorted((fix.message for fix in audit.fixes), key=lambda message: not message.startswith("Deleted SEQEND"))
        fixes = [message for i, message in enumerate(fixes) if i >= spares or not message.startswith("Deleted SEQEND")]
        blocks = doc.modelspace().query("INSERT")
        space = EntityQuery([*doc.modelspace(), *(part for block in blocks for part in block.virtual_entities())])
        print(json.dumps({
            "faults": [fault.message for fault in audit.errors] + fixes,
            "blocks": [block.get_attrib_text("ID") for block in blocks],
            "scale": space.query('TEXT[layer=="SCALE"]').first.dxf.text,
            "units": doc.header["$INSUNITS"],
            "off": [layer.dxf.name for layer in doc.layers if layer.is_off()],
            "rings": [f"{line.dxf.layer} " + " ".join(f"{p.x:g},{p.y:g}" for p in line.points())
                      for line in space.query("POLYLINE") if line.is_closed],
            "arrows": [head.dxf.layer + (" east" if head[2].x > head[0].x else " west") for head in space.query("SOLID")],
            "labels": [text.plain_text() for text in space.query('TEXT[layer=="LABELS"]')]}))
        """;

    private static readonly Problem Plant = new()
    {
        Units = "mm",
        Site = new(4, 2),
        Departments = [new("a", 3) { Name = "Säge 焊接" }, new("b", 1) { Name = "two\nlines 100%%d" }],
        Flows = [new("a", "b", 5)],
    };

    private static readonly RectangleLayout Pair = new([new("a", 0, 0, 1.5, 2), new("b", 2, 0, 1, 1)]);
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_real_floor_is_at_full_size_on_its_layers_with_its_labels()
    {
        JsonNode dxf = Audited(Pair, Plant with
        {
            Site = Plant.Site with { Obstacles = [new(3, 1, 1, 1)] },
            Departments = [Plant.Departments[0], Plant.Departments[1] with { Fixed = new(2, 0, 1, 1) }],
        });
        Assert.Equal(
            ["SITE 0,0 4,0 4,2 0,2", "OBSTACLES 3,1 4,1 4,2 3,2", "DEPARTMENTS 0,0 1.5,0 1.5,2 0,2", "FIXED 2,0 3,0 3,1 2,1"],
            Texts(dxf["rings"]));
        Assert.Equal(["Säge 焊接", "two lines 100% %d"], Texts(dxf["labels"]));
        Assert.Equal(["FLOWS east"], Texts(dxf["arrows"]));
        Assert.Equal(["a", "b"], Texts(dxf["blocks"]));
        Assert.Equal((4, "Full size: 1 drawing unit = 1 mm"), ((int)dxf["units"], (string)dxf["scale"]));
    }

    [Fact]
    public void A_grid_department_keeps_its_outline() => Assert.Contains(
        "DEPARTMENTS 2,0 2,1 1,1 1,2 0,2 0,0",
        Texts(Audited(new GridLayout([["a", "b", null, null], ["a", "a", null, null]]), Plant)["rings"]));

    [Fact]
    public void Today_and_later_periods_start_turned_off()
    {
        Problem plan = Plant with { Flows = [], Current = Pair.Departments, Periods = [new(Plant.Flows), new(Plant.Flows)] };
        Assert.Equal(["TODAY", "PERIOD2"],
            Texts(Audited(new PlanLayout([Pair, Pair]), plan)["off"]).Select(name => name.Split('_')[0]).Distinct());
    }

    private JsonNode Audited(Layout layout, Problem problem)
    {
        Repository.Require(Directory.Exists("/usr/lib/python3/dist-packages/ezdxf"), "python3-ezdxf");
        _folder.Write("layout.dxf", DxfDrawing.Of(problem, layout));
        using var python = Tool.StartProgram(Python, _folder.Root, [], "-c", Audit);
        JsonNode dxf = python.Wait().Succeeded().Json;
        Assert.Empty(Texts(dxf["faults"]));
        return dxf;
    }

    private static string[] Texts(JsonNode list) => [.. list.AsArray().GetValues<string>()];
}
