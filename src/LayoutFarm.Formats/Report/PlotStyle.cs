using System.Globalization;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Studies.Presentation;
using OxyPlot;
using OxyPlot.Axes;

namespace LayoutFarm.Formats.Report;

/// <summary>What all plots have in common.</summary>
internal static class PlotStyle
{
    public const string Font = "Helvetica, Arial, sans-serif";
    public const int FontSize = 13;

    public static OxyColor Ink { get; } = OxyColor.Parse("#1b1f24");

    /// <summary>Okabe and Ito's colours, which stay apart in every common kind of colour blindness.</summary>
    public static IReadOnlyList<OxyColor> Colours { get; } =
        [.. "#0072B2 #D55E00 #009E73 #E69F00 #CC79A7 #56B4E9 #000000 #999999".Split(' ').Select(OxyColor.Parse)];

    public static PlotModel Model() => new()
    {
        Background = OxyColors.White,
        Culture = CultureInfo.InvariantCulture,
        DefaultFont = Font,
        DefaultFontSize = FontSize,
        Padding = new OxyThickness(8, 10, 24, 8),
        PlotAreaBorderColor = OxyColor.Parse("#8a939c"),
        TextColor = Ink,
    };

    public static Axis Numbers(AxisPosition position, string title, Page page, bool logarithmic = false)
    {
        Axis axis = logarithmic ? new LogarithmicAxis() : new LinearAxis();
        axis.Position = position;
        axis.Title = Label(title, 2 * page.LongestLabel);
        axis.AxisTitleDistance = 10;
        axis.MinimumPadding = 0.04;
        axis.MaximumPadding = 0.04;
        axis.MinorTickSize = 0;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.Parse("#e6e9ed");
        axis.IntervalLength = position == AxisPosition.Bottom ? 90 : 45;
        axis.LabelFormatter = value => value.ToString(
            Math.Abs(value) is >= 1e12 or (< 1e-6 and > 0) ? "G6" : "#,0.#########", CultureInfo.InvariantCulture);
        return axis;
    }

    /// <summary>An axis on which 0, 1, 2 and so on stand for names.</summary>
    public static Axis Names(AxisPosition position, string title, IReadOnlyList<string> names, Page page) => new LinearAxis
    {
        Position = position,
        Title = Label(title, page.LongestLabel),
        AxisTitleDistance = 10,
        Minimum = -0.5,
        Maximum = names.Count - 0.5,
        MajorStep = 1,
        MinorStep = 1,
        LabelFormatter = value => Label(Labels.Bare(names).ElementAtOrDefault((int)Math.Round(value)) ?? "", page.LongestLabel),
    };

    /// <summary>Users' text, cut in the middle if long, and kept from being read as OxyPlot's markup for indices.</summary>
    public static string Label(string text, int longest)
    {
        string cut = text.Length > longest ? $"{text[..(longest / 2)]}…{text[^(longest / 2 - 1)..]}" : text;
        return Svg.Tooltip(cut).Value.ReplaceLineEndings(" ").Replace("_{", "_\u200B{").Replace("^{", "^\u200B{");
    }
}
