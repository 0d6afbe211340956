using System.Globalization;
using System.Xml.Linq;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Studies.Presentation;
using OxyPlot;

namespace LayoutFarm.Formats.Report;

/// <summary>Draws a chart as one <c>svg</c> element, which serves as a file or inside the report.</summary>
internal static class ChartSvg
{
    private const int Width = 860;

    public static string Of(Chart chart) => chart switch
    {
        BoxChart boxes => Export(chart, LevelPlot.Of(boxes), LevelPlot.Height(boxes.Rows.Count)),
        IntervalChart intervals => Export(chart, LevelPlot.Of(intervals), LevelPlot.Height(intervals.Rows.Count)),
        XyChart points => Export(chart, XyPlot.Of(points), 400),
        RankDiagram ranks => new RankDiagramSvg(ranks, Width).Draw(),
        LayoutChart { Best: var (run, layout) } => SvgDrawing.Of(run.Cell.Problem, layout),
        _ => throw new ArgumentOutOfRangeException(nameof(chart)),
    };

    private static string Export(Chart chart, PlotModel model, int height)
    {
        var svg = XElement.Parse(SvgExporter.ExportToString(
            model, Width, height, isDocument: false, new Measurer(), useVerticalTextAlignmentWorkaround: true));
        svg.SetAttributeValue("viewBox", string.Create(CultureInfo.InvariantCulture, $"0 0 {Width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(Svg.Tooltip(chart.Title));

        // OxyPlot numbers its clip paths from one in every drawing, and a page has one set of ids.
        foreach (XAttribute link in svg.Descendants().Attributes().Where(found => found.Name.LocalName is "id" or "clip-path"))
        {
            link.Value = link.Value.Replace("clipPath", $"{chart.Key}-");
        }

        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    // OxyPlot's own measure knows only Latin letters, and only in a font that the viewer may lack.
    private sealed class Measurer() : PdfRenderContext(1, 1, OxyColors.Undefined)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(Svg.Ems(text ?? "") * fontSize, 1.15 * fontSize);
    }
}
