using LayoutFarm.Geometry;
using static LayoutFarm.Tests.Formats.Import.Dxf;
using static LayoutFarm.Tests.Formats.Import.PlanReader;

namespace LayoutFarm.Tests.Formats.Import.Buildings;

/// <summary>Walls, doors and gates, in the ways that people draw them.</summary>
public sealed class FreeFloorTests
{
    // The two faces of a wall round 30 x 20, each of which stops at a gate from (10, 0) to (14, 0).
    private static readonly double[] Inner = [14, 0, 30, 0, 30, 20, 0, 20, 0, 0, 10, 0];
    private static readonly double[] Outer = [10, -0.4, -0.4, -0.4, -0.4, 20.4, 30.4, 20.4, 30.4, -0.4, 14, -0.4];

    private static readonly string Leaf = Line("WALLS", 18, 5, 20, 5) + Arc("WALLS", 18, 5, 2, 0, 90);
    private static readonly string Broken = Line("WALLS", 18, 0, 18, 5) + Line("WALLS", 18, 7, 18, 20);
    private static readonly string Unbroken = Line("WALLS", 18, 0, 18, 20);

    private readonly PlanReader _reader = new();

    public static TheoryData<string> OuterWalls =>
    [
        Polyline("WALLS", "", Inner),
        Lines("WALLS", [.. Inner, .. Outer]),
        Polyline("WALLS", "", Inner) + Polyline("WALLS", "", Outer),
        Polyline("WALLS", "", Inner) + Polyline("WALLS", "", 10, -0.8, -0.8, -0.8, -0.8, 20.8, 30.8, 20.8, 30.8, -0.8, 14, -0.8),
        Polyline("WALLS", "43|0.4|", 14, -0.2, 30.2, -0.2, 30.2, 20.2, -0.2, 20.2, -0.2, -0.2, 10, -0.2),
        Hatch("WALLS", 0, [3, .. Inner, .. Outer]),
        Hall + Line("A-DOOR", 10, 0, 14, 0),
        Hall + Box("WALLS", -0.4, -0.4, 30.8, 20.8) + Box("Gates", 10, -0.3, 4, 0.2),
    ];

    public static TheoryData<string, string> Doors => new()
    {
        { Broken + Leaf, "" },
        { Unbroken + Leaf, "" },
        { Unbroken + Arc("WALLS", 18, 7, 2, 180, 270), "" },
        { Unbroken + Polyline("WALLS", "10|18|20|5|10|20|20|5|42|0.414213562373|", 18, 7), "" },
        { Unbroken + Line("WALLS", 18, 5, 18.684, 6.8794) + Arc("WALLS", 18, 5, 2, 70, 90), "" },
        { Unbroken + Line("DOORS", 18, 5, 19, 5) + Arc("DOORS", 18, 5, 1, 0, 90) + Arc("DOORS", 18, 7, 1, 270, 0), "" },
        { Unbroken + Insert("Türen", "D", 18, 5, "50|90|41|2|42|-2|"),
            Block("D", Box("0", 0, 0, 0.02, 1) + Arc("0", 0, 0, 1, 0, 90)) },
    };

    [Theory]
    [MemberData(nameof(OuterWalls))]
    public void The_floor_ends_at_the_inner_face_and_stays_clear_before_a_gate(string walls)
    {
        Site site = _reader.Import(walls).Site;
        Assert.Equal((30, 20, 0), (site.Width, site.Height, site.Obstacles.Count));
        Assert.Equal([new Rectangle(10, 0, 4, 3)], site.Aisles);
    }

    [Theory]
    [MemberData(nameof(Doors))]
    public void A_doors_swing_is_an_opening_in_a_thin_named_wall(string entities, string blocks)
    {
        Site site = _reader.Import(Hall + entities, blocks).Site;
        Assert.Equal(["Wall 0.01 x 5 at (17.995, 0)", "Wall 0.01 x 13 at (17.995, 7)", "Door 4 x 2 at (16, 5)"], Parts(site));
    }

    [Fact]
    public void A_fire_wall_keeps_its_thickness_and_both_its_gates() => Assert.Equal(
        ["Wall 0.3 x 4 at (15, 0)", "Wall 0.3 x 8 at (15, 8)", "Gate 6.3 x 4 at (12, 4)", "Gate 6.3 x 4 at (12, 16)"],
        Parts(_reader.Import(Hall + Box("WALLS", 15, 0, 0.3, 4) + Box("WALLS", 15, 8, 0.3, 8)).Site));

    [Fact]
    public void A_wall_that_stops_for_a_column_has_no_gate_there() =>
        Assert.Empty(_reader.Import(Hall + Broken + Box("COLUMNS", 17.5, 5, 1, 2)).Site.Aisles);

    [Fact]
    public void A_cupboard_makes_no_opening_in_the_wall_behind_it()
    {
        string cupboard = Polyline("WALLS", "", 18, 4, 17.3, 4, 17.3, 5) + Polyline("WALLS", "", 18, 8, 17.3, 8, 17.3, 7);
        Assert.Contains(new Rectangle(17.995, 0, 0.01, 20), _reader.Import(Hall + Unbroken + cupboard).Site.Obstacles);
    }

    [Theory]
    [InlineData(0, 12.5)]
    [InlineData(0.414213562373, 25 - 25 * Math.PI / 4)]
    public void A_slanted_or_rounded_corner_is_stepped_off_on_the_safe_side(double bulge, double lost)
    {
        Site site = _reader.Import(Polyline("WALLS", $"70|1|10|30|20|15|42|{bulge}|", 25, 20, 0, 20, 0, 0, 30, 0)).Site;
        Assert.Equal((30, 20, 0), (site.Width, site.Height, site.Aisles.Count));
        Assert.InRange(Floor(site), 0.99 * (600 - lost), 600 - lost);
        foreach (double share in Enumerable.Range(1, 49).Select(step => step / 50.0))
        {
            (double sin, double cos) = double.SinCosPi(share / 2);
            Point wall = bulge == 0 ? new(30 - 5 * share, 15 + 5 * share) : new(25 + 5 * cos, 15 + 5 * sin);
            Assert.Contains(site.Obstacles, step => step.Gap(Rectangle.Around([wall])) <= 1e-6);
        }
    }

    [Fact]
    public void A_building_that_faces_another_way_is_laid_out_along_its_walls()
    {
        Problem problem = _reader.Import(Insert("0", "B", 500, 70, "50|30|"), Block("B", Hall + Box("COLUMNS", 9, 4, 1, 1)));
        Assert.Equal((30, 20, 500, 70, 30),
            (problem.Site.Width, problem.Site.Height, problem.Cad.X, problem.Cad.Y, problem.Cad.Angle));
        Assert.Equal([new Rectangle(9, 4, 1, 1)], problem.Site.Columns);
    }

    [Fact]
    public void Lines_on_a_layer_of_obstacles_are_solid()
    {
        string treads = string.Concat(Enumerable.Range(0, 9).Select(i => Line("STAIRS", 20, 5 + i / 4.0, 22, 5 + i / 4.0)));
        Site site = _reader.Import(Hall + Line("OBSTACLES", 1, 1, 5, 1) + treads).Site;
        Assert.Equal([new(0.995, 0.995, 4.01, 0.01), new Rectangle(19.995, 4.995, 2.01, 2.01)],
            site.Obstacles.OrderBy(box => box.X));
    }

    [Fact]
    public void A_wall_on_a_layer_of_obstacles_keeps_its_doorway_clear() => Assert.Equal([new Rectangle(14, 8, 2.2, 1)],
        _reader.Import(Hall + Box("OBSTACLES", 15, 0, 0.2, 8) + Box("OBSTACLES", 15, 9, 0.2, 11)).Site.Aisles);

    [Fact]
    public void Shelves_in_a_row_have_no_doorway_between_them() =>
        Assert.Empty(_reader.Import(Hall + Box("OBSTACLES", 15, 2, 0.5, 7) + Box("OBSTACLES", 15, 11, 0.5, 7)).Site.Aisles);

    [Fact]
    public void A_folding_door_between_a_post_and_a_wall_is_a_gate()
    {
        string leaves = Polyline("DOORS", "", 5, 0.05, 5.3, 0.3, 5, 0.6, 5.3, 0.9)
            + Polyline("DOORS", "", 5.3, 1.3, 5, 1.6, 5.3, 1.9);
        Assert.Equal(2, Assert.Single(_reader.Import(Hall + Box("WALLS", 4.9, 2, 0.2, 0.4) + leaves).Site.Aisles
            .Select(gate => gate.Height).Distinct()));
    }

    [Fact]
    public void A_gap_between_two_posts_outside_keeps_nothing_clear_behind_the_wall() =>
        Assert.Empty(_reader.Import(Hall + Box("WALLS", 5, -1.2, 0.2, 0.2) + Box("WALLS", 7, -1.2, 0.2, 0.2)).Site.Aisles);

    [Fact]
    public void A_pier_between_two_gates_is_not_the_end_of_a_wall()
    {
        string outer = Polyline("WALLS", "43|0.2|", 13.4, -0.1, -0.1, -0.1, -0.1, 20.1, 30.1, 20.1, 30.1, -0.1, 16.6, -0.1);
        Site site = _reader.Import(outer + Box("WALLS", 14.4, -0.2, 1.2, 0.2) + Box("WALLS", 14.9, 7, 0.2, 13)).Site;
        Assert.Equal([1.0, 1], site.Aisles.Select(gate => gate.Width));
    }

    [Fact]
    public void The_floor_under_a_canopy_is_out_of_doors()
    {
        string posts = Box("WALLS", 34, 5, 0.3, 0.3) + Box("WALLS", 34, 11, 0.3, 0.3);
        string stubs = Box("WALLS", 30, 5, 0.3, 0.3) + Box("WALLS", 30, 11, 0.3, 0.3);
        Assert.Equal(30, _reader.Import(Hall + posts + stubs).Site.Width);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void Of_two_storeys_side_by_side_it_asks_for_one_even_if_a_line_joins_them(double line)
    {
        string plan = Box("WALLS", 50, 0, 25, 20) + Hall + Line("WALLS", 30, 9, 30 + line, 9);
        Assert.Equal(30, _reader.ImportAsAdvised(plan, "2 separate outlines").Site.Width);
    }

    [Fact]
    public void A_gap_too_wide_for_a_gate_is_one_with_a_line_on_a_layer_of_doors()
    {
        string open = Polyline("WALLS", "", 25, 0, 30, 0, 30, 20, 0, 20, 0, 0, 5, 0);
        Assert.Contains("draw a line across the gap", Assert.Throws<InputException>(() => _reader.Import(open)).Message);
        Assert.Equal([new Rectangle(5, 0, 20, 3)], _reader.Import(open + Line("DOORS", 5, 0, 25, 0)).Site.Aisles);
    }

    [Fact]
    public void It_asks_about_a_frame_round_the_building()
    {
        string plan = Lines("WALLS", [.. Inner, .. Outer]) + Box("WALLS", -15, -9, 60, 40);
        Assert.Equal(600, Floor(_reader.ImportAsAdvised(plan, "a frame").Site));
    }

    [Fact]
    public void It_asks_when_a_hall_is_open_although_a_room_in_it_is_closed()
    {
        string plan = Polyline("WALLS", "", 12, 0, 0, 0, 0, 20, 30, 20, 30, 0) + Polyline("WALLS", "", 0, 10, 11, 10, 11, 20);
        Assert.Equal(110, Floor(_reader.ImportAsAdvised(plan, "is not closed").Site));
    }

    [Fact]
    public void It_asks_whether_a_large_shape_without_a_door_is_floor()
    {
        string plan = Box("0", 0, 0, 30, 20) + Box("0", 0, 0, 12, 20);
        _reader.Planner.Follow("--layer \"0=outline\"");
        Assert.Equal(18 * 20, Floor(_reader.ImportAsAdvised(plan, "cut out of the floor?").Site));

        _reader.Planner.Options = _reader.Planner.Options with { FloorAt = new(5, 5) };
        Assert.Equal(600 - 0.2, Floor(_reader.Import(plan).Site), 1e-9);
    }

    private static IEnumerable<string> Parts(Site site) => site.Obstacles.OrderBy(box => box.Y)
        .Concat(site.Aisles.OrderBy(box => box.Y)).Select(part => $"{site.Names[part]} {part.InWords}");
}
