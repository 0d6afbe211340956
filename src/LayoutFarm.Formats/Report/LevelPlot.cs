using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Presentation;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace LayoutFarm.Formats.Report;

/// <summary>Plots with one row for each level, so that any number of long names stay level and apart.</summary>
internal static class LevelPlot
{
    private const int MostPoints = 120;
    private const string Levels = "levels";
    private const string Values = "values";

    public static int Height(int rows) => 110 + rows * (rows > 8 ? 26 : 48);

    public static PlotModel Of(BoxChart chart, Page page)
    {
        PlotModel model = Model(chart.XLabel, chart.YLabel, [.. chart.Rows.Select(row => row.Name)], page);
        foreach (var group in chart.Rows.Index().GroupBy(row => row.Item.Leads))
        {
            OxyColor colour = Colour(group.Key);
            model.Series.Add(new BoxPlotSeries
            {
                XAxisKey = Levels,
                YAxisKey = Values,
                Stroke = colour,
                Fill = OxyColor.FromAColor(30, colour),
                BoxWidth = 0.62,
                WhiskerWidth = 0.4,
                MedianThickness = 3,
                Items = [.. group.Select(row => Box(row.Index, row.Item.Values))],
            });
            IEnumerable<ScatterPoint> points = group.SelectMany(row => Points(row.Index, row.Item.Values));
            model.Series.Add(Dots(group.Key, OxyColor.FromAColor(150, colour), 2.2, points));
        }

        return model;
    }

    public static PlotModel Of(IntervalChart chart, Page page)
    {
        PlotModel model = Model(chart.XLabel, chart.YLabel, [.. chart.Rows.Select(row => row.Name)], page);
        foreach (var group in chart.Rows.Index().GroupBy(row => row.Item.Leads))
        {
            model.Series.Add(new LineSeries
            {
                Color = Colour(group.Key),
                ItemsSource = group.SelectMany(row => new DataPoint[]
                {
                    new(row.Item.Interval.Low, row.Index), new(row.Item.Interval.High, row.Index), DataPoint.Undefined,
                }).ToArray(),
            });
            IEnumerable<ScatterPoint> estimates = group.Select(row => new ScatterPoint(row.Item.Estimate, row.Index));
            model.Series.Add(Dots(group.Key, Colour(group.Key), 4.5, estimates));
        }

        return model;
    }

    private static OxyColor Colour(bool leads) => PlotStyle.Colours[leads ? 0 : 1];

    private static PlotModel Model(string values, string levels, string[] names, Page page)
    {
        PlotModel model = PlotStyle.Model();
        Axis across = PlotStyle.Numbers(AxisPosition.Bottom, values, page);
        Axis down = PlotStyle.Names(AxisPosition.Left, page.IsNarrow ? "" : levels, names, page);
        across.Key = Values;
        down.Key = Levels;
        down.StartPosition = 1;
        down.EndPosition = 0;
        model.Axes.Add(across);
        model.Axes.Add(down);
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = page.IsNarrow ? LegendPosition.TopRight : LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendMargin = 2,
            IsLegendVisible = names.Length > 1,
        });
        return model;
    }

    private static ScatterSeries Dots(bool leads, OxyColor colour, double size, IEnumerable<ScatterPoint> points) => new()
    {
        Title = leads ? "not shown to be worse" : "worse",
        MarkerType = leads ? MarkerType.Circle : MarkerType.Square,
        MarkerFill = colour,
        MarkerSize = size,
        ItemsSource = points.ToArray(),
    };

    // Tukey's whiskers reach the last values within one and a half box lengths.
    private static BoxPlotItem Box(int row, Summary values)
    {
        double low = values.Quantile(0.25);
        double high = values.Quantile(0.75);
        double reach = 1.5 * (high - low);
        return new(row, Math.Min(low, values.Sorted.First(value => value >= low - reach)), low, values.Median, high,
            Math.Max(high, values.Sorted.Last(value => value <= high + reach)));
    }

    // Many values are thinned evenly, keeping both extremes. Steps of the golden ratio spread them with no two alike.
    private static IEnumerable<ScatterPoint> Points(int row, Summary values)
    {
        int count = Math.Min(values.Count, MostPoints);
        return Enumerable.Range(0, count).Select(i => new ScatterPoint(
            values.Sorted[(int)((long)i * (values.Count - 1) / Math.Max(1, count - 1))],
            row + 0.44 * ((0.5 + i * 0.618034) % 1 - 0.5)));
    }
}
