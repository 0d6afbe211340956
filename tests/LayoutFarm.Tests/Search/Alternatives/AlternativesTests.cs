using LayoutFarm.Search.Alternatives;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Alternatives;

public class AlternativesTests
{
    [Fact]
    public void Mirror_images_twins_and_idle_departments_make_no_difference()
    {
        // The twins b and c each serve a and d, and e has no flows.
        Problem row = MadePlants.WithAreas(new(5, 1), [1, 1, 1, 1, 1]) with
        {
            Departments = [.. "abcde".Select(id => new Department($"{id}", 1))],
            Flows = [new("a", "b", 3), new("a", "c", 3), new("b", "d", 1), new("d", "c", 1)],
        };
        var likeness = new Likeness(Plant.Of(row));

        Assert.All(["edcba", "acbde", "eabcd"], order => Assert.Equal(0, Likeness.Difference(Profile("abcde"), Profile(order))));

        // The distances 1, 2, 3, 1, 1, 2 become 1, 1, 2, 2, 1, 3.
        Assert.Equal(0.4, Likeness.Difference(Profile("abcde"), Profile("bacde")), 1e-12);
        Assert.Equal((2, 1), likeness.Shifts(Profile("abcde"), Profile("bacde")).Select(shift => (shift.From, shift.To)).First());

        double[] Profile(string order) =>
            likeness.Profile(new RectangleLayout(order.Select((id, x) => new Placement($"{id}", x, 0, 1, 1))));
    }

    [Fact]
    public void They_repeat_differ_from_each_other_and_begin_with_as_good_a_layout_as_auto_finds()
    {
        Problem problem = MadePlants.Unequal();
        var method = new AlternativesMethod(wanted: 4);
        var task = new SearchTask(problem, method, MethodSettings.Defaults, Budget.Evaluations(1_500_000), Seed: 1);
        var likeness = new Likeness(Plant.Of(problem));

        Layout[] found = [.. method.Choose(task, Trial.AssertRepeats(task).Outcomes()).Select(one => one.Layout)];

        double[] costs = [.. found.Select(layout => Evaluator.Evaluate(problem, layout).Cost)];
        Assert.Equal(costs.Order().Take(4), costs);
        Assert.InRange(costs[0], 0, 1.01 * Trial.Run(problem, "auto", evaluations: 500_000).Evaluation.Cost);
        Assert.InRange(costs[3], costs[0], 1.1 * costs[0]);
        Assert.All(found, one =>
            Assert.Single(found, other => Likeness.Difference(likeness.Profile(one), likeness.Profile(other)) < 0.15));
    }
}
