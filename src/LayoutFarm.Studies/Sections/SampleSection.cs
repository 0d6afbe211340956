using System.Globalization;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;

namespace LayoutFarm.Studies.Sections;

/// <summary>How the response goes with each factor that was drawn from a range.</summary>
internal static class SampleSection
{
    /// <param name="results">The runs.</param>
    /// <param name="experiment">The same runs, in the same order.</param>
    public static Section? Of(StudyResults results, Experiment experiment)
    {
        Chart[] charts = [.. results.Study.Factors.Index().Where(factor => factor.Item.Sampled).SelectMany(factor =>
        {
            ChartPoint[] points = [.. results.Runs.Zip(experiment.Scaled)
                .Where(run => run.Second.Value is not null)
                .GroupBy(run => run.First.Cell.Levels[factor.Index], run => run.Second.Value!.Value)
                .Select(level => new ChartPoint(double.Parse(level.Key, CultureInfo.InvariantCulture), level.Average()))];
            string name = factor.Item.Name;
            string title = $"Each sample's mean against its {name}. The other sampled factors vary from point to point too.";
            return points is [] ? [] : new Chart[]
            {
                new XyChart($"tuning-{factor.Index + 1}", title, name, $"mean {experiment.AxisLabel}", [new("samples", points)])
                {
                    LogX = points.Min(point => point.X) is > 0 and var least && points.Max(point => point.X) > 30 * least,
                },
            };
        })];
        return charts is [] ? null : new("tuning", "Tuning") { Charts = charts };
    }
}
