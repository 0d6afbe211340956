using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.EndToEnd.Tests.App.Commands.Local;

/// <summary>From a plan that Debian's python3-ezdxf writes, to a drawing that it edits, and back.</summary>
public sealed class CadRoundTripTests : IDisposable
{
    // An L of 30 x 20 m whose corner stands at (1200.5, -340) m in the plan.
    private const string Plan = """
        import sys, ezdxf
        release, unit = sys.argv[1:]
        scale = {"mm": 1000, "m": 1}[unit]
        doc = ezdxf.new(release)
        doc.header["$INSUNITS"] = {"mm": 4, "m": 6}[unit]
        space = doc.modelspace()
        at = lambda x, y: ((1200.5 + x) * scale, (y - 340) * scale)
        box = lambda x, y, w, h: [at(x, y), at(x + w, y), at(x + w, y + h), at(x, y + h)]
        polyline = space.add_polyline2d if release == "R12" else space.add_lwpolyline
        ring = lambda layer, points: polyline(points, close=True, dxfattribs={"layer": layer})
        corners = [at(0, 0), at(30, 0), at(30, 12), at(20, 12), at(20, 20), at(0, 20)]
        for i in (3, 0, 5, 1, 4, 2):
            space.add_line(corners[i], corners[i - 1], dxfattribs={"layer": "Building"})
        space.add_circle(at(10, 15), 0.25 * scale, dxfattribs={"layer": "Columns"})
        pillar = doc.blocks.new("PILLAR", base_point=(0.3 * scale, 0.2 * scale))
        pillar.add_polyline2d([(0, 0), (0.6 * scale, 0), (0.6 * scale, 0.4 * scale), (0, 0.4 * scale)], close=True)
        space.add_blockref("PILLAR", at(16, 15), dxfattribs={"layer": "Columns", "rotation": 90})
        ring("Aisles", box(0, 8, 30, 3))
        ring("Gruben", box(1, 16, 2, 3))
        space.add_text("Prüfgrube", dxfattribs={"layer": "Gruben", "insert": at(1.5, 17)})
        ring("Fixed", box(0, 0, 4, 4))
        space.add_text("Dock", dxfattribs={"layer": "Labels", "insert": at(1, 2)})
        doc.layout().add_line((0, 0), (297, 210), dxfattribs={"layer": "Paper"})
        doc.saveas("hall.dxf")
        """;

    private const string Edit = """
        import sys, ezdxf
        scale = {"mm": 1000, "m": 1}[sys.argv[1]]
        doc = ezdxf.readfile("layout.dxf")
        blocks = {block.get_attrib_text("ID"): block for block in doc.modelspace().query("INSERT")}
        print(*(round(value / scale, 6) for value in blocks["Saw"].dxf.insert.vec2))
        blocks["Saw"].dxf.rotation = 90
        blocks["Saw"].translate(2 * scale, 1 * scale, 0)
        blocks["Press"].translate(1 * scale, 3 * scale, 0)
        if sys.argv[2] == "explode":
            for block in blocks.values():
                block.explode()
        doc.saveas("moved.dxf")
        """;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory, Long]
    [InlineData("R12", "mm")]
    [InlineData("R12", "m")]
    [InlineData("R2000", "mm")]
    [InlineData("R2000", "m")]
    [InlineData("R2018", "mm")]
    [InlineData("R2018", "m")]
    public void A_plan_gives_the_building(string release, string unit)
    {
        Problem problem = Import(release, unit);
        Assert.Equal((30, 20, "m"), (problem.Site.Width, problem.Site.Height, problem.Units));
        Assert.Equal([new(20, 12, 10, 8), new Rectangle(1, 16, 2, 3)], problem.Site.Obstacles);
        Assert.Equal([new(9.75, 14.75, 0.5, 0.5), new Rectangle(15.8, 14.7, 0.4, 0.6)],
            problem.Site.Columns.OrderBy(box => box.X));
        Assert.Equal([new Rectangle(0, 8, 30, 3)], problem.Site.Aisles);
        Assert.Equal(["Prüfgrube"], problem.Site.Names.Values);
        Assert.Equal(new Rectangle(0, 0, 4, 4), problem.Departments[0].Fixed);
        Assert.Contains("Prüfgrube: 2 x 3 at (1, 16)", File.ReadAllText(_folder["plant.plan.svg"]));
    }

    [Theory, Long]
    [InlineData("mm", "keep")]
    [InlineData("m", "explode")]
    public void A_drawing_that_was_edited_costs_what_a_hand_works_out(string unit, string blocks)
    {
        Import("R2018", unit);
        _folder.Write("mine.csv", "Department,X,Y\nSaw,6,0\nPress,12,0");
        Tool.Run(_folder.Root, "draw", "plant.json", "mine.csv", "--out", "layout.dxf").Succeeded();
        Assert.Equal("1206.5 -340.0", Python(Edit, unit, blocks).Output.Trim());

        // The centres are then (2, 2), (7, 3) and (14, 4).
        JsonNode moved = Tool.Run(_folder.Root, "evaluate", "plant.json", "moved.dxf", "--json").Succeeded().Json;
        Assert.Equal(10 * (5 + 1) + 5 * (7 + 1), (double)moved["cost"]);
    }

    private Problem Import(string release, string unit)
    {
        _folder.Write("plant.csv",
            "Machine,Width [m],Length [m]\nDock,4,4\nSaw,4,2\nPress,2,2\n\nFrom,To,Trips\nDock,Saw,10\nSaw,Press,5");
        Python(Plan, release, unit);
        Tool.Run(_folder.Root, "import", "plant.csv", "hall.dxf", "--layer", "gruben=obstacles", "--out", "plant.json")
            .Succeeded();
        return ProblemFile.Read(_folder["plant.json"]);
    }

    private ToolResult Python(string script, params string[] arguments)
    {
        Repository.Require(Directory.Exists("/usr/lib/python3/dist-packages/ezdxf"), "python3-ezdxf");
        using var python = Tool.StartProgram("/usr/bin/python3", _folder.Root, [], ["-c", script, .. arguments]);
        return python.Wait().Succeeded();
    }
}
