using LayoutFarm.Formats.Drawing;
using LayoutFarm.Studies.Presentation;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Legend = OxyPlot.Legends.Legend;

namespace LayoutFarm.Formats.Report;

/// <summary>Lines, points and bands. Series differ in dash and marker as well as in colour, for print.</summary>
internal static class XyPlot
{
    // More would not fit beside the plot, nor could their lines be told apart.
    private const int MostInLegend = 20;

    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];
    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot];

    /// <summary>On a narrow page the legend lies below, in lines that are taken to be no more than two thirds full.</summary>
    public static int Height(XyChart chart, Page page)
    {
        double legend = chart.Series.Count > MostInLegend ? 0 : chart.Series.Sum(series => 60 + WidthOf(series.Name, page));
        return page.IsNarrow ? 280 + 18 * (int)Math.Ceiling(1.5 * legend / page.Width) : 400;
    }

    public static PlotModel Of(XyChart chart, Page page)
    {
        PlotModel model = PlotStyle.Model();
        model.Axes.Add(chart.Categories is { } categories
            ? Categories(chart.XLabel, categories, page)
            : PlotStyle.Numbers(AxisPosition.Bottom, chart.XLabel, page, chart.LogX));
        model.Axes.Add(PlotStyle.Numbers(AxisPosition.Left, chart.YLabel, page, chart.LogY));
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = page.IsNarrow ? LegendPosition.BottomLeft : LegendPosition.RightTop,
            LegendOrientation = page.IsNarrow ? LegendOrientation.Horizontal : LegendOrientation.Vertical,
            LegendMargin = page.IsNarrow ? 0 : 8,
            LegendSymbolLength = 28,
            IsLegendVisible = chart.Series.Count <= MostInLegend,
        });
        string[] names = Labels.Bare([.. chart.Series.Select(series => series.Name)]);
        foreach ((int i, ChartSeries series) in chart.Series.Index().Where(line => line.Item.Points.Count > 0))
        {
            OxyColor colour = PlotStyle.Colours[i % PlotStyle.Colours.Count];
            if (series.Points.Any(point => point.Band is not null))
            {
                model.Series.Insert(0, Band(series, colour));
            }

            model.Series.Add(new LineSeries
            {
                Title = PlotStyle.Label(names[i], page.LongestLabel),
                Color = colour,
                LineStyle = series.Line ? Dashes[i % Dashes.Length] : LineStyle.None,
                MarkerType = series.Markers ? Markers[i % Markers.Length] : MarkerType.None,
                MarkerFill = colour,
                MarkerSize = 4,
                ItemsSource = series.Points.Select(point => new DataPoint(point.X, point.Y)).ToArray(),
            });
        }

        AddLabels(model, [.. chart.Series.SelectMany(series => series.Points)], page);
        return model;
    }

    private static Axis Categories(string title, IReadOnlyList<string> names, Page page)
    {
        Axis axis = PlotStyle.Names(AxisPosition.Bottom, title, names, page);
        double widest = names.Max(name => WidthOf(name, page)) + PlotStyle.FontSize;
        axis.Angle = widest * names.Count > PlotWidth(page) ? -45 : 0;
        return axis;
    }

    private static double WidthOf(string name, Page page) =>
        PlotStyle.FontSize * Svg.Ems(PlotStyle.Label(Labels.Bare(name), page.LongestLabel));

    // About what the axes and the legend leave.
    private static int PlotWidth(Page page) => page.IsNarrow ? 290 : 480;

    private static AreaSeries Band(ChartSeries series, OxyColor colour)
    {
        var area = new AreaSeries
        {
            Fill = OxyColor.FromAColor(40, colour),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
        };
        area.Points.AddRange(series.Points.Select(point => new DataPoint(point.X, point.Band?.Low ?? point.Y)));
        area.Points2.AddRange(series.Points.Select(point => new DataPoint(point.X, point.Band?.High ?? point.Y)));
        return area;
    }

    // A label that would run into an earlier one is left out; the table beside the chart has them all.
    private static void AddLabels(PlotModel model, ChartPoint[] points, Page page)
    {
        var placed = new List<OxyRect>();
        foreach (ChartPoint point in points.Where(point => point.Label is not null))
        {
            string text = PlotStyle.Label(point.Label!, page.LongestLabel);
            double x = Share(point, at => at.X);
            double width = 12 * Svg.Ems(text) + 8;
            bool leftwards = x > 0.6;
            var box = new OxyRect(PlotWidth(page) * x - (leftwards ? width : 0), 280 * Share(point, at => at.Y), width, 15);
            if (!placed.Any(other =>
                other.Left < box.Right && box.Left < other.Right && other.Top < box.Bottom && box.Top < other.Bottom))
            {
                placed.Add(box);
                model.Axes[1].MaximumPadding = 0.1;
                model.Annotations.Add(new TextAnnotation
                {
                    Text = text,
                    FontSize = 12,
                    StrokeThickness = 0,
                    TextPosition = new DataPoint(point.X, point.Y),
                    TextHorizontalAlignment = leftwards ? HorizontalAlignment.Right : HorizontalAlignment.Left,
                    Offset = new ScreenVector(leftwards ? -4 : 4, -4),
                });
            }
        }

        double Share(ChartPoint point, Func<ChartPoint, double> along) =>
            (along(point) - points.Min(along)) / Math.Max(double.Epsilon, points.Max(along) - points.Min(along));
    }
}
