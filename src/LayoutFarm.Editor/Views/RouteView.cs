using LayoutFarm.Editor.Drafts;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Geometry;

namespace LayoutFarm.Editor.Views;

/// <summary>A straight line that material takes.</summary>
/// <param name="From">One end.</param>
/// <param name="To">The other.</param>
/// <param name="Weight">From 1 for the lightest traffic to <see cref="Heaviest"/>.</param>
internal sealed record RouteView(Point From, Point To, int Weight)
{
    private const int Heaviest = 7;

    // Without aisles: the most lines for each department, and in all. More would hide the floor.
    private const double LinesEach = 1.5;
    private const int MostLines = 40;

    /// <summary>The traffic on every stretch of aisle, or else the heaviest flows from centre to centre.</summary>
    public static RouteView[] Of(Draft draft, Panel panel)
    {
        if (panel.Aisles is { } aisles)
        {
            return [.. aisles.Stretches.Concat(aisles.Doorways)
                .Select(stretch => Line(stretch.Line.Start, stretch.Line.End, stretch.Amount / aisles.Busiest))];
        }

        Dictionary<string, Point> centres = draft.Spots.ToDictionary(spot => spot.Id, spot => spot.Box.Centre);
        (string From, string To, double Forth, double Back)[] pairs =
            panel.Heaviest(Math.Min(MostLines, (int)(LinesEach * draft.Spots.Count)));
        return [.. pairs.Select(pair =>
            Line(centres[pair.From], centres[pair.To], (pair.Forth + pair.Back) / (pairs[0].Forth + pairs[0].Back)))];
    }

    private static RouteView Line(Point from, Point to, double share) =>
        new(from, to, Math.Max(1, (int)Math.Round(Heaviest * share)));
}
