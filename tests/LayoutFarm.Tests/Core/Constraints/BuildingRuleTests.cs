namespace LayoutFarm.Tests.Core.Constraints;

public class BuildingRuleTests
{
    private static readonly Department Press = Department.Rigid("press", 4, 2);
    private static readonly Department Store = new("store", 16);

    private static readonly Problem Plain = new()
    {
        Site = new Site(20, 10),
        Travel = new Travel(2),
        Departments = [Press, Store],
        Flows = [new("press", "store", 1)],
    };

    private static readonly Dictionary<string, Problem> Breaking = new()
    {
        ["aisle: \"press\" overlaps the aisle \"Main\" of 20 x 2 at (0, 2) by 4 x 1."] = Plain with
        {
            Site = Plain.Site
                with
            { Aisles = [new(0, 2, 20, 2)], Names = new Dictionary<Rectangle, string> { [new(0, 2, 20, 2)] = "Main" } },
        },
        ["column: \"press\" overlaps the column of 1 x 1 at (2, 1) by 1 x 1."] =
            Plain with { Site = Plain.Site with { Columns = [new(2, 1, 1, 1), new(9, 6, 1, 1)] } },
        ["clearance: \"press\" lacks its clearance of 2.5 from the edge of the site by 1.5 and from \"store\" by 0.5."] =
            With(Press with { Clearance = 2.5 }),
        ["within: \"press\" is 4 x 2 at (1, 1), which leaves its zone of 9 x 9 at (2, 0) by 1."] =
            With(Press with { Within = new(2, 0, 9, 9) }),
        ["turn: \"press\" has turned, but must keep its width of 2 along x."] =
            With(Department.Rigid("press", 2, 4) with { Turn = false }),
        ["apart: \"press\" is 2.828 from \"store\", but must be 3 apart."] = Plain with { Apart = [new("press", "store", 3)] },
        ["near: \"press\" is 2.828 from \"store\", but must be within 2 of it."] =
            Plain with { Near = [new("press", "store", 2)] },
        ["maxDoors: \"press\" has 2 doors, above its limit of 1."] = With(Press with { MaxDoors = 1 }),
        ["doors: \"press\" does not have its doors where the problem puts them."] =
            With(Press with { Doors = [new(1, 0), new(0, 1)] }),
        ["access: \"store\" has no door on an aisle of width 2: the one at (11, 7) has no room for a vehicle in front, "
            + "where the column of 0.1 x 0.1 at (12, 7) is 1 too near."] =
            Plain with { Site = Plain.Site with { Columns = [new(12, 7, 0.1, 0.1)] } },
    };

    private static readonly Dictionary<string, Problem> Refused = new()
    {
        ["an aisle of 11 does not fit the 20 x 10 site"] = Plain with { Travel = new Travel(11) },
        ["must be more than 0"] = Plain with { Travel = new Travel(0) },
        ["take an area of at least 4, but the departments leave 2 "] = Plain with { Departments = [Press, new("store", 190)] },
        ["Leave out distance, or travel"] = Plain with { Distance = Distance.Euclidean },
        ["it is 4 x 2, but its zone leaves 3 x 3"] = With(Press with { Within = new(0, 0, 3, 3) }),
        ["its clearance of 4.5 leaves 11 x 1"] = With(Press with { Clearance = 4.5 }),
        ["it is 2 x 12 and may not turn"] = With(Department.Rigid("press", 2, 12) with { Turn = false }),
        ["only a rigid department can be kept from turning"] = With(new("press", 8) { Turn = false }),
        ["only a rigid or fixed department has doors"] = With(new("press", 8) { Doors = [new(0, 1)] }),
        ["(1, 1) is on no wall of \"press\""] = With(Press with { Doors = [new(1, 1)] }),
        ["needs a way in and a way out"] = With(Press with { Doors = [new(0, 1, DoorUse.In)] }),
        ["has 3 doors, but its maxDoors is 2"] = With(Press with { Doors = [new(0, 1), new(4, 1), new(2, 0)] }),
        ["has no way in and out with room for an aisle of 2"] = With(Press with { Fixed = new(1, 1, 4, 2), Doors = [new(2, 0)] }),
        ["cannot be 25 apart: the floor that they may stand on allows at most 19.698"] =
            Plain with { Apart = [new("press", "store", 25)] },
        ["cannot be kept apart from itself"] = Plain with { Apart = [new("press", "press", 1)] },
        ["cannot be kept near itself"] = Plain with { Near = [new("press", "press", 1)] },
        ["cannot be within 1: their other rules keep them at least 2 apart"] =
            Plain with { Apart = [new("store", "press", 2)], Near = [new("press", "store", 1)] },
        ["cannot be within 0: their other rules keep them at least 0.5 apart"] =
            With(Press with { Clearance = 0.5 }) with { Near = [new("press", "store", 0)] },
        ["the column of 1 x 1 at (30, 0) lies outside"] = Plain with { Site = Plain.Site with { Columns = [new(30, 0, 1, 1)] } },
    };

    private static readonly RectangleLayout Layout =
        RectangleLayout.Of(Plain, [new(1, 1, 4, 2), new(7, 5, 4, 4)], [[new(3, 3), new(5, 2)], [new(11, 7)]]);

    public static TheoryData<string> Violations => [.. Breaking.Keys];

    public static TheoryData<string> Refusals => [.. Refused.Keys];

    [Theory]
    [MemberData(nameof(Violations))]
    public void Each_broken_rule_is_named(string expected) => Assert.Equal(
        [expected], Evaluator.Evaluate(Breaking[expected], Layout).Violations
            .Select(broken => $"{broken.Constraint}: {broken.Message}"));

    [Theory]
    [MemberData(nameof(Refusals))]
    public void What_arithmetic_rules_out_is_refused_with_the_figures(string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Evaluator.Evaluate(Refused[expected], Layout)).Message);

    [Fact]
    public void Clearances_may_overlap_each_other_and_an_aisle() => Assert.Empty(Evaluator.Evaluate(
        Plain with
        {
            Site = Plain.Site with { Aisles = [new(0, 3, 20, 2)] },
            Departments = [Press with { Clearance = 1 }, Store with { Clearance = 1 }],
        },
        Layout).Violations);

    [Fact]
    public void A_fault_can_be_worded_with_other_names_even_where_an_id_is_one_of_its_words()
    {
        var plant = new Problem { Site = new Site(20, 10), Departments = [new("is", 4), new("from", 4)] };
        var layout = new RectangleLayout([new("is", 0, 0, 2, 2), new("from", 3, 0, 2, 2)]);

        Violation broken = Assert.Single(Evaluator.Evaluate(plant with { Apart = [new("is", "from", 3)] }, layout).Violations);

        Assert.Equal(["is", "from"], broken.Wording.Departments);
        Assert.Equal("\"IS\" is 1 from \"FROM\", but must be 3 apart.", broken.Wording.ToString(id => id.ToUpperInvariant()));
    }

    private static Problem With(Department press) => Plain with { Departments = [press, Store] };
}
