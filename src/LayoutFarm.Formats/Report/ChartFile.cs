using System.Globalization;
using System.Xml.Linq;
using LayoutFarm.Studies.Presentation;
using OxyPlot;

namespace LayoutFarm.Formats.Report;

/// <summary>Draws a chart as SVG or as PDF.</summary>
internal static class ChartFile
{
    /// <summary>One <c>svg</c> element, which serves as a file or inside the report.</summary>
    public static string Svg(Chart chart, Page page)
    {
        if (chart is LayoutChart { Best: var (run, layout) })
        {
            return SvgDrawing.Of(run.Cell.Problem, layout);
        }

        (int height, Action<IRenderContext> draw) = Picture(chart, page);
        using var bytes = new MemoryStream();
        using var canvas = new SvgRenderContext(
            bytes, page.Width, height, isDocument: false, new Measurer(), OxyColors.White,
            useVerticalTextAlignmentWorkaround: true);
        draw(canvas);
        canvas.Complete();
        canvas.Flush();
        bytes.Position = 0;
        var svg = XElement.Load(bytes);
        svg.SetAttributeValue("viewBox", string.Create(CultureInfo.InvariantCulture, $"0 0 {page.Width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(Drawing.Svg.Tooltip(chart.Title));

        // OxyPlot numbers its clip paths from one in every drawing, and a page has one set of ids.
        foreach (XAttribute link in svg.Descendants().Attributes().Where(found => found.Name.LocalName is "id" or "clip-path"))
        {
            link.Value = link.Value.Replace("clipPath", $"{chart.Key}-{page.Width}-");
        }

        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    /// <summary>For one column of a paper.</summary>
    public static byte[] Pdf(Chart chart)
    {
        (int height, Action<IRenderContext> draw) = Picture(chart, Page.Narrow);
        var canvas = new PdfCanvas(Page.Narrow.Width, height);
        draw(canvas);
        return canvas.ToFile();
    }

    private static (int Height, Action<IRenderContext> Draw) Picture(Chart chart, Page page)
    {
        return chart switch
        {
            BoxChart boxes => Plot(LevelPlot.Of(boxes, page), LevelPlot.Height(boxes.Rows.Count)),
            IntervalChart intervals => Plot(LevelPlot.Of(intervals, page), LevelPlot.Height(intervals.Rows.Count)),
            XyChart points => Plot(XyPlot.Of(points, page), XyPlot.Height(points, page)),
            RankDiagram ranks when new RankPlot(ranks, page) is var plot => (plot.Height, plot.Draw),
            _ => throw new ArgumentOutOfRangeException(nameof(chart)),
        };

        (int, Action<IRenderContext>) Plot(IPlotModel model, int height)
        {
            model.Update(updateData: true);
            return (height, canvas => model.Render(canvas, new OxyRect(0, 0, page.Width, height)));
        }
    }

    // OxyPlot's own measure knows only Latin letters, and only in a font that the viewer may lack.
    private sealed class Measurer() : PdfRenderContext(1, 1, OxyColors.Undefined)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(Drawing.Svg.Ems(text ?? "") * fontSize, 1.15 * fontSize);
    }
}
