using LayoutFarm.Studies.Adaptive;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>The rounds of a hybrid loop, and its winner.</summary>
internal static class HybridSection
{
    public static Section? Of(StudyResults results)
    {
        HybridRound[] rounds = [.. results.Rounds.OfType<HybridRound>().Where(round => round.Before is not null)];
        if (rounds.Length == 0)
        {
            return null;
        }

        HybridRound last = rounds[^1];
        Entrant[] designs = [.. rounds.SelectMany((round, i) => Entrants(round.Before!, i + 1))];
        Cell? winner = last.Fresh is null ? null : last.Before!.Ranked[0].Cell;
        FindingsTable[] score = winner is null ? [] : [Score(HybridSchedule.K(winner), last.Fresh!)];
        IEnumerable<Chart> drawing = results.Best.Where(best => best.Run.Cell.Index == winner?.Index)
            .Select(best => new LayoutChart("hybrid-winner", $"The best layout, designed for k = {best.Run.Cell.Label}.", best));
        return new Section("hybrid", "Hybrid loop")
        {
            Conclusion = last.Fresh is { } fresh
                ? $"After {Figure.Count(rounds.Length, "round")}, the loop's best layout has a mean cost of "
                    + $"{Figure.Of(fresh.Mean)} and a CVaR95 of {Figure.Of(fresh.Cvar95)} on fresh draws. "
                    + Phrases.Sentences(
                        $"It came from a search with k = {winner!.Label}.", Rivals(last.Before!, results.Study.Analysis.Alpha),
                        last.Reason, OfK(results))
                : null,
            Paragraphs =
            [
                "Each k designs a layout for flows of mean + k × sd. All layouts are simulated on the same draws, and the "
                    + "ANOVA and Tukey's test block on the draw. The mean of the best two k then replaces the worst.",
                "Expected cost is linear in the flows, so another k beats 0 only where the search for 0 fell short. To guard "
                    + "against bad outcomes, minimise risk with the settings lambda or cvarWeight.",
            ],
            Charts = [Means(designs), .. drawing],
            Tables = [Decisions(rounds, results.Study.Analysis.Alpha), Layouts(designs), .. score],
        };
    }

    // Draws of the flows tell layouts apart, however slightly they differ. Only other searches are evidence about k.
    private static string OfK(StudyResults results)
    {
        Experiment experiment = StudyExperiment.Of(results);
        var ranking = Ranking.Of(experiment);
        return ranking.Matchups.Any(matchup => matchup.FirstWins)
            ? $"By the searches' replicates: {Conclusion.Of(experiment, ranking)}"
            : "That compares layouts. The searches' replicates show no value of k to be better than another.";
    }

    // The loop must pick one layout, whether or not a test sets it apart.
    private static string? Rivals(HybridTrial trial, double alpha)
    {
        string[] tied = [.. Entrants(trial, 0).Where(entrant => entrant.TukeyP >= alpha).Select(entrant => Figure.Of(entrant.K))];
        return tied is [] ? null
            : $"It cannot be told from the layout for k = {Figure.List(tied, "or")} (Tukey's test).";
    }

    private static XyChart Means(Entrant[] designs) => new("hybrid-means", "The best layout for each k", "k", "mean cost",
    [
        .. designs.DistinctBy(row => row.K).GroupBy(row => row.Round == 1 ? "first round" : "added later").Select(group =>
            new ChartSeries(group.Key, [.. group.Select(row => new ChartPoint(row.K, row.Sample.Mean))])),
    ]);

    private static FindingsTable Decisions(HybridRound[] rounds, double alpha) => new TableBuilder<HybridRound>(rounds)
    {
        { "round", round => Array.IndexOf(rounds, round) + 1 },
        { new("f", "F"), round => round.Before!.Comparison?.Anova?.Statistic },
        { new("p", "p", IsPValue: true), round => round.Before!.Comparison?.Anova?.P },
        {
            new("significantPairs", "pairs that differ"),
            round => round.Before!.Comparison?.Pairs.Count(pair => pair.TukeyP < alpha)
        },
        { "decision", round => round.Reason },
    }.Build("hybridRounds", "The test and decision of each round");

    private static FindingsTable Layouts(Entrant[] designs) => new TableBuilder<Entrant>(designs)
    {
        { "round", row => row.Round },
        { new("k", "layout for k"), row => row.K },
        { "mean", row => row.Sample.Mean },
        { "sd", row => row.Sample.Sd },
        { "cvar95", row => row.Sample.Cvar95 },
        { new("tukeyP", "Tukey p against the best layout", IsPValue: true), row => row.TukeyP },
    }.Build("hybridLayouts", "The layouts of each round, best first");

    private static FindingsTable Score(double k, CostSample fresh) => new(
        "hybridWinner", "The best layout on fresh draws", ["k", "samples", .. SimulationResponses.Names],
        [[k, fresh.Samples, .. SimulationResponses.Of(fresh).Select(response => response.Value)]]);

    private static IEnumerable<Entrant> Entrants(HybridTrial trial, int round) => trial.Comparison is { } comparison
        ? trial.Ranked.Select((design, rank) => new Entrant(
            round, HybridSchedule.K(design.Cell), comparison.Samples[design.Position],
            rank == 0 ? null : comparison.Pair(design.Position, trial.Ranked[0].Position).TukeyP))
        : [];

    private sealed record Entrant(int Round, double K, CostSample Sample, double? TukeyP);
}
