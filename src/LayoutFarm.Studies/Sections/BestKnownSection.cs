using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>How far each cell ends from the best value known for its problem.</summary>
internal static class BestKnownSection
{
    public const string Key = "bestKnown";

    private const double Reached = 100 * Budget.Rounding;

    public static Section? Of(Experiment experiment)
    {
        if (experiment.Spec.BestKnown is not { } known)
        {
            return null;
        }

        bool maximise = experiment.Spec.Maximise;
        int[] compared = experiment.FactorsBut(known.Factor is { } factor ? [factor] : []);
        Row[] rows = [.. Level.Of(experiment, experiment.Runs, experiment.FactorsBut([]))
            .GroupBy(cell => known.ProblemOf(cell.Runs[0].Levels))
            .SelectMany(cells => known.Of(cells.Key) is { } value ? cells.Select(cell => new Row(cells.Key, value, cell)) : [])];
        int beaten = rows.Where(row => Gap(row, row.Cell.BestRun(maximise)) < -Reached).DistinctBy(row => row.Problem).Count();
        return new(Key, "Best known values")
        {
            Paragraphs = beaten > 0 ? [$"Some run beats the best known value on {Figure.Count(beaten, "problem")}."] : [],
            Tables =
            [
                new TableBuilder<Row>(rows)
                {
                    { "problem", row => row.Problem },
                    { "level", row => experiment.Name(row.Cell.Runs[0].Levels, compared) },
                    { new("bestKnown", "best known"), row => row.Known },
                    { new("best", "best run"), row => row.Cell.BestRun(maximise) },
                    { "mean", row => row.Cell.Results?.Mean },
                    { new("bestGap", "best gap %"), row => Gap(row, row.Cell.BestRun(maximise)) },
                    { new("meanGap", "mean gap %"), row => Gap(row, row.Cell.Results?.Mean) },
                    { new("reached", "runs that reach it"), row => Reaching(row) },
                    { new("runs", "of"), row => row.Cell.Runs.Count },
                }.Build(Key, $"Gaps to the best known {experiment.Spec.Response}"),
            ],
        };

        double? Gap(Row row, double? value) => row.Known == 0 ? null : 100 * Shortfall(row, value) / Math.Abs(row.Known);

        double? Shortfall(Row row, double? value) => maximise ? row.Known - value : value - row.Known;

        int Reaching(Row row) => row.Cell.Values.Count(value => 100 * Shortfall(row, value) <= Reached * Math.Abs(row.Known));
    }

    private sealed record Row(string Problem, double Known, Level Cell);
}
