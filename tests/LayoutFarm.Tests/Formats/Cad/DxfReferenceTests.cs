using System.Text;
using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Files;
using LayoutFarm.Tests.Formats.Import;
using static LayoutFarm.Tests.Formats.Import.Dxf;
using static LayoutFarm.Tests.Formats.Import.PlanReader;

namespace LayoutFarm.Tests.Formats.Cad;

/// <summary>What Autodesk's DXF reference says of the entities that plans are drawn with.</summary>
public sealed class DxfReferenceTests
{
    private static readonly double[] Large = [1, 2, 2, 22, 2, 22, 18, 2, 18];
    private static readonly double[] Medium = [16, 4, 4, 20, 4, 20, 16, 4, 16];
    private static readonly double[] Small = [0, 8, 8, 12, 8, 12, 12, 8, 12];

    private readonly PlanReader _reader = new();

    public static TheoryData<string, double> Covers => new()
    {
        { Polyline("OBSTACLES", "70|1|43|0.5|", 5, 5, 15, 5, 15, 11, 5, 11), 10.5 * 6.5 - 9.5 * 5.5 },
        { Polyline("OBSTACLES", "70|1|43|0.02|", 5, 5, 15, 5, 15, 11, 5, 11), 60 },
        { Polyline("AISLES", "70|1|43|2|", 5, 5, 15, 5, 15, 11, 5, 11), 12 * 8 - 8 * 4 },
        { "0|LWPOLYLINE|8|AISLES|10|0|20|9|40|2|41|2|10|10|20|9|40|4|41|4|10|15|20|9|", 20 + 20 },
        { "0|POLYLINE|8|AISLES|40|3|41|3|0|VERTEX|10|0|20|9|0|VERTEX|10|10|20|9|0|SEQEND|", 30 },
        { Polyline("COLUMNS", "70|1|43|0.5|10|5|20|5|42|1|10|5.5|20|5|42|1|"), 1 },
        { Hatch("OBSTACLES", 0, Loop(Large), Loop(Medium), Loop(Small)), 320 - 192 + 16 },
        { Hatch("OBSTACLES", 1, Loop(Large), Loop(Medium), Loop(Small)), 320 - 192 },
        { Hatch("OBSTACLES", 2, Loop(Large), Loop(Medium), Loop(Small)), 320 },
        { Hatch("OBSTACLES", 0, Loop(Large), Loop(Medium))
            + Ring("OBSTACLES", Large[1..]) + Ring("OBSTACLES", Medium[1..]), 128 },
        { Hatch("AISLES", 0, Loop(Large), Loop([8, .. Small[1..]])), 320 },
        { Hatch("WALLS", 0, Loop([1, 0, 0, 30, 0, 30, 20, 0, 20]), Loop([8, .. Small[1..]])), 0 },
        { Box("OBSTACLES", 5, 5, 2, 2) + Polyline("OBSTACLES", "60|1|70|1|", Large[1..]), 4 },
        { "0|MLINE|8|WALLS|71|1|11|9|21|0|13|-1|23|0|74|2|41|0.2|41|0|74|2|41|-0.2|41|0|"
            + "11|9|21|20|13|-1|23|0|74|2|41|0.2|41|0|74|2|41|-0.2|41|0|", 8 },
    };

    [Theory]
    [MemberData(nameof(Covers))]
    public void An_entity_covers_what_CAD_shows(string entities, double area)
    {
        Site site = _reader.Import(Hall + entities).Site;
        Assert.Equal(area, 600 - site.FreeArea() + site.Columns.Sum(column => column.Area), 1e-6);
    }

    [Fact]
    public void Layers_that_are_frozen_or_off_count_only_when_a_flag_names_them()
    {
        string inside = Box("0", 0, 0, 1, 1) + Box("COLUMNS", 3, 0, 1, 1);
        byte[] plan = Saved(
            Hall + Insert("Columns frozen", "B", 2, 2) + Insert("Columns off", "B", 2, 9), Block("B", inside),
            tables: "0|LAYER|2|COLUMNS FROZEN|70|1|62|7|0|LAYER|2|Columns off|70|0|62|-7|");
        Assert.Equal([new Rectangle(5, 9, 1, 1)], _reader.Import(plan).Site.Columns);
        Assert.Contains("\"Columns frozen\" and \"Columns off\", frozen or turned off", _reader.Planner.Told);

        _reader.Planner.Follow("--layer \"Columns frozen=columns\"");
        Assert.Contains(new Rectangle(2, 2, 1, 1), _reader.Import(plan).Site.Columns);
    }

    [Fact]
    public void A_dynamic_block_has_its_own_name_and_only_its_visible_state()
    {
        string states = Box("0", 0, 0, 8, 5) + Polyline("0", "60|1|70|1|", 0, 0, 20, 0, 20, 9, 0, 9);
        Problem problem = _reader.Import(Saved(Hall + Insert("FIXED", "*U7", 1, 1), Block("*U7", states),
            tables: "0|BLOCK_RECORD|5|A1|2|Saw|0|BLOCK_RECORD|5|A2|2|*U7|1001|AcDbBlockRepBTag|1070|1|1005|A1|"));
        Assert.Equal(new Rectangle(1, 1, 8, 5), problem.Departments[0].Fixed);
    }

    // With the normal along x, an entity's own x runs along y, its y runs up, and its height along x.
    [Theory]
    [InlineData("0|CIRCLE|10|2|20|6|30|25|40|0.5|210|1|220|0|230|0|", "0 x 1 at (25, 1.5)")]
    [InlineData("0|LWPOLYLINE|38|-7|70|1|10|1|20|0|10|4|20|0|10|4|20|3|210|0|220|-1|230|0|", "3 x 0 at (1, 7)")]
    [InlineData("0|CIRCLE|10|0|20|0|40|1|210|0|220|-0.6|230|0.8|", "2 x 1.6 at (-1, -0.8)")]
    [InlineData("0|INSERT|2|Post|10|3|20|0|30|9|210|1|220|0|230|0|", "2 x 0 at (9, 3)")]
    [InlineData("0|SPLINE|71|2|40|0|40|0|40|0|40|1|40|1|40|1|10|0|20|0|10|2|20|4|10|4|20|0|", "4 x 2 at (0, 0)")]
    public void An_entity_is_seen_from_above(string entity, string box)
    {
        byte[] file = Saved(entity, Block("Post", "0|LINE|10|0|20|0|30|0|11|0|21|0|31|2|"));
        Assert.Equal(box, Assert.IsType<CadPath>(DxfFile.Parse("a.dxf", file, Recoding.None).Leaves.Single()).Box.InWords);
    }

    // The window was drawn from x = 103 to 111.5 when the block stood at x = 100.
    [Theory]
    [InlineData(1, 1 + 0.5)]
    [InlineData(0, 4)]
    public void A_clipped_insertion_shows_only_its_window(int isOn, double area)
    {
        double[] matrices = [1, 0, 0, -100, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];
        string filter = "0|DICTIONARY|5|D1|3|ACAD_FILTER|360|D2|0|DICTIONARY|5|D2|3|SPATIAL|360|F1|"
            + $"0|SPATIAL_FILTER|5|F1|70|2|10|103|20|-5|10|111.5|20|5|71|{isOn}|"
            + string.Concat(matrices.Select(one => $"40|{one}|"));
        string row = string.Concat(((double[])[1, 6, 11, 16]).Select(x => Box("0", x, 0, 1, 1)));
        byte[] plan = Saved(Hall + Insert("COLUMNS", "Row", 2, 9, "360|D1|"), Block("Row", row), objects: filter);
        Assert.Equal(area, _reader.Import(plan).Site.Columns.Sum(column => column.Area), 1e-9);
    }

    [Theory]
    [InlineData("DOS852", 852, "Łódź", "Łódź")]
    [InlineData("ANSI_936", 936, "一楼", "一楼")]
    [InlineData("ANSI_936", 65001, "车间", "车间")]
    [InlineData("BIG5", 950, "倉庫", "倉庫")]
    [InlineData("iso8859-2", 28592, "Łódź", "Łódź")]
    [InlineData("ANSI_1252", 1252, @"\M+19171\M+18CC9 2", "倉庫 2")]
    public void Text_is_in_the_code_page_that_is_stated(string stated, int page, string written, string shown)
    {
        string text =
            $"0|SECTION|2|HEADER|9|$DWGCODEPAGE|3|{stated}|0|ENDSEC|0|SECTION|2|ENTITIES|0|TEXT|1|{written}|0|ENDSEC|0|EOF|";
        byte[] file = (CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8).GetBytes(text.Replace('|', '\n'));
        Assert.Equal(shown, Assert.IsType<CadText>(DxfFile.Parse("a.dxf", file, Recoding.None).Items.Single()).Text);
    }

    // As a polyline.
    private static double[] Loop(double[] loop) => [loop[0] + 2, .. loop[1..]];
}
