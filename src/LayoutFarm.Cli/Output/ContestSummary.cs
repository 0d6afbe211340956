using LayoutFarm.Formats.Layouts;
using LayoutFarm.Studies;
using LayoutFarm.Text;

namespace LayoutFarm.Cli.Output;

/// <summary>Several layouts compared, for people.</summary>
internal static class ContestSummary
{
    public static void Print(LayoutContest contest)
    {
        if (contest.Ranked.Count > 0)
        {
            PrintFigures(contest);
        }

        if (contest.Comparison is { } tests)
        {
            string draws = Figure.Whole(tests.Samples[0].Samples);
            Terminal.Line($"Differences on the same {draws} draws, with 95% intervals and Holm's p:");
            Terminal.Table(["layouts", ">mean", ">±", ">p", ">cvar95", ">±", ">p"], tests.Pairs.Select(pair =>
                (string[])[$"{contest.Ranked[pair.First].File} - {contest.Ranked[pair.Second].File}",
                    .. Cells(pair.Mean), .. Cells(pair.Cvar95)]));
            Terminal.Line();
        }

        foreach ((string file, LayoutRecord record) in contest.Layouts.Except(contest.Ranked))
        {
            Terminal.Line($"{file} is not feasible, so it is not compared:");
            LayoutSummary.PrintViolations(record);
        }

        Terminal.Line(contest.Conclusion);

        static string[] Cells(Difference difference) =>
            [Figure.Of(difference.Value), Figure.Of(difference.Interval.High - difference.Value), Words.P(difference.P)];
    }

    private static void PrintFigures(LayoutContest contest)
    {
        var figures = contest.Ranked.Select(entry => entry.Record.Figures.Concat(entry.Record.Simulated)
            .Prepend(new("cost", entry.Record.Evaluation.Cost))
            .ToLookup(figure => figure.Name, figure => figure.Value)).ToArray();
        string[] names = [.. figures.OrderByDescending(layout => layout.Count)
            .SelectMany(layout => layout.Select(figure => figure.Key)).Distinct()];
        Terminal.Table(["layout", .. names.Select(name => $">{name}")], contest.Ranked.Zip(figures, (entry, layout) =>
            (string[])[entry.File, .. names.Select(name => layout[name].Select(Figure.Of).FirstOrDefault(""))]));
        Terminal.Line();
    }
}
