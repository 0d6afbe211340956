using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Tests.Statistics.Support;
using LayoutFarm.Tests.Studies.Support;
using static LayoutFarm.Tests.Statistics.Support.Numbers;
using static LayoutFarm.Tests.Studies.Support.Design;

namespace LayoutFarm.Tests.Studies.Verdicts;

public class RankingTests
{
    [Theory]
    [InlineData(false, 12, "Anova")]
    [InlineData(true, 30, "Ranks")]
    [InlineData(true, 6, "TTests")]
    public void A_clear_winner_is_found_by_the_tests_that_suit_the_data(bool skewed, int replicates, string basis)
    {
        var rng = new Rng(5);
        Experiment experiment = new Design(5, replicates).Of((method, block) =>
            (method == 3 ? 0 : 100) + rng.Normal() + (skewed && method == 0 && block % 5 == 0 ? 40 : 0));

        var ranking = Ranking.Of(experiment);

        Assert.Equal(basis, ranking.Comparison.Basis.ToString());
        Assert.Equal(["D"], ranking.Leaders.Select(entry => entry.Name));
        Assert.DoesNotContain(
            Ranking.Of(new(experiment.Factors, experiment.Runs, new() { Goal = Goal.Max }, Paired: true)).Leaders,
            entry => entry.Name == "D");
    }

    [Theory]
    [InlineData(true, "A best, B worse")]
    [InlineData(false, "A best, B tied")]
    public void Pairing_shows_a_difference_that_the_blocks_would_hide(bool paired, string verdicts) => Assert.Equal(
        verdicts, Verdicts(new Design(2, 10, paired).Of((method, block) => 50 * block + method * (3 + Math.Sin(block)))));

    [Theory]
    [InlineData("problem")]
    [InlineData("site")]
    public void A_level_gains_nothing_from_missing_the_hard_blocks_of_some_strata(string stratum)
    {
        Experiment experiment = new Design(2, 30, Strata: 4, Stratum: stratum).Of((method, place, block) =>
            method == 1 && place > 0 && block >= 6 ? Absent : 100 + method + 3 * block + Math.Sin(block * (method + place)) / 5);

        Ranking ranking = stratum == "site" ? new Ranker(experiment, [0]).Rank(experiment.Scaled) : Ranking.Of(experiment);

        Assert.Equal("A best, B worse", ranking.Verdicts());
        Assert.InRange(ranking.Levels[1].Margin.Value, 0.9, 1.1);
        Assert.Matches("Where both ran, that of B is .* higher", Conclusion.Of(experiment, ranking));
        Assert.All(ranking.Conditions, problem => Assert.Equal("A", problem.Ranking.Levels[0].Name));
        Assert.True(ranking.OverProblems is null || new ProblemTally(ranking).Firsts(ranking.Levels[0].Level) == (4, 0));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_level_that_ran_on_one_problem_takes_no_runs_from_the_others(bool paired)
    {
        var ranking = Ranking.Of(new Design(3, 12, paired, Strata: 5).Of((method, problem, block) =>
            method == 2 && problem > 0 ? Absent : 100 + method * problem + Math.Sin(block * (method + problem + 1))));

        Assert.Equal(Verdict.Worse, ranking.Between(Named("A"), Named("B")).Verdict);
        Assert.Null(ranking.Between(Named("A"), Named("C")).Deciding);

        Level Named(string name) => ranking.Levels.Single(entry => entry.Name == name).Level;
    }

    [Fact]
    public void The_settings_of_one_replicate_are_no_replicates()
    {
        Experiment experiment = new Design(2, 1, Strata: 12, Stratum: "site").Of((method, site, _) => 100 + method + site / 11);

        Assert.Equal("A best, B untested", new Ranker(experiment, [0]).Rank(experiment.Scaled).Verdicts());
    }

    [Fact]
    public void Equal_results_that_never_vary_tie_whichever_blocks_they_lack() => Assert.Equal(
        "A best, B tied, C worse",
        Verdicts(new Design(3, 6).Of((method, block) => block == method ? Absent : method == 2 ? 99 : 96)));

    [Fact]
    public void Levels_without_a_block_in_common_are_not_said_to_have_too_few_runs() => Assert.Contains(
        "do not pair them by replicate",
        Words(new Design(2, 10).Of((method, block) => block / 5 == method ? 100 + block : Absent)));

    [Fact]
    public void A_level_gains_nothing_from_missing_the_hard_blocks() => Assert.Equal("A best, B worse, C worse", Verdicts(
        new Design(3, 12).Of((method, block) =>
            method == 1 && block >= 8 ? Absent : 100 * block + 5 * method + Math.Sin(block * (method + 2)))));

    [Fact]
    public void Two_levels_that_never_vary_are_told_apart_beside_one_that_does() => Assert.Equal(
        "A best, B worse, C worse",
        Verdicts(new Design(3, 6).Of((method, block) => 10 * method + (method == 2 ? block % 4 : 0))));

    [Fact]
    public void With_many_levels_only_pairs_with_the_best_are_tested_but_all_are_corrected_for()
    {
        var rng = new Rng(6);

        IReadOnlyList<PairTest> tests =
            Ranking.Of(new Design(40, 8).Of((method, _) => method + rng.Normal())).Comparison.PairsWith(0).TTests;

        Assert.Equal(39, tests.Count);
        Near(780 * tests.Min(pair => pair.Test.P), tests.Min(pair => pair.P));
    }

    // A wins 26 of 50 blocks by a hair, and loses 24 by far. With more levels, the others lie well behind both.
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(32)]
    public void The_winner_is_the_level_that_the_test_favours_not_the_one_that_wins_more_blocks(int methods)
    {
        int blocks = methods > 3 ? 200 : 50;
        Experiment experiment = (new Design(methods, blocks) { Spec = new() { Lead = Lead.Ranks } }).Of((method, block) =>
            500 + 3 * block + method switch
            {
                0 => block < 0.52 * blocks ? -1 - block % 3 : 70 + block,
                1 => 0,
                _ => 900 + method,
            });

        var ranking = Ranking.Of(experiment);

        Assert.StartsWith("B best, A worse", ranking.Verdicts());
        Assert.True(ranking.Evidence.MeanRank(ranking.Levels[1].Level) < ranking.Evidence.MeanRank(ranking.Levels[0].Level));
    }

    [Fact]
    public void A_winner_by_ranks_with_the_higher_mean_is_said_to_be_one() => Assert.EndsWith(
        "The test goes by ranks, and by the mean alone B would be ahead.",
        Words(new Design(2, 30).Of((method, block) => method == 1 ? 110 + block : block == 0 ? 9_000 : 100 + block % 7 + block)));

    [Fact]
    public void Where_the_tests_go_round_in_a_circle_no_level_is_called_the_best()
    {
        // Efron's dice: each beats the next two times in three.
        double[][] dice = [[4, 4, 4, 4, 0, 0], [3, 3, 3, 3, 3, 3], [6, 6, 2, 2, 2, 2], [5, 5, 5, 1, 1, 1], [8, 8, 8, 8, 8, 9]];
        Experiment experiment = new Design(5, 120, Paired: false).Of((method, run) => dice[method][run % 6]);

        Assert.Contains(Ranking.Of(experiment).Levels, entry => entry.Verdict == Verdict.Mixed);
        Assert.Contains("No level is unbeaten", Words(experiment));
        Assert.DoesNotContain("is best", Words(experiment));
    }

    [Theory]
    [InlineData(true, "Auto", "McNemar's test on 16 replicates, p = 2.44e-4")]
    [InlineData(true, "Anova", "McNemar's test on 16 replicates, p = 2.44e-4")]
    [InlineData(false, "Auto", "Fisher's exact test on 32 runs, p = 3.22e-6")]
    public void A_level_that_is_seldom_feasible_does_not_win_on_its_few_good_runs(bool paired, string lead, string test)
    {
        Experiment experiment = (new Design(2, 16, paired) { Spec = new() { Lead = Enum.Parse<Lead>(lead) } })
            .Of((method, block) => method == 1 ? 100 + block % 3 : block < 3 ? 5 + block % 2 : Infeasible);

        Assert.Equal("B best, A worse", Verdicts(experiment));
        Assert.Contains(
            $"B is feasible significantly more often than A: in 16 of 16 runs, against 3 of 16 runs ({test}", Words(experiment));
    }

    [Fact]
    public void With_too_few_runs_to_weigh_an_infeasible_one_the_cheaper_level_does_not_win()
    {
        Experiment experiment = new Design(2, 5).Of((method, block) =>
            (method, block) == (0, 4) ? Infeasible : 100 + 400 * method + block * block % (3 + method));

        Assert.Equal("B best, A mixed", Verdicts(experiment));
        Assert.EndsWith(
            "in 5 of 5 runs, against 4 of 5 runs, and the runs are too few to weigh one against the other.", Words(experiment));
    }

    [Theory]
    [InlineData(12, "A best, B worse, C worse", "A is feasible significantly more often than C")]
    [InlineData(4, "A best, B worse, C unranked", "C found no feasible layout, but the runs are too few")]
    public void A_level_that_is_never_feasible_is_worse_only_if_a_test_says_so(int replicates, string verdicts, string words)
    {
        Experiment experiment = new Design(3, replicates).Of((method, block) =>
            method == 2 ? Infeasible : 50 * method + Math.Sin(block * (method + 2)));

        Assert.Equal(verdicts, Verdicts(experiment));
        Assert.Contains(words, Words(experiment));
        Assert.DoesNotContain("each of the other", Words(experiment));
    }

    [Theory]
    [InlineData(Infeasible, 1, "A best, B worse, C worse")]
    [InlineData(Absent, 12, "A best, B worse, C worse")]
    [InlineData(Infeasible, 12, "A best, B mixed, C mixed")]
    public void No_level_vanishes_for_a_lost_run_in_every_replicate(double lost, int runs, string verdicts)
    {
        var rng = new Rng(3);
        Experiment experiment = new Design(3, 12, Strata: 12).Of((method, problem, block) =>
            method == 0 && problem == block && block < runs ? lost : (1 + problem) * (200 + 40 * method + rng.Normal()));

        Assert.Equal(verdicts, Verdicts(experiment));
        Assert.Contains("A has the lowest mean cost on all 12 problems.", Words(experiment));
        Assert.Equal(verdicts.Contains("mixed"), Words(experiment).Contains("But it is feasible less often: in 132 of 144 runs"));
    }

    [Fact]
    public void A_mean_gap_that_comes_from_one_problem_does_not_make_a_winner()
    {
        var rng = new Rng(4);
        Experiment experiment = new Design(2, 8, Strata: 7).Of((method, problem, _) =>
            (problem == 2 ? 1_000 + 900 * method : 1_000 - (30 + problem) * method) + rng.Normal());

        Assert.Equal("B best, A mixed", Verdicts(experiment));
        Assert.All(
            ["Which is better depends on the problem.", "B is significantly better than A on 6 of 7 problems, but worse on s3.",
                "The lower mean gap of A comes from s3 alone."],
            part => Assert.Contains(part, Words(experiment)));
    }

    [Fact]
    public void The_test_over_many_problems_settles_a_pair_and_the_exception_is_named()
    {
        var rng = new Rng(4);
        Experiment experiment = new Design(2, 6, Strata: 20).Of((method, problem, _) =>
            (problem == 0 ? 1_000 + 900 * method : 1_000 - (30 + problem) * method) + rng.Normal());

        Assert.Equal("B best, A worse", Verdicts(experiment));
        Assert.Contains("Wilcoxon signed-rank test on 20 problems", Words(experiment));
        Assert.Contains("But on s1 it is significantly worse than A.", Words(experiment));
    }

    [Theory]
    [InlineData(true, 2, 5, "It takes at least 6 replicates in which they differ.")]
    [InlineData(true, 4, 6, "It takes at least 8 replicates in which they differ.")]
    [InlineData(false, 2, 3, "It takes at least 4 runs of each, without ties.")]
    public void When_no_data_could_reach_alpha_it_says_how_many_replicates_would(bool paired, int methods, int runs, string need)
    {
        var design = new Design(methods, runs, paired) { Spec = new() { Lead = Lead.Ranks } };
        int enough = int.Parse(need.Split(' ')[4], System.Globalization.CultureInfo.InvariantCulture);

        Assert.Contains("No result could have told A from", Words(design.Of(Cost)));
        Assert.EndsWith(need, Words(design.Of(Cost)));
        Assert.Contains("B untested", Verdicts((design with { Replicates = enough - 1 }).Of(Cost)));
        Assert.Contains(", the lowest p for so few)", Words((design with { Replicates = enough }).Of(Cost)));

        static double Cost(int method, int block) => 100 + 200 * method + block * (method + 1);
    }

    [Fact]
    public void Blocks_in_which_all_levels_tie_do_not_count_towards_the_reach_of_a_rank_test()
    {
        var ranking = Ranking.Of(new Design(6, 10).Of((method, block) => 50 + (block < 2 ? 0 : method * (80 + block % 4))));

        Assert.Equal(VerdictBasis.TTests, ranking.Comparison.Basis);
        Assert.Single(ranking.Leaders);
    }

    [Fact]
    public void A_tie_comes_with_the_interval_of_the_difference()
    {
        // The differences are 3, -1, 3, -1: their mean is 1, its standard error 2 / √3, and t(0.975, 3) = 3.182446.
        Experiment experiment = new Design(2, 4).Of((method, block) => 97 + 2 * block + method * (block % 2 == 0 ? 3 : -1));

        Near(1 + 3.182446 * 2 / Math.Sqrt(3), Ranking.Of(experiment).Levels[1].Matchup.Overall.Difference.Value?.High);
        Assert.EndsWith("may be anywhere from 2.67% lower to 4.67% higher (95% interval).", Words(experiment));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e6)]
    public void Means_that_differ_only_by_rounding_are_equal(double offset)
    {
        // In every block, both methods' three results have the same sum as decimals, but not as doubles.
        int[][] tenths = [[1, 2, 3], [0, 0, 6]];
        Experiment experiment = new Design(2, 30, Strata: 3, Stratum: "site")
            .Of((method, site, block) => (double)((decimal)offset + (tenths[method][site] + 7 * block * block) / 10m));

        Ranking byMethod = new Ranker(experiment, [0]).Rank(experiment.Scaled);

        Assert.Equal(byMethod.Comparison.Samples[0].Values, byMethod.Comparison.Samples[1].Values);
        Assert.Equal(2, byMethod.Leaders.Count);
    }

    // NIST's SmLs07, 08 and 09, made by their rule, with their certified F.
    [Theory]
    [InlineData(21, 21)]
    [InlineData(201, 201)]
    [InlineData(2001, 2001)]
    public void True_differences_on_an_offset_of_1e12_are_kept(int replicates, double f)
    {
        Experiment experiment = new Design(9, replicates, Paired: false).Of((group, run) =>
            (double)(1e12m + (group == 0 ? 0.4m : group % 2 == 1 ? 0.3m : 0.5m) + (run == 0 ? 0 : run % 2 == 1 ? -0.1m : 0.1m)));

        var ranking = Ranking.Of(experiment);

        Near(f, ranking.Comparison.AnovaTest.Statistic, 1e-10);
        Near(f, new Factorial(experiment, ranking).Anova.Terms[0].Test.Statistic, 1e-10);
        Assert.Equal(["B", "D", "F", "H"], ranking.Leaders.Select(entry => entry.Name).Except(["A"]));
    }

    private static string Verdicts(Experiment experiment) => Ranking.Of(experiment).Verdicts();

    private static string Words(Experiment experiment) => Conclusion.Of(experiment, Ranking.Of(experiment));
}
