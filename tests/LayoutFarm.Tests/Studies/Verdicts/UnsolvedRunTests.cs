using LayoutFarm.Numerics;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Tests.Statistics.Support;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Verdicts;

public class UnsolvedRunTests
{
    private const int Designs = 1_000;

    [Fact, Long]
    public void Turning_runs_of_a_level_into_failures_never_improves_its_standing()
    {
        Trial[] trials = [.. Enumerable.Range(0, Designs).Select(Fail)];

        Assert.DoesNotContain(trials, trial => Place(trial.After) < Place(trial.Before));
        Assert.DoesNotContain(trials, trial => Wins(trial.After) && !Wins(trial.Before));

        // Among too few runs for a test of ranks, a failure can take away the evidence that a level is worse.
        Trial[] reprieved = [.. trials.Where(trial => Leads(trial.After) && !Leads(trial.Before))];
        Assert.DoesNotContain(reprieved, trial => trial.Replicates > 5);
        Assert.InRange(reprieved.Length, 0, Designs / 100);

        static int Place(Ranking ranking) => ranking.Levels.TakeWhile(entry => entry.Name != "A").Count();

        static bool Wins(Ranking ranking) => ranking.Leaders is [{ Name: "A" }];

        static bool Leads(Ranking ranking) => ranking.Leaders.Any(entry => entry.Name == "A");
    }

    [Theory]
    [InlineData(RunStatus.Failed)]
    [InlineData(RunStatus.Infeasible)]
    [InlineData(RunStatus.Feasible)]
    public void However_a_run_came_to_have_no_value_it_ranks_below_every_solution(object status)
    {
        Experiment whole = new Design(2, 16).Of((method, block) => 100 - 50 * method + block % 3);
        Experiment lacking = With(whole, run => run.Levels[0] == "B" && run.Block > 2, (RunStatus)status);

        Assert.Equal("B best, A worse", Ranking.Of(whole).Verdicts());
        Assert.Equal("A best, B worse", Ranking.Of(lacking).Verdicts());
    }

    [Fact]
    public void A_clear_winner_survives_one_crash_in_many() => Assert.Equal("B best, A worse", Ranking.Of(new Design(2, 30).Of(
        (method, block) => (method, block) == (1, 7) ? Design.Failed : 100 - 50 * method + Math.Sin(block * method))).Verdicts());

    [Fact]
    public void A_level_that_stands_first_only_because_its_rival_crashed_is_called_no_winner()
    {
        Experiment few = new Design(2, 6).Of((method, block) =>
            (method, block) == (1, 2) ? Design.Failed : 100 - 50 * method + Math.Sin(block * method));

        Assert.StartsWith("No winner is shown. A stands first only for having fewer", Findings.Of("runs", few, 1).Conclusion);
    }

    [Fact]
    public void A_setting_that_is_best_whenever_it_does_not_crash_wins_no_race()
    {
        Study race = LocalStudy.Read("problem: plant.json\nfactors: {islands: [1, 2]}\nadaptive: {rule: racing}");

        var findings = Findings.Of(LocalStudy.Run(race, (cell, run) =>
            cell.Index == 1 ? 100 + run.Replicate % 4 : run.Replicate % 5 < 3 ? double.NaN : 50 + run.Replicate % 3));

        Assert.Equal("islands=2 best, islands=1 worse", findings.Ranking.Verdicts());
        Assert.Contains("islands=2 is successful significantly more often than islands=1", findings.Conclusion);
    }

    [Fact]
    public void A_level_whose_rows_are_missing_on_some_problems_is_not_named_the_better()
    {
        var findings = Findings.Of("runs", new Design(2, 8, Strata: 5).Of((method, problem, block) =>
            method == 1 && problem > 2 ? Design.Absent : 100 - 9 * method + Math.Sin(block * (1 + method + problem))), seed: 1);

        Assert.Contains("A mixed", findings.Ranking.Verdicts());
        Assert.Contains("but lacks some of its problems, so neither is named the better.", findings.Conclusion);
    }

    /// <summary>A random design, before and after some runs of its level A fail.</summary>
    private static Trial Fail(int seed)
    {
        var rng = Rng.For(seed, "failures");
        int[] replicates = [3, 5, 8, 12, 25];
        var design = new Design(2 + rng.Below(2), replicates[rng.Below(5)], rng.Below(2) == 0, 1 + rng.Below(2) * rng.Below(6));
        double[] effects = Numbers.Of(design.Methods, _ => rng.Below(4));
        bool skewed = rng.Below(2) == 0;
        Experiment whole = design.Of((method, problem, _) =>
            (1 + problem) * (100 + effects[method] + (skewed ? Math.Exp(1.5 * rng.Normal()) : rng.Normal())));

        // Either its worst runs fail, which flatters its mean, or any do.
        Observation[] own = [.. whole.Runs.Where(run => run.Levels[0] == "A")];
        bool worstFirst = rng.Below(2) == 0;
        HashSet<Observation> failed = [.. own.OrderByDescending(run => worstFirst ? run.Value : rng.Unit())
            .Take(1 + rng.Below(2) * rng.Below(own.Length))];
        return new(seed, design.Replicates, Ranking.Of(whole), Ranking.Of(With(whole, failed.Contains, RunStatus.Failed)));
    }

    private static Experiment With(Experiment experiment, Func<Observation, bool> lost, RunStatus status) => new(
        experiment.Factors, [.. experiment.Runs.Select(run => lost(run) ? run with { Status = status, Value = null } : run)],
        experiment.Spec, experiment.Paired)
    {
        ProblemFactor = experiment.ProblemFactor,
    };

    private sealed record Trial(int Seed, int Replicates, Ranking Before, Ranking After)
    {
        public override string ToString() => $"Seed {Seed}: {Before.Verdicts()}; then {After.Verdicts()}";
    }
}
