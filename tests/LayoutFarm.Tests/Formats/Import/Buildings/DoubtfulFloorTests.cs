using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Geometry;
using static LayoutFarm.Tests.Formats.Import.Dxf;
using static LayoutFarm.Tests.Formats.Import.PlanReader;

namespace LayoutFarm.Tests.Formats.Import.Buildings;

/// <summary>Plans that can be read in two ways. Each answer that the question offers has to work.</summary>
public sealed class DoubtfulFloorTests
{
    // A wall of 0.4 m round 30 x 20, with a gap from (10, 0) to (14, 0).
    private static readonly string Thick = Ring("WALLS",
        14, 0, 30, 0, 30, 20, 0, 20, 0, 0, 10, 0, 10, -0.4, -0.4, -0.4, -0.4, 20.4, 30.4, 20.4, 30.4, -0.4, 14, -0.4);

    private static readonly string Pane = Line("THIN", 10, -0.15, 14, -0.15) + Line("THIN", 10, -0.25, 14, -0.25);

    private readonly PlanReader _reader = new();

    [Fact]
    public void Storeys_are_not_joined_by_loose_lines_with_gaps_like_gates()
    {
        string lines = string.Concat(((double[])[0, 20]).Select(y => Line("WALLS", 30, y, 38, y) + Line("WALLS", 41, y, 50, y)));
        string plan = Hall + Box("WALLS", 50, 0, 25, 20) + lines;
        Point between = Otherwise(plan);
        Assert.Equal(30, _reader.ImportAsAdvised(plan, "2 separate outlines").Site.Width);
        Assert.Equal(25, ImportAt(plan, new(60, 5)).Width);
        Assert.InRange(between.X, 30, 50);
        Assert.Equal(2, ImportAt(plan, between).Aisles.Count);
    }

    [Fact]
    public void A_hall_with_a_gate_may_have_closed_rooms_in_its_corners()
    {
        string rooms = Polyline("WALLS", "", 0, 14, 6, 14, 6, 20) + Polyline("WALLS", "", 24, 20, 24, 14, 30, 14);
        Assert.Equal(600, Floor(_reader.Import(Thick + rooms).Site), 0.3);
    }

    [Fact]
    public void It_asks_about_a_frame_round_several_storeys()
    {
        string storeys = string.Concat(Enumerable.Range(0, 4).Select(i => Insert("0", "Storey", 40 * i, 0)));
        string plan = storeys + Box("WALLS", -30, -30, 210, 80);
        Assert.Contains("a frame", Assert.Throws<InputException>(() => _reader.Import(plan, Block("Storey", Thick))).Message);
    }

    [Fact]
    public void What_a_single_line_marks_off_beside_thick_walls_may_be_a_porch()
    {
        string plan = Thick + Polyline("WALLS", "", 8, -0.4, 8, -5, 16, -5, 16, -0.4);
        Point porch = Otherwise(plan);
        Site site = _reader.ImportAsAdvised(plan, "out of doors").Site;
        Assert.Equal((20, new Rectangle(10, 0, 4, 3)), (site.Height, Assert.Single(site.Aisles)));
        Assert.Equal(25, ImportAt(plan, porch).Height);
    }

    [Fact]
    public void A_corridor_with_an_open_end_is_floor_if_the_user_says_so()
    {
        string plan = Hall + Polyline("WALLS", "", 5, 20, 5, 22, 25, 22);
        Point corridor = Otherwise(plan);
        Assert.Equal(20, _reader.ImportAsAdvised(plan, "out of doors").Site.Height);
        Assert.Equal(22, ImportAt(plan, corridor).Height);
    }

    [Theory]
    [InlineData("windows", 0, 0)]
    [InlineData("outline", 0, 1)]
    [InlineData("skip", 1, 0)]
    public void Lines_of_an_unnamed_layer_in_an_outer_gap_may_be_a_window(string answer, int gates, int desks)
    {
        string plan = Thick + Pane + Box("THIN", 20, 10, 2, 2);
        _reader.Planner.Follow("--layer \"*=skip\"");
        Assert.Contains($"={answer}", Assert.Throws<InputException>(() => _reader.Import(plan)).Message);
        _reader.Planner.Follow($"--layer \"THIN={answer}\"");
        Site site = _reader.Import(plan).Site;
        Assert.Equal((gates, desks), (site.Aisles.Count, site.Obstacles.Count(box => box is { Width: 2, Height: 2 })));
    }

    [Fact]
    public void A_layer_with_windows_and_a_bay_is_offered_as_walls()
    {
        string piers = Box("WALLS", 10, -0.4, 1, 0.4) + Box("WALLS", 12, -0.4, 0.6, 0.4);
        string bay = Polyline("THIN", "", 12.6, -0.4, 12.6, -1.4, 14, -1.4, 14, -0.4);
        string plan = Thick + piers + Line("THIN", 11, -0.2, 12, -0.2) + bay;
        _reader.Planner.Follow("--layer \"*=skip\"");
        _reader.Planner.Follow(Assert.Throws<InputException>(() => _reader.Import(plan)).Message);
        Assert.Equal(21.4, _reader.Import(plan).Site.Height);
    }

    [Fact]
    public void A_gap_with_a_doors_arc_is_no_window()
    {
        _reader.Planner.Follow("--layer \"THIN=windows\"");
        Assert.Single(_reader.Import(Thick + Pane + Arc("THIN", 10, 0, 4, 0, 90)).Site.Aisles);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--layer \"*=skip\"")]
    public void Without_a_layer_of_walls_it_offers_the_one_that_reaches_furthest(string flags)
    {
        string plan = Box("Desks", 5, 5, 2, 1) + Box("Base", 0, 0, 30, 20);
        _reader.Planner.Follow(flags);
        _reader.Planner.Follow(Assert.Throws<InputException>(() => _reader.Import(plan)).Message);
        Assert.Equal(600, Floor(_reader.Import(plan).Site));
    }

    [Fact]
    public void A_plan_to_a_small_scale_is_not_blamed_for_a_gap()
    {
        string rooms = string.Concat(Enumerable.Range(0, 10).Select(i => Box("WALLS", i / 2.0, 0, 0.4, 5)));
        Assert.Contains("bring it to full size", Assert.Throws<InputException>(() => _reader.Import(rooms)).Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void Between_centimetres_and_inches_it_asks_and_offers_first_what_suits_the_doors(int units)
    {
        byte[] plan = Saved(Box("WALLS", 0, 0, 2000, 1000) + Arc("DOORS", 100, 0, 36, 0, 90), units: units);
        Assert.Contains("Add --plan-units in if its walls span 50.8 x 25.4 m, or --plan-units cm if its walls span 20 x 10 m",
            Assert.Throws<InputException>(() => _reader.Import(plan)).Message);
    }

    // The last point that the question names, which is for the less likely answer.
    private Point Otherwise(string plan) => FlagText.Point(
        Regex.Matches(Assert.Throws<InputException>(() => _reader.Import(plan)).Message, @"\((.+?)\)")[^1].Groups[1].Value, "");

    private Site ImportAt(string plan, Point point)
    {
        _reader.Planner.Options = _reader.Planner.Options with { FloorAt = point };
        return _reader.Import(plan).Site;
    }
}
