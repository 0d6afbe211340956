namespace LayoutFarm.Tests.Core.Constraints;

/// <summary>Two full rows of four along an aisle of 3, which is a dead end at both sides.</summary>
public class CausesTests
{
    private static readonly Placement[] Rows =
        [.. "abcdefgh".Select((id, i) => new Placement($"{id}", 6 * (i % 4), i < 4 ? 0 : 8, 6, 5))];

    private static readonly Problem Hall = new()
    {
        Units = "m",
        Site = new(24, 13),
        Travel = new(3),
        Departments = [.. Rows.Select(placed => Department.Rigid(placed.Id, 6, 5))],
        Flows = [new("a", "h", 1)],
    };

    [Theory]
    [InlineData("b", 1.8, false)]
    [InlineData("b", 1.8, true)]
    [InlineData("g", -1.8, false)]
    [InlineData("a", 1.8, false)]
    public void A_department_in_the_aisle_is_the_one_fault_and_is_marked_where_it_stands_out(string id, double up, bool marked)
    {
        Problem hall = marked ? Hall with { Site = Hall.Site with { Aisles = [new(0, 5, 24, 3)] } } : Hall;

        Violation fault = Assert.Single(Faults(hall, (id, up)));

        Assert.Equal(new(id, "route", $"\"{id}\" narrows the aisle to 1.2 m, and 3 m is needed."), fault);
        Assert.InRange(fault.Places[0].Difference(new(Rows.Single(one => one.Id == id).X, up > 0 ? 5 : 6.2, 6, 1.8)), 0, 1e-9);
    }

    [Fact]
    public void Each_of_two_causes_has_its_entry() => Assert.Equal(
        ["\"a\" narrows the aisle to 2 m, and 3 m is needed.", "\"g\" blocks the aisle, where 3 m is needed."],
        Faults(Hall, ("a", 1), ("g", -3)).Select(fault => fault.Message).Order());

    [Fact]
    public void The_one_that_stands_out_is_blamed_although_a_gap_elsewhere_is_nearly_an_aisle()
    {
        Placement[] places = [.. Rows.Select(one => one.Id switch
        {
            "c" => new("c", one.Box with { Y = 1.8 }),
            "e" => new("e", one.Box with { Width = 3.4 }),
            _ => one,
        })];
        Problem ring = Hall with
        {
            Site = new(27, 16),
            Departments = [.. places.Select(placed => Department.Rigid(placed.Id, placed.Box.Width, 5))],
        };

        Violation fault = Assert.Single(Evaluator.Evaluate(ring, new RectangleLayout(places)).Violations);

        Assert.Equal("\"c\" narrows the aisle to 1.2 m, and 3 m is needed.", fault.Message);
    }

    [Fact]
    public void Those_behind_a_wall_share_one_entry()
    {
        Problem walled = Hall with { Site = Hall.Site with { Obstacles = [new(17.9, 5, 0.2, 3)] } };

        Assert.Equal("\"d\" and \"h\" have no route to the other departments.", Assert.Single(Faults(walled)).Message);
    }

    [Fact]
    public void An_overlap_is_no_lack_of_clearance_too_and_a_narrow_gap_is_told_once()
    {
        var spaced = new Problem { Site = new(20, 10), Departments = [Spaced("a", 1), Spaced("b", 2)] };

        Assert.Equal(["\"b\" lacks its clearance of 2 from \"a\" by 1.5."], Messages(5.5));
        Assert.Equal(["\"a\" overlaps \"b\" by 1 x 2."], Messages(4));

        IEnumerable<string> Messages(double x) =>
            Evaluator.Evaluate(spaced, new RectangleLayout([new("a", 3, 4, 2, 2), new("b", x, 4, 2, 2)])).Violations.Select(
                one => one.Message);

        static Department Spaced(string id, double clearance) => Department.Rigid(id, 2, 2) with { Clearance = clearance };
    }

    private static IReadOnlyList<Violation> Faults(Problem problem, params (string Id, double Up)[] moves) => Evaluator.Evaluate(
        problem,
        new RectangleLayout(Rows.Select(
            one => new Placement(one.Id, one.Box with { Y = one.Y + moves.FirstOrDefault(move => move.Id == one.Id).Up }))))
        .Violations;
}
