using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Adaptive;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Tests.Core.Simulation;

namespace LayoutFarm.Tests.Studies.Adaptive;

public class HybridScheduleTests
{
    // The orders abc, bac and acb have mean costs of 22, 26 and 28.
    private static readonly Problem Plant = RowPlant.Of("abc") with
    {
        Flows = [new("a", "b", Quantity.Uniform(6, 12)), new("b", "c", Quantity.Uniform(4, 10)), new("a", "c", 3)],
    };

    [Fact]
    public void The_mean_of_the_best_two_replaces_the_worst_until_nothing_differs()
    {
        Round[] rounds = Play(10, k => k <= 0 ? "abc" : k == 1 ? "acb" : "bac");

        Assert.Equal(
        [
            "Designs for k = -1, 0, 1, 1.5, 2.",
            "k = -0.5 replaces k = 1.",
            "k = -0.25 replaces k = 2.",
            "k = -0.125 replaces k = 1.5.",
            "The loop stops because no difference is significant.",
        ], rounds.Select(round => round.Reason));
        Assert.Equal([0, 1, 2, 3, 4, 5, 6, 7], rounds.SelectMany(round => round.Ranges).Select(range => range.Cell.Index));
    }

    [Fact]
    public void The_winner_is_scored_on_other_draws_than_chose_it()
    {
        var verdict = (HybridRound)Play(1, k => k == 1.5 ? "abc" : "bac")[^1];

        HybridDesign winner = verdict.Before.Ranked[0];
        Assert.Equal(("1.5", "The loop stops because it reached its limit of 1 round."), (winner.Cell.Label, verdict.Reason));
        Assert.Equal(22, verdict.Fresh.Mean, 0.1);
        Assert.NotEqual(verdict.Before.Comparison.Samples[winner.Position].Mean, verdict.Fresh.Mean);
    }

    [Fact]
    public void No_k_is_tried_twice()
    {
        Round[] rounds = Play(10, k => k is 0 or 1 ? "abc" : "bac");

        string[] tried = [.. rounds.SelectMany(round => round.Ranges).Select(range => range.Cell.Label)];
        Assert.Equal(["0.5", "0.25"], tried[5..7]);
        Assert.Distinct(tried);
    }

    [Fact]
    public void A_k_without_a_feasible_layout_goes_first_and_none_at_all_ends_the_loop()
    {
        Assert.Equal("k = -0.5 replaces k = 1.5.", Play(10, k => k <= 0 ? "abc" : k == 1.5 ? null : "bac")[1].Reason);

        var verdict = (HybridRound)Play(10, _ => null)[^1];
        Assert.Contains("fewer than two", verdict.Reason);
        Assert.Null(verdict.Fresh);
    }

    private static Round[] Play(int mostRounds, Func<double, string?> order)
    {
        var method = MethodCatalog.Find("auto", "");
        var recipe = new Recipe(new PackedProblem(Plant, []), method, MethodSettings.Defaults, Budget.Evaluations(1), 10_000);
        Study study = new() { Name = "loop", Seed = 1, Replicates = 2, Factors = [], Cells = [new(0, [], Plant, recipe)] };
        study = new HybridSchedule(mostRounds).Start(study, HybridSchedule.DefaultKs);
        var stored = new StoredLayouts();
        List<Round> rounds = [];
        while (study.Schedule.Next(study, rounds, stored) is { } round)
        {
            rounds.Add(round);
            foreach ((Cell cell, int replicate) in round.Runs())
            {
                stored[study.Run(cell, replicate).Key] =
                    order(HybridSchedule.K(cell)) is { } letters ? Shrunk(letters, HybridSchedule.K(cell)) : null;
            }
        }

        Assert.InRange(rounds.Sum(round => round.RunCount), 1, study.Schedule.MostRuns(study));
        return [.. rounds];
    }

    // The further k is from 0, the cheaper its layout, by far too little to count.
    private static RectangleLayout Shrunk(string letters, double k) =>
        new(RowPlant.Layout(letters).Departments.Select(placed => placed with { X = placed.X * (1 - 1e-7 * Math.Abs(k)) }));

    private sealed class StoredLayouts : Dictionary<RunKey, Layout?>, IStoredRuns
    {
        public RunResult Result(RunKey run) => this[run] is { } layout
            ? new(RunStatus.Feasible, 1, [new(Response.Cost, Evaluator.Evaluate(Plant, layout).Cost)], [], null)
            : RunResult.Failed("No layout.");

        public RunTiming Timing(RunKey run) => new("test", default, 1);

        public Layout? Layout(RunKey run) => this[run];
    }
}
