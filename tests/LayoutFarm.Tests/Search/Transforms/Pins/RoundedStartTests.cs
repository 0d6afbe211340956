using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Editor.Working;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Transforms.Pins;
using LayoutFarm.Tests.Editor.Support;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Transforms.Pins;

public class RoundedStartTests
{
    private const double Step = 0.25;

    private static readonly Problem Pair = new()
    {
        Site = new(7, 2),
        Departments = [new("a", 2), new("b", 2)],
        Flows = [new("a", "b", 1)],
    };

    private static readonly Dictionary<string, Problem> Kinds = new()
    {
        ["open"] = MadePlants.Unequal() with { Site = new(14, 10) },
        ["apart"] = MadePlants.Unequal() with { Site = new(16, 12), Apart = [new("d0", "d1", 3)] },
        ["running"] = MadePlants.Running(),
        ["aisles"] = Shop.Plant,
    };

    [Theory]
    [InlineData("open")]
    [InlineData("apart")]
    [InlineData("running")]
    [InlineData("aisles")]
    public void A_better_layout_that_is_not_round_never_comes_back(string kind)
    {
        Problem plant = Kinds[kind];
        var start = (RectangleLayout)Trial.Run(plant, "auto", evaluations: 50_000).Layout;

        (SearchResult result, string verdict) = Improve(plant, start, 30_000);

        Assert.Empty(result.Evaluation.Violations);
        Assert.StartsWith("The layout is now in steps of 0.25", verdict);
        Assert.All(((RectangleLayout)result.Layout).Departments, placed =>
            Assert.All([placed.X, placed.Y, placed.Width, placed.Height], length => Assert.Equal(0, length % Step)));
        Assert.StartsWith("Nothing better", Improve(plant, (RectangleLayout)result.Layout, 1).Verdict);
    }

    [Fact]
    public void The_given_layout_competes_once_rounded_and_a_pinned_department_stays_as_it_is()
    {
        RectangleLayout start = new([new("a", 0.1, 0, 1.1, 2), new("b", 1.2, 0, 1.1, 2)]);

        Assert.Equal([new("a", 0.1, 0, 1.1, 2), new Placement("b", 1.25, 0, 1, 2)],
            ((RectangleLayout)RoundedStart.Of(PinnedProblem.Of(Pair, start, [new("a")]) with { Snap = Step }, start))
                .Departments);
    }

    [Fact]
    public void The_editor_shows_the_rounded_draft_once_if_nothing_beats_it()
    {
        Problem plant = Pair with { Snap = Step };
        var draft = Draft.Of(plant, new RectangleLayout([new("a", 0.1, 0, 1, 2), new("b", 1.1, 0, 1, 2)]));
        Variant variant = new Variant('A').BeginningWith(draft);
        var job = SearchJob.Improving(variant, Trial.Task(plant, "auto"), TimeSpan.FromSeconds(1), 1, 1);
        RectangleLayout worse = new([new("a", 0, 0, 1, 2), new("b", 5, 0, 1, 2)]);

        Assert.Equal([0, 1], ((RectangleLayout)job.With(worse).Draft.Layout).Departments.Select(placed => placed.X));
        Assert.Null(job.With(worse));
    }

    [Fact]
    public void A_floor_too_full_to_round_has_no_result()
    {
        Problem full = Pair with { Site = new(2.2, 2), Departments = [new("a", 2.2), new("b", 2.2)] };

        (SearchResult result, string verdict) = Improve(full, new([new("a", 0, 0, 1.1, 2), new("b", 1.1, 0, 1.1, 2)]), 5000);

        Assert.False(result.Evaluation.Feasible);
        Assert.Contains("Snap to a finer step", verdict);
    }

    // As in solve, only the search's problem has the step.
    private static (SearchResult Result, string Verdict) Improve(Problem plant, RectangleLayout start, long evaluations)
    {
        SearchTask task = Trial.Task(PinnedProblem.Of(plant, start, []) with { Snap = Step }, "auto", evaluations: evaluations);
        var improvement = new Improvement(plant, start, task);
        return (improvement.Conclude(SearchResult.Of(task.Problem, Trial.Outcomes(task))), improvement.Verdict);
    }
}
