using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>A drawing at the largest usual scale, such as 1:200, that fits one sheet of paper.</summary>
/// <param name="Svg">In CSS pixels, which a browser prints at 96 to the inch.</param>
/// <param name="Scale">The length on the floor that one length on paper stands for.</param>
/// <param name="Width">Of the paper as it lies, in millimetres.</param>
/// <param name="Height">Likewise.</param>
internal sealed record ScaledPrint(string Svg, double Scale, double Width, double Height)
{
    /// <summary>In millimetres: what is left blank at each edge.</summary>
    public const double Margin = 10;

    private const double PixelsPerMillimetre = 96 / 25.4;

    // More might not fit the width of an A4 sheet.
    private const int LongestHeading = 60;

    // In each power of ten: the scales of a metric rule, and those of an engineer's, such as 1:240 for an inch to 20 feet.
    private static readonly double[] Metric = [1, 1.25, 2, 2.5, 3, 4, 5];
    private static readonly double[] Imperial = [1.2, 2.4, 3.6, 4.8, 6, 9.6];

    /// <summary>The short and the long side in millimetres.</summary>
    public static IReadOnlyDictionary<string, (double Short, double Long)> Papers { get; } =
        new OrderedDictionary<string, (double, double)>
        {
            ["A4"] = (210, 297),
            ["A3"] = (297, 420),
            ["A2"] = (420, 594),
            ["A1"] = (594, 841),
            ["A0"] = (841, 1189),
            ["Letter"] = (215.9, 279.4),
            ["Tabloid"] = (279.4, 431.8),
        };

    /// <summary>A problem that names no known unit is taken to be in metres, and the drawing says so.</summary>
    /// <exception cref="InputException">The paper is unknown or too small, or the layout has no scale.</exception>
    public static ScaledPrint Of(Problem problem, Layout layout, string title, string paper, DateTime date)
    {
        (double shortSide, double longSide) = Papers.TryGetValue(paper, out (double, double) sides) ? sides
            : throw new InputException(Suggestion.Unknown(paper, "a size of paper", Papers.Keys));
        if (problem.Uses(Features.Locations))
        {
            throw new InputException("An assignment has no places on a floor, so it cannot be printed to scale.");
        }

        Evaluation evaluation = Evaluator.Evaluate(problem, layout);
        Panel[] panels = Panel.OverToday(problem, layout, evaluation);
        Rectangle extent = Viewport.Around(problem.Site, panels);
        LengthUnit? known = LengthUnit.Named(problem.Units);
        LengthUnit unit = known ?? LengthUnit.Metre;
        string heading = title.Length > LongestHeading ? $"{title[..LongestHeading]}…" : title;
        Headline? headline = Headline.Of(problem, layout, evaluation);
        string[] figures =
        [
            .. DrawingPage.Facts(problem, evaluation, withCosts: headline is not { HasVehicles: true }),
            .. headline?.Phrases() ?? [],
        ];
        foreach (double scale in Scales(unit, least: extent.LongSide * unit.Millimetres / longSide))
        {
            var view = new Viewport(extent, unit.Millimetres / scale * PixelsPerMillimetre);
            string stated = $"1:{Figure.Exact(scale)} on {paper}{(known is null ? ", if in metres" : "")}";
            string[] facts = [stated, FormattableString.Invariant($"{date:yyyy-MM-dd}")];
            foreach (int columns in Enumerable.Range(1, panels.Length))
            {
                var page = new DrawingPage(problem, panels, heading, facts, columns, view, figures);
                (double width, double height) = Fits(page, longSide, shortSide) ? (longSide, shortSide) : (shortSide, longSide);
                if (Fits(page, width, height))
                {
                    return new(page.Draw(), scale, width, height);
                }
            }
        }

        throw new InputException($"The drawing does not fit on {paper} at any scale. Choose larger paper.");
    }

    private static bool Fits(DrawingPage page, double width, double height) =>
        page.Width < (width - 2 * Margin) * PixelsPerMillimetre && page.Height < (height - 2 * Margin) * PixelsPerMillimetre;

    // Rising, over three powers of ten. Any smaller drawing would be a speck.
    private static IEnumerable<double> Scales(LengthUnit unit, double least) =>
        from power in Enumerable.Range((int)Math.Floor(Math.Log10(least)), 3)
        from step in unit.IsMetric ? Metric : Imperial
        select step * Math.Pow(10, power);
}
