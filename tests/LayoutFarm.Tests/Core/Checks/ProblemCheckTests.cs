using LayoutFarm.Checks;
using LayoutFarm.Errors;
using LayoutFarm.Problems;
using LayoutFarm.Tests.Formats.Fixtures;

namespace LayoutFarm.Tests.Core.Checks;

public class ProblemCheckTests
{
    private static readonly Department A = new("a", 4), B = new("b", 4);
    private static readonly Problem Pair = new() { Site = new(8, 3), Departments = [A, B] };
    private static readonly Rating Near = Rating.OfLetter('A');

    private static readonly (Problem Problem, string Path, string Cause)[] Faults =
    [
        (Pair with { Site = new(0, 3) }, "site.width", "more than 0"),
        (Pair with { Site = new(8, double.NaN) }, "site.height", "finite"),
        (Pair with { Site = new(8, 3) { Obstacles = [new(8, 0, 1, 1)] } }, "site.obstacles[0]", "outside the 8 x 3 site"),
        (Pair with { Site = new(8, 3) { Obstacles = [new(0, 0, 6, 3)] } }, "site", "has 6 clear of obstacles"),
        (Pair with { Departments = [] }, "departments", "at least one"),
        (Pair with { Departments = [.. Enumerable.Repeat(A, Limits.Departments + 1)] }, "departments", "the limit is 5,000"),
        (With(B with { Id = " " }), "departments[1].id", "empty"),
        (With(B with { MaxAspectRatio = 0.5 }), "departments[1].maxAspectRatio", "at least 1"),
        (With(B with { MoveCost = Quantity.Normal(1, -1) }), "departments[1].moveCost.sd", "at least 0"),
        (With(B with { MinSide = 3.5 }), "departments[1].minSide", "cannot fit"),
        (With(B with { Area = 16, MaxAspectRatio = 1.5 }), "departments[1].maxAspectRatio", "cannot fit"),
        (With(Department.Rigid("b", 1, 9)), "departments[1].width", "it is 1 x 9, but the site is 8 x 3"),
        (With(Department.Rigid("b", 1, 4) with { MaxAspectRatio = 2 }), "departments[1].maxAspectRatio", "aspect ratio of 4"),
        (With(B with { Fixed = new(7, 0, 2, 2) }), "departments[1].fixed", "reaches 1 beyond"),
        (With(B with { Fixed = new(0, 0, 1, 2) }), "departments[1].fixed", "an area of 2 but needs 4"),
        (With(B with { Fixed = new(0, 0, 7, 3) }), "site", "need an area of 25"),
        (Pair with { Departments = [A with { Fixed = new(0, 0, 2, 2) }, B with { Fixed = new(1, 1, 2, 2) }] },
            "departments[0].fixed", "overlaps \"b\""),
        (Pair with { Products = [new("p", 1, ["a"])] }, "products[0].route", "at least two"),
        (Pair with { Closeness = [new("a", "a", Near)] }, "closeness[0].b", "against itself"),
        (Pair with { Closeness = [new("a", "b", Near), new("b", "a", Near)] }, "closeness[1]", "rated twice"),
        (Pair with { Current = [new("a", 0, 0, 2, 2), new("a", 2, 0, 2, 2)] }, "current[1].id", "earlier"),
        (Sharing(Quantity.Normal(4, 1), Quantity.Normal(8, 1)), "flows[1].amount", "shares of one demand"),
        (Sharing(Quantity.Normal(4, 1), Quantity.Lognormal(4, 1)), "flows[1].amount", "shares of one demand"),
        (With(B with { MoveCost = Quantity.Lognormal(0, 1) }), "departments[1].moveCost.mean", "more than 0"),
        (Pair with { Horizon = 10, ChangeTime = Quantity.Lognormal(9, 5) }, "changeTime.sd", "at most 3."),
        (Pair with { Horizon = 10, ChangeTime = Quantity.Uniform(0, 10) }, "changeTime", "less than the horizon of 10"),
        (Pair with { Horizon = 10, Periods = [new([])] }, "horizon", "periods are its horizon"),
        (Pair with { Periods = [new([]), new([new("a", "c", 1)])] }, "periods[1].flows[0].to", "\"c\" is not a department"),
        (Pair with { LocationDistances = [[0, 1], [1]] }, "locationDistances[1]", "needs 2 distances"),
    ];

    public static TheoryData<int> FaultNumbers => [.. Enumerable.Range(0, Faults.Length)];

    [Theory]
    [MemberData(nameof(FaultNumbers))]
    public void A_fault_is_found_under_its_key(int number)
    {
        ProblemFault fault = ProblemCheck.FirstFault(Faults[number].Problem);

        Assert.Equal(Faults[number].Path, fault?.Path);
        Assert.Contains(Faults[number].Cause, fault.Cause);
    }

    [Fact]
    public void What_only_looks_wrong_passes() => Assert.All(
        [
            With(Department.Rigid("b", 1, 8)),
            Pair with { Site = new(0.3, 1), Departments = [A with { Area = 0.1 }, B with { Area = 0.2 }] },
            Pair with { Site = new(8, 3) { Obstacles = [new(-1, -1, 6, 9), new(0, 0, 5, 3)] } },
            Pair with { Current = [new("gone", 20, 0, 2, 2)] },
            Pair with { Closeness = [new("a", "b", Near), new("b", "a", Near) { Chart = "noise" }] },
        ],
        problem => Assert.Null(ProblemCheck.FirstFault(problem)));

    [Fact]
    public void An_objection_names_each_feature_that_is_used_and_not_supported()
    {
        Assert.Null(Pair.Unsupported(Features.None));
        Assert.Equal(
            "it does not support obstacles, rigid departments or a current layout",
            Fixture.Plant.Unsupported(Features.Fixed | Features.Closeness));
    }

    private static Problem Sharing(params Quantity[] amounts) =>
        Pair with { Flows = [.. amounts.Select(amount => new Flow("a", "b", amount) { Draw = "x" })] };

    private static Problem With(Department second) => Pair with { Departments = [A, second] };
}
