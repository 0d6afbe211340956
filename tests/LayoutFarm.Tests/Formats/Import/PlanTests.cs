using System.Text;
using LayoutFarm.Checks;
using LayoutFarm.Formats.Parsing;
using static LayoutFarm.Tests.Formats.Import.Dxf;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>The building, as CAD plans draw it.</summary>
public sealed class PlanTests
{
    private const string Tables = "Department,Area [m2] / Saw,40 / Dock,16 /  / From,To,Amount / Dock,Saw,5";

    private static readonly string Hall = Box("OUTLINE", 0, 0, 30, 20);
    private static readonly double[] Ell = [0, 0, 30, 0, 30, 12, 20, 12, 20, 20, 0, 20];

    private readonly Planner _planner = new() { Options = new() { MaxAspectRatio = 3 } };

    public static TheoryData<string> Outlines =>
    [
        Ring("Building", Ell),
        Lines("A-WALL", Ell),
        Lines("A-WALL", Ell).Replace("11|20|21|12|", "11|20.0001|21|12|"),
        Ring("WALLS", Ell) + Ring("WALLS", -0.3, -0.3, 30.3, -0.3, 30.3, 12.3, 20.3, 12.3, 20.3, 20.3, -0.3, 20.3),
        Polyline("WALLS", "", [8, 0, .. Ell[2..], 0, 0, 5, 0]),
        Box("HALL", 0, 0, 20, 20) + Box("HALL", 20, 0, 10, 12),
        Polyline("Outline", "70|1|230|-1|", [.. Ell.Select((value, i) => i % 2 == 0 ? -value : value)]),
    ];

    public static TheoryData<string, string> Pillars => new()
    {
        { "0|CIRCLE|8|COLUMNS|10|5|20|5|40|0.25|0|CIRCLE|8|COLUMNS|10|11|20|5|40|0.25|", "" },
        { Insert("S-COLS", "C", 5, 5, "70|2|44|6|"),
            Block("C", Box("0", -0.25, -0.25, 0.5, 0.5) + Line("0", -0.6, 0, 0.6, 0)) },
        { Insert("0", "Row", 5, 5, "50|-90|"), Block("C", Box("0", -1, -1, 2, 2))
            + Block("Row",
                Insert("Stützen", "C", 0, 0, "41|0.25|42|0.25|") + Insert("Stützen", "C", 0, 6, "41|-0.25|42|0.25|")) },
        { Lines("COLUMNS", 4.75, 4.75, 5.25, 4.75, 5.25, 5.25, 4.75, 5.25) + Line("COLUMNS", 4.75, 4.75, 5.25, 5.25)
            + Polyline("COLUMNS", "70|1|10|10.75|20|5|42|1|10|11.25|20|5|42|1|"), "" },
        { "0|SOLID|8|COLUMNS|10|4.75|20|4.75|11|5.25|21|4.75|12|4.75|22|5.25|13|5.25|23|5.25|" + Box("COLUMNS", 4.75,
            4.75, 0.5, 0.5)
            + "0|HATCH|8|COLUMNS|10|0|20|0|91|1|92|1|93|1|72|2|10|11|20|5|40|0.25|50|0|51|360|73|1|97|0|75|0|98|1|10|99|20|99|",
            "" },
    };

    public static TheoryData<string, string> Faults => new()
    {
        { Polyline("OUTLINE", "", 0, 0, 30, 0, 30, 20, 0, 20, 0, 12), "the outline is not closed" },
        { Hall + Box("OUTLINE", 40, 0, 30, 20), "the walls make 2 separate outlines" },
        { Box("COLUMNS", 1, 1, 1, 1), "no layer has the building's outline" },
        { Hall + Line("COLUMNS", 1, 1, 5, 1), "the line from (1, 1) to (5, 1) on the layer \"COLUMNS\" encloses nothing" },
        { Hall + Box("OUTLINE", 0, 0, 20, 20), "cut out of the floor? If so, add --floor-at \"25,10\"" },
        { Hall + Box("FIXED", 0, 0, 4, 4), "the shape at (2, 2) on the layer \"FIXED\" has no name" },
        { Hall + Box("DOCKS", -5, 0, 4, 4), "the shape at (-3, 2) on the layer \"DOCKS\" lies outside the building" },
        { Hall + Line("DOORS", 9, 9, 12, 9), "the line from (9, 9) to (12, 9) on the layer \"DOORS\" lies at no wall" },
        { Box("OUTLINE", 0, 0, 0.3, 0.2), "the departments would then fill 93,333% of the floor. Add --plan-units" },
        { Hall + "0|3DSOLID|8|OBSTACLES|", "has a 3DSOLID, which cannot be read" },
        { Hall + Insert("OBSTACLES", "Elsewhere", 0, 0), "the block \"Elsewhere\" of another file" },
        { Box("SITE", -9, -9, 60, 60) + Box("BUILDING", 0, 0, 30, 20),
            "what is on the layers \"SITE\" (1 object) and \"BUILDING\"" },
        { Box("OUTLINE", 0, 0, 30_000, 20_000),
            "it says that it is drawn in m, but the departments would then fill less than 1%" },
        { Hall + "0|CIRCLE|8|COLUMNS|10|five|", "line 50: this CIRCLE has \"five\" where a number belongs" },
    };

    [Theory]
    [MemberData(nameof(Outlines))]
    public void An_L_is_a_site_with_an_obstacle(string outline)
    {
        Site site = Import(outline).Site;
        Assert.Equal((30, 20, new Rectangle(20, 12, 10, 8)), (site.Width, site.Height, Assert.Single(site.Obstacles)));
    }

    [Theory]
    [MemberData(nameof(Pillars))]
    public void Columns_may_be_circles_blocks_lines_or_fills(string entities, string blocks) => Assert.Equal(
        [new(4.75, 4.75, 0.5, 0.5), new Rectangle(10.75, 4.75, 0.5, 0.5)],
            Import(Hall + entities, blocks).Site.Columns.OrderBy(box => box.X));

    [Fact]
    public void Aisles_may_branch_loop_or_be_broad_lines()
    {
        Assert.Equal([new(0, 9, 30, 3), new Rectangle(10, 9, 3, 11)],
            Import(Hall + Ring("AISLES", 0, 9, 30, 9, 30, 12, 13, 12, 13, 20, 10, 20, 10, 12, 0, 12)).Site.Aisles);
        Assert.Equal(600 - (20 * 12 - 16 * 8),
            Import(Hall + Box("AISLES", 4, 4, 20, 12) + Box("AISLES", 6, 6, 16, 8)).Site.FreeArea());
        Assert.Equal([new Rectangle(0, 9, 30, 2)], Import(Hall + Polyline("AISLES", "43|2|", 0, 10, 30, 10)).Site.Aisles);
    }

    [Fact]
    public void What_else_is_on_the_outlines_layer_is_solid()
    {
        Site site = Import(Hall + Line("OUTLINE", 10, 0, 10, 15) + Box("OUTLINE", 20, 5, 3, 3)).Site;
        Assert.Equal([new(20, 5, 3, 3), new Rectangle(9.995, 0, 0.01, 15)], site.Obstacles);
        Assert.Contains("the shape around (21.5, 6.5)", _planner.Told);
    }

    [Fact]
    public void Shapes_take_the_names_in_them()
    {
        Problem problem = Import(Hall + Box("FIXED", 0, 0, 4, 4) + @"0|MTEXT|8|TEXT|10|1|20|1|1|{\fArial;dock}\P16 m2|"
            + Box("OBSTACLES", 9, 9, 2, 2) + Caption("OBSTACLES", 10, 10, @"Gr\U+00FCbe") + Insert("TODAY", "Saw", 20, 0),
            Block("Saw", Box("0", 0, 0, 8, 5)));
        Assert.Equal(new Rectangle(0, 0, 4, 4), problem.Departments[1].Fixed);
        Assert.Equal("Grübe", problem.Site.Names[new(9, 9, 2, 2)]);
        Assert.Equal([new("Saw", 20, 0, 8, 5), new Placement("Dock", 0, 0, 4, 4)], problem.Current);
    }

    [Fact]
    public void Layers_that_it_cannot_place_are_listed_and_asked_about()
    {
        string plan = Hall + Box("Ebene 7", 9, 9, 2, 2) + Line("Pipes", 0, 0, 5, 5) + Line("GRID", 0, -2, 0, 22);
        string message = Refusal(Saved(plan));
        Assert.StartsWith("hall.dxf: what is on the layers \"Ebene 7\" (1 object) and \"Pipes\" (1 object)?", message);
        Assert.Contains("the layer \"OUTLINE\" as outline", _planner.Told);
        _planner.Follow(message);
        Assert.Equal([new Rectangle(9, 9, 2, 2)], Import(plan).Site.Obstacles);
    }

    [Fact]
    public void A_plan_without_a_unit_has_the_one_that_fits_or_the_flags()
    {
        byte[] plan = Saved(Box("OUTLINE", 7_000, -2_000, 30_000, 20_000), units: 0);
        Problem problem = Import(plan);
        Assert.Equal((30, 7_000, -2_000, "mm"), (problem.Site.Width, problem.Cad.X, problem.Cad.Y, problem.Cad.Units));
        Assert.Contains("it is drawn in mm, as the departments then fill 9% of the floor", _planner.Told);
        _planner.Options = _planner.Options with { CadUnits = LengthUnit.Named("cm") };
        Assert.Equal(300, Import(plan).Site.Width);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_is_named(string entities, string message) => Assert.Contains(message, Refusal(Saved(entities)));

    [Theory]
    [InlineData("AutoCAD Binary DXF\r\n", "this is a binary DXF file")]
    [InlineData("AC1032\0\0", "this is a DWG file")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\n", "line 5: the drawing is cut off here")]
    public void Another_file_is_refused(string text, string message) =>
        Assert.Contains(message, Refusal(Encoding.ASCII.GetBytes(text)));

    [Fact]
    public void The_limits_hold()
    {
        Assert.Contains("limit of 16 blocks inside each other",
            Refusal(Saved(Insert("0", "A", 0, 0), Block("A", Insert("0", "A", 1, 1)))));
        Assert.Contains("limit of 5,000,000 entities",
            Refusal(Saved(Insert("0", "A", 0, 0, "70|30000|71|30000|"), Block("A", Hall))));
        Assert.Contains("limit of 5,000 shapes",
            Refusal(Saved(Hall + Insert("COLUMNS", "A", 0, 0, "70|80|71|80|44|0.3|45|0.2|"),
                Block("A", Box("0", 0, 0, 0.1, 0.1)))));
        Assert.Contains("limit of 50,000 lines", Refusal(Saved(Grid(25_001))));
        Assert.Contains("limit of 100,000 places", Refusal(Saved(Grid(400))));

        static string Grid(int lines) => string.Concat(Enumerable.Range(0, lines)
            .Select(i => 30.0 * i / lines).Select(at => Line("OUTLINE", at, -1, at, 30) + Line("OUTLINE", -1, at, 30, at)));
    }

    [Fact, Long]
    public void However_a_plan_is_damaged_the_import_ends_well()
    {
        string[] values =
            ["0", "-1", "1e308", "1e-300", "1e14", "7", "45", "x", "", "INSERT", "ENDSEC", "BLOCK", "C", "FIXED", "AISLES", "42"];
        string[][] plans = [.. Outlines.Zip(Pillars, (outline, pillars) => Encoding.UTF8.GetString(Saved(
            outline.Data + pillars.Data.Item1 + Lines("FIXED", 0, 0, 4, 0, 4, 4, 0, 4) + Caption("0", 1, 1, "Dock")
                + Polyline("AISLES", "43|2|", 0, 10, 9, 10),
            pillars.Data.Item2)).Split('\n'))];
        int read = 0;
        for (int seed = 0; seed < 2_000; seed++)
        {
            var random = new Random(seed);
            List<string> lines = [.. plans[seed % plans.Length]];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(lines.Count - 2);
                lines[random.Next(8) == 0 ? at : at | 1] = random.GetItems(values, 1)[0];
                lines.RemoveRange(random.Next(lines.Count / 2 - 1) * 2, random.Next(4) == 0 ? 2 : 0);
            }

            Exception? error = Record.Exception(
                () => Assert.Null(ProblemCheck.FirstFault(Import(Encoding.UTF8.GetBytes(string.Join('\n', lines))))));
            Assert.True(error is null or InputException, $"Seed {seed}: {error}");
            read += error is null ? 1 : 0;
        }

        Assert.InRange(read, 100, 1_900);
    }

    private Problem Import(string entities, string blocks = "") => Import(Saved(entities, blocks));

    private Problem Import(byte[] plan) => _planner.Import(("a.csv", Planner.Bytes(Tables)), ("hall.dxf", plan));

    private string Refusal(byte[] plan) => Assert.Throws<InputException>(() => Import(plan)).Message;
}
