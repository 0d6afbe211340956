using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Tests.Core.Simulation;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Studies.Runs;

public class RecipeTests
{
    private static readonly Problem Plant = RowPlant.Of("abc") with { Flows = [new("a", "b", 5)] };

    private static readonly Problem Rated = Plant with
    {
        Closeness = [new("a", "c", Rating.OfLetter('A'))],
        Current = RowPlant.Layout("abc").Departments,
    };

    private static readonly Dictionary<string, Problem> Kinds = new()
    {
        ["narrow"] = Plant with { Flows = [new("a", "b", Quantity.Normal(60, 10))] },
        ["narrower"] = Plant with { Flows = [new("a", "b", Quantity.Normal(80, 10))] },
        ["wide"] = Plant with { Flows = [new("a", "b", Quantity.Normal(59, 10))] },
        ["late"] = Plant with { Horizon = 10, ChangeTime = Quantity.Normal(9, 1) },
        ["wide move"] = Plant.WithMoveCosts(Quantity.Normal(5, 5), 0, 0) with { Current = Rated.Current },
        ["no move"] = Plant.WithMoveCosts(Quantity.Normal(5, 5), 0, 0),
        ["free moves"] = Rated,
        ["paid moves"] = Rated.WithMoveCosts(0, 7, 0),
    };

    // The revisions are those of 7b40b98. Every route of auto has changed since.
    [Theory]
    [InlineData("narrow", "tabu", 2, "", 100, true)]
    [InlineData("narrow", "auto", 110, "", 100, false)]
    [InlineData("wide", "tabu", 2, "", 100, false)]
    [InlineData("wide", "anneal", 1, "k=1", 0, true)]
    [InlineData("wide", "anneal", 1, "lambda=1", 0, false)]
    [InlineData("narrow", "anneal", 1, "lambda=1", 100, false)]
    [InlineData("narrower", "anneal", 1, "lambda=1", 100, true)]
    [InlineData("late", "tabu", 2, "", 100, false)]
    [InlineData("wide move", "island-ga", 2, "", 100, false)]
    [InlineData("no move", "island-ga", 2, "", 100, true)]
    [InlineData("free moves", "island-ga", 2, "", 0, true)]
    [InlineData("paid moves", "island-ga", 2, "", 0, false)]
    [InlineData("paid moves", "island-ga", 2, "weights=1,1", 0, true)]
    public void A_released_run_is_reused_just_when_its_figures_would_be_the_same(
        string kind, string method, int revision, string settings, int samples, bool reused)
    {
        Recipe now = Of(kind, method, settings, samples);
        var stored = new Recipe(now.Problem, now.Method, now.Settings, now.Budget, samples) { Revision = revision };

        Assert.False(now.IsOutdated);
        Assert.Equal(reused, !stored.IsOutdated);
        Assert.Equal(reused, now.Equivalents().Any(one => one.Key == stored.Key));
    }

    [Theory]
    [InlineData("free moves", true)]
    [InlineData("paid moves", false)]
    public void The_default_weights_name_another_run_only_where_giving_them_matters(string kind, bool same)
    {
        Recipe given = Of(kind, "auto", "weights=equal", samples: 0);

        Assert.Equal(same, given.Key == Of(kind, "auto", "", samples: 0).Key);
        Assert.Equal(given.Key, given.With(MethodSettings.Parse(given.Method, given.DecidingSettings, "")).Key);
    }

    private static Recipe Of(string kind, string method, string settings, int samples)
    {
        SearchTask task = Trial.Task(Kinds[kind], method, settings, evaluations: 1000);
        return new(ProblemFile.Pack(task.Problem), task.Method, task.Settings, task.Budget, samples);
    }
}
