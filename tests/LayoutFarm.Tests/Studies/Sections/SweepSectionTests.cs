using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Problems;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Sections;
using LayoutFarm.Tests.Search.Support;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Sections;

public class SweepSectionTests
{
    private const string Sweep = """
        problem: plant.json
        method: exchange
        settings: {restarts: 1}
        replicates: 12
        factors: {weights: [[1, 0], [0.6, 0.4], [0.3, 0.7], [0, 1]]}
        """;

    private static readonly string Plant =
        JsonText.Of(ProblemWriter.Write(MadePlants.Squares(3, 3).Rated(), ProblemFile.Version));

    [Fact]
    public void The_table_and_the_plot_hold_exactly_the_layouts_that_no_run_dominates()
    {
        StudyResults results = LocalStudy.Run(LocalStudy.Read(Sweep, Plant));
        (double Cost, double Closeness)[] all =
            [.. results.Runs.Select(run => (run.Result["cost"].Value, run.Result["closeness"].Value)).Distinct()];
        (double, double)[] front = [.. all
            .Where(one => !all.Any(other => other != one && other.Cost <= one.Cost && other.Closeness <= one.Closeness))
            .Order()];

        Section sweep = SweepSection.Of(results);

        Assert.InRange(front.Length, 3, all.Length - 3);
        Assert.Equal(front, sweep.Tables.Single().Rows.Select(row => ((double)row[1], (double)row[2])));
        Assert.Equal(
            [front, [.. all.Except(front).Order()]],
            ((XyChart)sweep.Charts.Single()).Series
                .Select(series => series.Points.Select(point => (point.X, point.Y)).ToArray()));
        Assert.StartsWith($"The sweep found {front.Length} non-dominated layouts", sweep.Conclusion);
    }

    [Fact]
    public void A_study_that_keeps_the_weights_has_no_sweep() =>
        Assert.Null(SweepSection.Of(
            LocalStudy.Run(LocalStudy.Read("{problem: plant.json, method: exchange, replicates: 2}", Plant))));
}
