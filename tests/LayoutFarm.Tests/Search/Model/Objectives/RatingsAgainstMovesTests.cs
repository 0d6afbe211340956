using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Editor.Working;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Transforms.Pins;
using LayoutFarm.Tests.Core.Simulation;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Model.Objectives;

public class RatingsAgainstMovesTests
{
    private const long Evaluations = 20_000;

    private static readonly RectangleLayout Today = RowPlant.Layout("abcd");

    // Exchanging a and c saves no handling, and brings a next to d.
    private static readonly Problem Plant = RowPlant.Of("abcd").WithMoveCosts(30, 30, 30, 30) with
    {
        Flows = [new("a", "b", 100), new("b", "c", 100)],
        Closeness = [new("a", "d", Rating.OfLetter('I'))],
        Current = Today.Departments,
        Horizon = 8,
    };

    private static readonly Problem Idle = Plant.WithMoveCosts(0.1, 0.1, 0.1, 0.1) with { Flows = [] };

    private static readonly Dictionary<string, Problem> Kinds = new()
    {
        ["plain"] = Plant,
        ["no flows"] = Idle,
        ["rounded"] = Plant with { Snap = 0.5 },
        ["aisles"] = Idle with { Site = new(4, 2), Travel = new(1) },
    };

    [Theory]
    [InlineData("plain", "auto")]
    [InlineData("plain", "island-ga")]
    [InlineData("no flows", "auto")]
    [InlineData("no flows", "island-ga")]
    [InlineData("rounded", "auto")]
    [InlineData("aisles", "auto")]
    public void Ratings_buy_moves_that_save_nothing_only_when_weights_are_given(string kind, string method)
    {
        Assert.Equal(0, Trial.Run(Kinds[kind], method, "", Evaluations).Evaluation.MoveCost);
        Assert.NotEqual(0, Trial.Run(Kinds[kind], method, "weights=equal", Evaluations).Evaluation.MoveCost);
    }

    [Theory]
    [InlineData(1.87, 0)]
    [InlineData(1.88, 30)]
    public void A_rated_move_is_made_just_when_it_pays_back(double amount, double moveCost)
    {
        // Moving b into the gap saves two units of distance in each of eight periods.
        Problem plant = RowPlant.Of("ab").WithMoveCosts(1000, 30) with
        {
            Site = new(4, 1),
            Flows = [new("a", "b", amount)],
            Closeness = [new("a", "b", Rating.OfLetter('A'))],
            Current = [new("a", 0, 0, 1, 1), new("b", 3, 0, 1, 1)],
            Horizon = 8,
        };

        Assert.Equal(moveCost, Trial.Run(plant, "auto", "", Evaluations).Evaluation.MoveCost);
    }

    [Theory]
    [InlineData('A', 4)]
    [InlineData('X', 8)]
    public void Ratings_still_place_a_new_department_where_that_costs_nothing(char rating, double x)
    {
        Problem plant = Plant with
        {
            Site = new(9, 1),
            Departments = [.. Plant.Departments, new("e", 1) { MaxAspectRatio = 1 }],
            Closeness = [new("a", "e", Rating.OfLetter(rating))],
        };

        SearchResult result = Trial.Run(plant, "auto", "", Evaluations);

        Assert.Equal(0, result.Evaluation.MoveCost);
        Assert.Equal(x + 0.5, result.Layout.Centres(plant)[4].X, 0.01);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("weights=equal", true)]
    [InlineData("weights=1,3", true)]
    [InlineData("weights=1,0", false)]
    public void Improving_a_layout_judges_as_the_search_does(string settings, bool weighed)
    {
        SearchTask task = Trial.Task(PinnedProblem.Of(Plant, Today, []), "auto", settings);
        Variant variant = new Variant('A').BeginningWith(Draft.Of(Plant, Today));
        var edited = SearchJob.Improving(variant, Trial.Task(Plant, "island-ga", settings), TimeSpan.FromSeconds(1), 1, 1);

        Assert.Equal(weighed, WeightedObjective.WeighsCloseness(Plant, task.Settings));
        Assert.Equal(weighed, new Improvement(Plant, Today, task).Offer(RowPlant.Layout("cbad")));
        Assert.Equal(weighed, edited.With(RowPlant.Layout("cbad")) is not null);
    }

    [Fact]
    public void Ratings_are_weighed_as_ever_where_every_move_is_free() =>
        Assert.True(WeightedObjective.WeighsCloseness(Plant.WithMoveCosts(0, 0, 0, 0), MethodSettings.Defaults));

    [Fact]
    public void The_score_with_that_of_the_moves_rises_in_step_with_what_a_weighted_search_minimises()
    {
        var objective = WeightedObjective.For(Trial.Task(Plant, "auto", "weights=2,1"));
        var compiled = new Plant(Plant, objective.Prices);

        Assert.All(["cbad", "badc", "dcba"], order => Assert.Equal(
            objective.ScoreOfMoves(compiled.Objective(RowPlant.Layout(order)) - compiled.Objective(Today)),
            Score(RowPlant.Layout(order)) - Score(Today),
            1e-9));

        double Score(Layout layout) =>
            objective.Score(layout.Distances(Plant)) + objective.ScoreOfMoves(Evaluator.Evaluate(Plant, layout).MoveCost);
    }
}
