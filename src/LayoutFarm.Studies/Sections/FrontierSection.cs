using LayoutFarm.Search.Model.Risk;
using LayoutFarm.Search.Pareto;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>What each cell pays in mean cost for its risk, in a study that varies the weight of risk.</summary>
internal static class FrontierSection
{
    public static Section? Of(StudyResults results)
    {
        if (!results.Study.Factors.Any(WeighsRisk))
        {
            return null;
        }

        Outcome[] cells = [.. results.Runs.Where(run => run.Result["mean"] is not null).GroupBy(run => run.Cell).Select(runs =>
            new Outcome(Phrases.Name(results.Study, runs.Key), runs.Key.Recipe.Problem.Digest,
                Average(runs, "mean"), Average(runs, "sd"), Average(runs, "cvar95")))];
        if (cells.Length == 0)
        {
            return null;
        }

        Outcome[][] bySd = Frontiers(cells, cell => cell.Sd), byCvar = Frontiers(cells, cell => cell.Cvar95);
        return new Section("frontier", "Mean against risk")
        {
            Conclusion = results.Study.Factors.All(WeighsRisk)
                ? Trade(cells.MinBy(cell => (float)cell.Mean)!, cells.MinBy(cell => (float)cell.Cvar95)!)
                : null,
            Paragraphs = ["Each point is a cell's simulated figures, averaged over its replicates. A cell is on the frontier "
                + "when no other cell of its problem is as low in both mean and risk, and lower in one."],
            Charts = [Chart("sd", cells, bySd, cell => cell.Sd), Chart("cvar95", cells, byCvar, cell => cell.Cvar95)],
            Tables =
            [
                new TableBuilder<Outcome>(cells)
                {
                    { "cell", cell => cell.Name },
                    { "mean", cell => cell.Mean },
                    { "sd", cell => cell.Sd },
                    { "cvar95", cell => cell.Cvar95 },
                    { new("onSdFrontier", "on the sd frontier"), cell => bySd.Any(line => line.Contains(cell)) },
                    { new("onCvar95Frontier", "on the cvar95 frontier"), cell => byCvar.Any(line => line.Contains(cell)) },
                }.Build("meanAndRisk", "Mean and risk of each cell"),
            ],
        };

        static double Average(IEnumerable<RunRow> runs, string response) => runs.Average(run => run.Result[response]!.Value);
    }

    private static bool WeighsRisk(Factor factor) => RiskObjective.Settings.Any(setting => setting.Name == factor.Name);

    private static string? Trade(Outcome cheapest, Outcome safest) =>
        Math.Min(safest.Mean - cheapest.Mean, cheapest.Cvar95 - safest.Cvar95) > LayoutComparison.Negligible * cheapest.Mean
            ? $"From {cheapest.Name} to {safest.Name}, "
                + $"the CVaR95 falls from {Figure.Of(cheapest.Cvar95)} to {Figure.Of(safest.Cvar95)}, "
                + $"and the mean cost rises from {Figure.Of(cheapest.Mean)} to {Figure.Of(safest.Mean)}."
            : null;

    // Cells that found the same layout are all on the frontier.
    private static Outcome[][] Frontiers(Outcome[] cells, Func<Outcome, double> risk) =>
    [
        .. cells.GroupBy(cell => cell.Problem).Select(rivals =>
            Front.Of([.. rivals.GroupBy(cell => ((float)risk(cell), (float)cell.Mean))], same => [same.Key.Item1, same.Key.Item2])
                .Members.SelectMany(same => same).ToArray()),
    ];

    private static XyChart Chart(string name, Outcome[] cells, Outcome[][] frontiers, Func<Outcome, double> risk)
    {
        Outcome[] others = [.. cells.Except(frontiers.SelectMany(frontier => frontier))];
        IEnumerable<ChartSeries> lines = frontiers.Select((frontier, i) =>
            new ChartSeries(frontiers.Length > 1 ? $"frontier {i + 1}" : "frontier", Points(frontier)) { Line = true });
        return new($"frontier-{name}", $"Mean cost against {name}", name, "mean cost",
            others.Length > 0 ? [.. lines, new("off the frontier", Points(others))] : [.. lines]);

        // Cells that found the same layout share a point, which is labelled with the first of them.
        ChartPoint[] Points(Outcome[] some) => [.. some.GroupBy(cell => ((float)risk(cell), (float)cell.Mean)).Select(same =>
            new ChartPoint(risk(same.First()), same.First().Mean, same.First().Name))];
    }

    private sealed record Outcome(string Name, string Problem, double Mean, double Sd, double Cvar95);
}
