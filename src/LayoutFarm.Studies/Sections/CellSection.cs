using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Studies.Sections;

/// <summary>Every cell's own figures, in the units of the response.</summary>
internal static class CellSection
{
    public static Section Of(Experiment experiment, long seed)
    {
        double alpha = experiment.Spec.Alpha;
        Row[] rows = [.. Level.Of(experiment, experiment.Runs, experiment.FactorsBut([])).Select(cell =>
        {
            double[] values = RoundingNoise.Remove([.. cell.Values.Order()]);
            Summary? summary = values is [] ? null : new(values);
            return new Row(cell, summary, summary?.MeanInterval(alpha),
                values.Length > 1 ? new Bootstrap(Rng.For(seed, cell.Key).Below).Mean(values, alpha) : null);
        })];
        FindingsTable summaries = new TableBuilder<Row>(rows)
        {
            { "cell", row => row.Cell.Name },
            { "runs", row => row.Cell.Runs.Count },
            { "infeasible", row => row.Cell.Infeasible },
            { "failed", row => row.Cell.Failed },
            { "mean", row => row.Summary?.Mean },
            { "sd", row => row.Summary?.Count > 1 ? row.Summary.Sd : null },
            { "min", row => row.Summary?.Min },
            { "q1", row => row.Summary?.Quantile(0.25) },
            { "median", row => row.Summary?.Median },
            { "q3", row => row.Summary?.Quantile(0.75) },
            { "max", row => row.Summary?.Max },
        }.Build("summaries", $"Summary of {experiment.Spec.Response}");
        FindingsTable intervals = new TableBuilder<Row>(rows.Where(row => row.Student is not null))
        {
            { "cell", row => row.Cell.Name },
            { "mean", row => row.Summary?.Mean },
            { new("low", "t low"), row => row.Student?.Low },
            { new("high", "t high"), row => row.Student?.High },
            { new("bootstrapLow", "bootstrap low"), row => row.Resampled?.Low },
            { new("bootstrapHigh", "bootstrap high"), row => row.Resampled?.High },
        }.Build("intervals", $"{Phrases.Confidence(alpha)} intervals of the mean {experiment.Spec.Response}");
        return new("cells", "Cells")
        {
            Tables = [.. new[] { summaries, intervals, Normality(rows) }
                .Where(table => table.Rows.Count > 0)
                .Select(table => table with { Detail = true })],
        };
    }

    private static IEnumerable<(string Name, TestResult? Fitted, Summary Summary)> Fits(Row[] rows) => rows
        .Where(row => row.Summary is not null)
        .Select(row => (row.Cell.Name, Fitted: Lilliefors.Test(row.Summary!), row.Summary!))
        .Where(row => row.Fitted is not null);

    private static FindingsTable Normality(Row[] rows) =>
        new TableBuilder<(string Name, TestResult? Fitted, Summary Summary)>(Fits(rows))
    {
        { "cell", row => row.Name },
        { new("statistic", "D") { Decimals = 4 }, row => row.Fitted?.Statistic },
        { Column.P(heading: "p (Lilliefors)"), row => row.Fitted?.P },
        {
            Column.P("kolmogorovSmirnovP", "p (Kolmogorov–Smirnov, mean and sd taken as known)"),
            row => KolmogorovSmirnov.OneSample(row.Summary, Lilliefors.FittedNormal(row.Summary)).P
        },
    }.Build("normality", "Tests of normality");

    private sealed record Row(Level Cell, Summary? Summary, Interval? Student, Interval? Resampled);
}
