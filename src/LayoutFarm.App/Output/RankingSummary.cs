using LayoutFarm.Formats.Layouts;
using LayoutFarm.Problems;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.App.Output;

/// <summary>Several layouts compared, for people.</summary>
internal static class RankingSummary
{
    public static void Print(LayoutRanking ranking)
    {
        if (ranking.Ranked.Count > 0)
        {
            PrintFigures(ranking);
        }

        if (ranking.Comparison is { } tests)
        {
            string draws = Figure.Whole(tests.Samples[0].Samples);
            Terminal.Line($"Differences on the same {draws} draws, with 95% intervals and Holm's p:");
            Terminal.Table(["layouts", ">mean", ">±", ">p", ">cvar95", ">±", ">p"], tests.Pairs.Select(pair =>
                (string[])[$"{ranking.Ranked[pair.First].File} - {ranking.Ranked[pair.Second].File}",
                    .. Cells(pair.Mean), .. Cells(pair.Cvar95)]));
            Terminal.Line();
        }

        foreach ((string file, LayoutRecord record) in ranking.Layouts.Except(ranking.Ranked))
        {
            Terminal.Line($"{file} is not feasible, so it is not compared:");
            LayoutSummary.PrintViolations(record);
        }

        if (FleetDocument.Applies(ranking.Layouts[0].Record.Problem))
        {
            FleetSummary.Print(ranking);
        }

        Terminal.Line(ranking.Conclusion);

        static string[] Cells(Difference difference) =>
            [Figure.Of(difference.Value), Figure.Of(difference.Interval.High - difference.Value), Phrases.P(difference.P)];
    }

    private static void PrintFigures(LayoutRanking ranking)
    {
        var figures = ranking.Ranked.Select(entry => entry.Record.Figures.Concat(entry.Record.Simulated)
            .Prepend(new("cost", entry.Record.Evaluation.Cost))
            .ToLookup(figure => figure.Name, figure => figure.Value)).ToArray();
        string[] names = [.. figures.OrderByDescending(layout => layout.Count)
            .SelectMany(layout => layout.Select(figure => figure.Key)).Distinct()];
        Problem problem = ranking.Ranked[0].Record.Problem;
        var units = new UnitWords(problem);
        if (units.Currency is not "" || problem.Vehicles.Count > 0)
        {
            string part = problem.Vehicles.Count > 0 ? " This table counts loaded travel alone." : "";
            Terminal.Line($"cost is {(units.Currency is "" ? "" : $"in {units.Currency} ")}{units.Span}.{part}");
        }

        Terminal.Table(["layout", .. names.Select(name => $">{name}")], ranking.Ranked.Zip(figures, (entry, layout) =>
            (string[])[entry.File, .. names.Select(name => layout[name].Select(Figure.Of).FirstOrDefault(""))]));
        Terminal.Line();
    }
}
