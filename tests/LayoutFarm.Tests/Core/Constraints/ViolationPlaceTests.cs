namespace LayoutFarm.Tests.Core.Constraints;

public class ViolationPlaceTests
{
    private static readonly Problem Plant = new()
    {
        Site = new(30, 20) { Obstacles = [new(10, 0, 2, 2)] },
        Departments = [new("a", 16) { Clearance = 1, Within = new(-9, -9, 35, 40) }, new("b", 16), new("c", 4)],
        Apart = [new("a", "c", 3)],
    };

    [Theory]
    [InlineData(-1, 5, "site", -1, 5, 1, 4)]
    [InlineData(7, 1, "obstacle", 10, 1, 1, 1)]
    [InlineData(13, 8, "overlap", 15, 10, 2, 2)]
    [InlineData(10.5, 10, "clearance", 15, 10, 0.5, 4)]
    [InlineData(23, 2, "within", 26, 2, 1, 4)]
    [InlineData(4, 15, "apart", 2, 18, 2, 1)]
    public void A_broken_rule_knows_its_floor(
        double x, double y, string rule, double left, double low, double width, double height)
    {
        var layout = new RectangleLayout([new("a", x, y, 4, 4), new("b", 15, 10, 4, 4), new("c", 0, 18, 2, 2)]);

        Violation broken = Evaluator.Evaluate(Plant, layout).Violations.Single(one => one.Constraint == rule);

        Assert.Equal([new(left, low, width, height)], broken.Places);
        Assert.Contains(new(broken.Department, rule, broken.Message), new HashSet<Violation> { broken });
    }
}
