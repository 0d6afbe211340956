using System.Xml.Linq;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>Draws one floor: the site, its obstacles, the departments, the heaviest flows and, on top, the captions.</summary>
internal sealed class FloorDrawing(Problem problem, Floor floor, Viewport view)
{
    private readonly Dictionary<string, double> _traffic = floor.Traffic();
    private readonly Dictionary<string, Tile> _tiles = floor.Tiles.ToDictionary(tile => tile.Id);

    private readonly Dictionary<string, Caption?> _captions = floor.Tiles.ToDictionary(tile => tile.Id, tile => Caption.Fit(
        view.Map(tile.Outline.Inner),
        tile.Label,
        tile.Id,
        tile.Role == Role.Plain ? [tile.Note] : [Legend.Word(tile.Role), tile.Note]));

    /// <summary>More arrows than this hide the layout that they explain.</summary>
    public static int MostArrows(Problem problem) => Math.Clamp(problem.Departments.Count, 8, 16);

    public XElement Draw() => Svg.Element("g", ("stroke-linejoin", "round")).With(
        floor.Title is null ? null : Svg.Text(0, -8, floor.Title, ("font-size", 14), ("font-weight", "bold")),
        Svg.Element("g", ("stroke", Palette.Ink)).With(floor.Tiles.Select(Department)),
        problem.Site.Obstacles.Select(obstacle => Obstacle(obstacle.Overlap(problem.Site.Bounds).GetValueOrDefault())),
        Svg.Box(view.Map(problem.Site.Bounds), ("fill", "none"), ("stroke", Palette.Ink), ("stroke-width", 2)),
        problem.Uses(Features.Locations) ? null : Axes.Draw(problem.Site, view),
        Svg.Element("g", ("fill", Palette.Flow), ("opacity", 0.75)).With(Arrows()),
        Svg.Element("g", ("text-anchor", "middle"), ("paint-order", "stroke"), ("pointer-events", "none"))
            .With(floor.Tiles.Select(tile => _captions[tile.Id]?.ToSvg(Fill(tile)))));

    private string Fill(Tile tile) => Palette.Fill(tile.Role, _traffic[tile.Id]);

    private XElement Department(Tile tile)
    {
        IEnumerable<string> rings = tile.Outline.Rings.Select(ring => string.Join(' ', ring.Select(view.Map).Select(Svg.Pair)));
        return Svg.Element(
                "path",
                ("d", string.Concat(rings.Select(ring => $"M{ring}Z"))),
                ("fill", Fill(tile)),
                ("fill-opacity", tile.Role == Role.Broken ? 0.7 : null),
                ("stroke-dasharray", tile.Role == Role.Removed ? "5 3" : null))
            .With(Svg.Tooltip($"{tile.Label}: {tile.Note}"));
    }

    private XElement Obstacle(Rectangle box) =>
        Svg.Box(view.Map(box), ("fill", Palette.Obstacle)).With(Svg.Tooltip($"Obstacle: {Figure.Of(box)}"));

    private IEnumerable<XElement?> Arrows()
    {
        (string From, string To, double Forth, double Back)[] pairs = floor.Heaviest(MostArrows(problem));

        // The heaviest is 6 pixels wide, or less where many are nearly as heavy.
        double total = pairs.Sum(pair => pair.Forth + pair.Back);
        double heaviest = pairs.Take(1).Sum(pair => pair.Forth + pair.Back);
        foreach ((string from, string to, double forth, double back) in pairs)
        {
            double width = Math.Max(1, 6 * (forth + back) / Math.Max(heaviest, total / 8));
            string amounts = back > 0 ? $"{Figure.Of(forth)}, and {Figure.Of(back)} back" : Figure.Of(forth);
            yield return FlowArrow.Draw(Target(from), Target(to), width, twoWay: back > forth / 4)
                ?.With(Svg.Tooltip($"{_tiles[from].Label} to {_tiles[to].Label}: {amounts}"));
        }
    }

    private Rectangle Target(string id)
    {
        Point centre = view.Map(_tiles[id].Outline.Inner.Centre);
        return _captions[id]?.Bounds ?? new(centre.X - 1, centre.Y - 1, 2, 2);
    }
}
