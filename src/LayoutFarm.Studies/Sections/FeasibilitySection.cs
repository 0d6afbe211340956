using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>How often each level found a feasible layout, and whether those rates differ.</summary>
internal static class FeasibilitySection
{
    public static Section? Of(Ranking ranking)
    {
        if (ranking.Evidence is not { Feasibility: { } tests } evidence)
        {
            return null;
        }

        (string solved, string unsolved) = Phrases.Outcomes(ranking);
        string units = $"{evidence.Units.Noun}s";
        string method = tests.Paired
            ? $"The sign test, or McNemar's, counts the {units} in which one level was {solved} more often than the other."
            : "Fisher's exact test compares the counts.";
        string reach = evidence.SharesAlpha
            ? $"A difference is significant below {Figure.Of(evidence.Alpha)}."
            : $"So few runs are {unsolved}, or so few were made, that no difference in these rates could be significant.";
        return new("feasibility", "Feasibility")
        {
            Paragraphs = [$"{method} {reach}"],
            Tables =
            [
                new TableBuilder<RankedLevel>(ranking.Levels)
                {
                    { "level", entry => entry.Name },
                    { "feasible", entry => entry.Level.Feasible },
                    { "infeasible", entry => entry.Level.Infeasible },
                    { "failed", entry => entry.Level.Failed },
                    { new("percentFeasible", $"{solved} %") { Decimals = 1 }, entry => 100 * entry.Level.SolvedRate },
                }.Build("feasibility", "Feasible runs"),
                new TableBuilder<PairTest>(evidence.FeasibilityTests(ranking.Levels[0].Level))
                {
                    { "a", pair => tests.Samples[pair.A].Name },
                    { "b", pair => tests.Samples[pair.B].Name },
                    {
                        new("moreOften", $"{solved} more often"),
                        pair => pair.Test.Direction == 0 ? null : tests.Samples[pair.Test.Direction > 0 ? pair.A : pair.B].Name
                    },
                    { Column.P("rawP", "p alone"), pair => pair.Test.P },
                    { Column.P(heading: "p (Holm)"), pair => pair.P },
                    { "significant", pair => evidence.SharesAlpha && pair.P < evidence.Alpha },
                }.Build("feasibilityTests", "Tests of the rates of feasibility", detail: !evidence.SharesAlpha),
            ],
        };
    }
}
