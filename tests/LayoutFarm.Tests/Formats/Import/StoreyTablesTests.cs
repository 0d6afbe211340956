using static LayoutFarm.Tests.Formats.Import.Planner;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Storeys that have a table each.</summary>
public sealed class StoreyTablesTests
{
    private const string Ground = "Department,Area / Saw,60 / Weld,80 / WC,5";
    private const string Upper = "Department,Area / Office,50 / Canteen,40";
    private const string Trips = "From,To,Trips / Saw,Weld,10 / Weld,Office,2 / Office,Canteen,3";

    private readonly Planner _planner = new();

    [Theory]
    [InlineData("Ground floor", "First floor", Upper)]
    [InlineData("EG", "OG", Upper)]
    [InlineData("EG", "OG", "Room,Area,Min side / Office,50,4 / Canteen,40,4")]
    [InlineData("Hall", "Level2", "Room,Width,Length,Desks / Office,10,5,7 / Canteen,8,5,4 / WC,2,2,1")]
    public void A_storey_is_left_out_with_the_flows_to_it(string first, string second, string upper)
    {
        (string, byte[]) book = Workbook(null, (first, Ground), (second, upper), ("Flows", Trips));
        string answer = $"--table \"{second}=elsewhere\"";

        Assert.Contains(answer, Assert.Throws<InputException>(() => _planner.Import(book)).Message);
        _planner.Follow(answer);
        Problem problem = _planner.Import(book);

        Assert.Equal([("Saw", 60), ("Weld", 80), ("WC", 5)], problem.Departments.Select(one => (one.Id, one.Area)));
        Assert.Equal([new("Saw", "Weld", 10)], problem.Flows);
        AssertSame(problem, new Planner { Map = _planner.Written }.Import(book));
    }

    [Theory]
    [InlineData("--table \"a.csv=elsewhere\"", 2, 1)]
    [InlineData("--table \"b.csv=departments\"", 5, 3)]
    public void The_upper_storey_or_both_may_be_laid_out(string answer, int departments, int flows)
    {
        _planner.Follow(answer);

        Problem problem = _planner.Import(Ground, Upper, Trips);

        Assert.Equal((departments, flows), (problem.Departments.Count, problem.Flows.Count));
    }

    [Fact]
    public void A_chart_without_labels_has_a_row_for_what_is_elsewhere()
    {
        _planner.Follow("--table \"a.csv=elsewhere\"");

        Problem problem = _planner.Import(Upper, Ground, "0,1,0,0,0 / 0,0,2,0,0 / 0,0,0,3,0 / 0,0,0,0,4 / 0,0,0,0,0");

        Assert.Equal([new("Saw", "Weld", 3), new("Weld", "WC", 4)], problem.Flows);
    }

    [Fact]
    public void Machines_and_rooms_with_other_columns_share_a_floor() => Assert.Equal(5,
        _planner.Import(Ground, "Machine,Width,Length / Office,10,5 / Canteen,8,5", Trips).Departments.Count);

    [Fact]
    public void The_charts_of_two_storeys_are_a_question() => Assert.Contains("a second table of flows",
        _planner.Refusal(",Saw,Weld / Saw,,4 / Weld,1,", ",Office,Canteen / Office,,3 / Canteen,2,"));
}
