using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>A mapping reads what it says, in a later export too, and what it does not say is a question.</summary>
public sealed class MappingTests
{
    private const string Rooms = "Department,Area [m2] / Saw,10 / Weld,25";
    private const string Trips = "From,To,Trips / Saw,Weld,5";
    private const string MoreRooms = Rooms + " / Pack,8";
    private const string MoreTrips = Trips + " / Weld,Pack,7";
    private const string Chart = ",Saw,Weld / Saw,,5 / Weld,0";
    private const string LargerChart = ",Saw,Weld,Pack / Saw,,5 / Weld,,,7 / Pack,0";

    private readonly Planner _planner = new();

    [Fact]
    public void The_stored_version_is_read_whole_and_written_back()
    {
        string stored = System.Text.Encoding.UTF8.GetString(Saved("mapping-v1.yaml"));
        var planner = new Planner { Options = new(), Map = stored.Replace("layers:\n  SPRINKLERS: skip\n", "") };

        Problem problem = planner.Import(Workbook(null,
            ("Rooms", "Hall 2 / Kuka,Ala,Kerros,Hinta / Saw,60,0,9 / Saw,40,0,8 / Weld,200,0,7 / Loft,50,1,6 / Kaikki,350"),
            ("Moves", "Saw,Weld / 0,0 / 9,0"),
            ("Lanes", "Itä,0 / Pohjoinen,10 / Leveys,3000 / Pituus,2")));

        Assert.Equal([("Saw", 9.290304, 0.5, 3), ("Weld", 18.580608, 0.5, 3)],
            problem.Departments.Select(one => (one.Id, one.Area, one.Clearance, one.MaxDoors)));
        Assert.Equal([new Flow("Saw", "Weld", 9)], problem.Flows);
        Assert.Equal([new Rectangle(0, 10, 30, 2)], problem.Site.Aisles);
        Assert.Equal((60, 5, 2), (problem.Site.Width, problem.Horizon, problem.Travel.AisleWidth));
        Assert.Equal(stored.Split('\n')[1..], MappingWriter.Write(MappingFile.Parse("m.yaml", Saved("mapping-v1.yaml")))
            .Split('\n')[1..]);
    }

    [Theory]
    [InlineData(Rooms, Trips, MoreRooms, MoreTrips)]
    [InlineData(Rooms, Chart, MoreRooms, LargerChart)]
    [InlineData(Rooms + " / Total,35", Trips, "Area [m2],Department / 10,Saw / 25,Weld / 8,Pack / 43,Total", MoreTrips)]
    [InlineData(Rooms + " /  / Counted in May", Trips, "June /  / " + MoreRooms + " /  / Counted in June", MoreTrips)]
    [InlineData(Rooms + " /  / Flows / " + Trips, "", MoreRooms + " /  / Flows / " + MoreTrips, "")]
    [InlineData(Rooms + " /  / " + Chart, "", MoreRooms + " /  / " + LargerChart, "")]
    [InlineData(Chart + " /  / " + Rooms, "", LargerChart + " /  / " + MoreRooms, "")]
    [InlineData("Department,Saw,Weld / Area [m2],10,25", Trips, "Department,Saw,Weld,Pack / Area [m2],10,25,8", MoreTrips)]
    [InlineData(",Saw,Weld,Area [m2] / Saw,,5,10 / Weld,,,25", "",
        ",Saw,Weld,Pack,Area [m2] / Saw,,5,,10 / Weld,,,7,25 / Pack,,,,8", "")]
    [InlineData("rooms-may.csv: " + Rooms, "trips_05.csv: " + Trips,
        "rooms-june.csv: " + MoreRooms, "trips_06.csv: " + MoreTrips)]
    public void A_later_export_needs_no_flags(string first, string second, string laterFirst, string laterSecond)
    {
        Problem later = Following(first, second).Import(laterFirst, laterSecond);

        Assert.Equal([("Saw", 10), ("Weld", 25), ("Pack", 8)], later.Departments.Select(one => (one.Id, one.Area)));
        Assert.Equal([new("Saw", "Weld", 5), new Flow("Weld", "Pack", 7)], later.Flows);
    }

    [Theory]
    [InlineData("Department,Area [m2],Floor / Saw,10,0 / Weld,25,1", "", "which storey")]
    [InlineData("Department,Area [ft2] / Saw,10 / Weld,25", "", "If it is the area, add --column \"Area [ft2]=area\"")]
    [InlineData("Department / Saw / Weld", "", "\"Area [m2]\" is not a heading here")]
    [InlineData(Rooms + " / Total,35", "", "is \"Total\" a total?")]
    [InlineData(Rooms, "Machine,Clearance / Saw,2", "c.csv: the mapping does not say what this table is")]
    [InlineData(Rooms, "Press,12 / Lathe,9", "the mapping does not say what this is")]
    public void What_a_later_export_adds_or_lacks_stops_the_import(string rooms, string more, string message) =>
        Assert.Contains(message, Following(Rooms, Trips).Refusal(rooms, Trips, more));

    [Fact]
    public void Rows_below_a_closed_range_are_not_lost()
    {
        Planner follower = Following(Rooms, Trips);
        follower.Map = follower.Map.Replace("range: A1\n", "range: A1:C3\n");

        Assert.StartsWith("a.csv, line 4, column A: the mapping does not say what this is", follower.Refusal(MoreRooms, Trips));
    }

    [Fact]
    public void After_a_refusal_the_question_is_a_comment_and_stays_open_until_it_is_answered()
    {
        const string Storeys = "Department,Area,Floor / Saw,10,0 / Weld,25,0 / Office,9,1";
        _planner.Refusal(Storeys, Trips);
        var follower = new Planner { Map = _planner.Written };

        Assert.Matches(@"# a.csv, line 1, column C: which storey.*\n( +#.*\n)* +Floor: ask\n", follower.Map);
        Assert.Contains("which storey", follower.Refusal(Storeys, Trips));
        follower.Map = follower.Map.Replace("Floor: ask", "Floor: {only: [0]}");
        Assert.Equal(["Saw", "Weld"], follower.Import(Storeys, Trips).Departments.Select(one => one.Id));
    }

    [Fact]
    public void Flags_edit_the_mapping()
    {
        const string Priced = "Department,Area [m2],Move cost / Saw,10,4 / Weld,25,6 / Spare,3,1";
        Planner follower = Following(Priced, Chart);
        follower.Options = new() { Site = new(9, 9), ChartRows = FlowEnd.To };
        follower.Follow("--column \"Move cost=skip\" --row \"Spare=skip\"");
        Problem edited = follower.Import(Priced, Chart);

        Assert.Equal([new("Saw", 10) { MaxAspectRatio = 3 }, new Department("Weld", 25) { MaxAspectRatio = 3 }],
            edited.Departments);
        Assert.Equal((9, new Flow("Weld", "Saw", 5)), (edited.Site.Width, edited.Flows.Single()));
        AssertSame(edited, new Planner { Map = follower.Written, Options = new() }.Import(Priced, Chart));
    }

    [Fact]
    public void A_mapping_overrules_what_the_headings_seem_to_say()
    {
        _planner.Map = """
            tables:
              - {file: a.csv, kind: departments, columns: {From: name, To: area}}
              - {file: b.csv, kind: flows, headings: 0, columns: {column A: amount, column B: to, column C: from}}
            """;

        Problem problem = _planner.Import("From,To / Saw,10 / Weld,25", "5,Weld,Saw");

        Assert.Equal((35, new Flow("Saw", "Weld", 5)), (problem.Departments.Sum(one => one.Area), problem.Flows.Single()));
    }

    [Theory]
    [InlineData("it's #1: {a}")]
    [InlineData("null")]
    [InlineData("column A")]
    [InlineData("- 😀 [x], \\n")]
    public void Any_heading_survives_the_file(string heading)
    {
        string rooms = $"Department\tArea [m2]\t{heading} / Saw\t10\t7 / Weld\t25\t9";
        _planner.Follow("--column \"*=skip\"");

        Assert.Equal(2, Following(rooms, Trips).Import(rooms, Trips).Departments.Count);
    }

    [Theory]
    [InlineData("version: 1", "version: 2", "format version 2 is newer")]
    [InlineData("range: A1\n", "range: C3:A1\n", "expected a range such as A1:D20")]
    [InlineData("Trips: amount", "Trips: area", "tables[1].columns.Trips: this table has no use for area")]
    [InlineData("kind: flows", "kind: flow", "Did you mean \"flows\"?")]
    [InlineData("file: b.csv", "file: x.csv", "tables[1]: \"x.csv\" is not among the files")]
    [InlineData("Trips: amount", "Trips: {role: amount, only: 6}", "\"6\" is not a value of \"Trips\"")]
    public void A_slip_in_the_mapping_is_named(string text, string slip, string message)
    {
        Planner follower = Following(Rooms, Trips);
        follower.Map = follower.Map.Replace(text, slip);

        Assert.Contains(message, follower.Refusal(Rooms, Trips));
    }

    private Planner Following(params string[] texts)
    {
        _planner.Import(texts);
        return new() { Map = _planner.Written, Options = new() };
    }
}
