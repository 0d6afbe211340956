using System.Xml.Linq;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>Draws one floor: the site, its obstacles, the departments, the heaviest flows and, on top, the captions.</summary>
internal sealed class FloorDrawing(Problem problem, Floor floor, Viewport view)
{
    private readonly Dictionary<string, Tile> _tiles = floor.Tiles.ToDictionary(tile => tile.Id);

    /// <summary>More arrows than this hide the layout that they explain.</summary>
    public static int MostArrows(Problem problem) => Math.Clamp(problem.Departments.Count, 8, 16);

    public XElement Draw()
    {
        Dictionary<string, double> traffic = floor.Traffic();
        Dictionary<string, Caption?> captions = floor.Tiles.ToDictionary(
            tile => tile.Id, tile => Caption.Fit(view.Map(tile.Outline.Inner), tile.Label, tile.Id, Notes(tile)));
        Rectangle site = view.Map(problem.Site.Bounds);
        return Svg.Element("g").With(
            floor.Title is null ? null : Svg.Text(0, -8, floor.Title, ("font-size", 14), ("font-weight", "bold")),
            Svg.Element("g", ("stroke", Palette.Ink), ("stroke-linejoin", "round")).With(floor.Tiles.Select(tile => Shape(tile, traffic[tile.Id]))),
            problem.Site.Obstacles.Select(obstacle => obstacle.Overlap(problem.Site.Bounds).GetValueOrDefault()).Select(obstacle =>
                Svg.Box(view.Map(obstacle), ("fill", Palette.Obstacle)).With(Svg.Tooltip($"Obstacle: {Figure.Of(obstacle)}"))),
            Svg.Box(site, ("fill", "none"), ("stroke", Palette.Ink), ("stroke-width", 2)),
            Axes.Draw(problem.Site, view),
            Arrows(id => captions[id]?.Bounds ?? Dot(view.Map(_tiles[id].Outline.Inner.Centre))),
            Svg.Element("g", ("text-anchor", "middle"), ("paint-order", "stroke"), ("stroke-linejoin", "round"), ("pointer-events", "none"))
                .With(floor.Tiles.Select(tile => captions[tile.Id]?.ToSvg(Palette.Fill(tile.Role, traffic[tile.Id])))));

        static Rectangle Dot(Point at) => new(at.X - 1, at.Y - 1, 2, 2);
    }

    private XElement Shape(Tile tile, double traffic) => Svg.Element(
            "path",
            ("d", string.Concat(tile.Outline.Rings.Select(ring => $"M{string.Join(' ', ring.Select(view.Map).Select(Svg.Pair))}Z"))),
            ("fill", Palette.Fill(tile.Role, traffic)),
            ("fill-opacity", tile.Role == Role.Broken ? 0.7 : null),
            ("stroke-dasharray", tile.Role == Role.Removed ? "5 3" : null))
        .With(Svg.Tooltip($"{tile.Label}: {(tile.Outline.IsRectangle ? $"{Figure.Of(tile.Outline.Inner)}, " : "")}area {Figure.Of(tile.Outline.Area)}"));

    private XElement Arrows(Func<string, Rectangle> caption)
    {
        (string From, string To, double Forth, double Back)[] pairs = floor.Heaviest(MostArrows(problem));
        return Svg.Element("g", ("fill", Palette.Flow), ("opacity", 0.75)).With(pairs.Select(pair => FlowArrow
            .Draw(caption(pair.From), caption(pair.To), Math.Max(1, 6 * (pair.Forth + pair.Back) / (pairs[0].Forth + pairs[0].Back)), pair.Back > pair.Forth / 4)
            ?.With(Svg.Tooltip($"{_tiles[pair.From].Label} to {_tiles[pair.To].Label}: {Figure.Of(pair.Forth)}"
                + (pair.Back > 0 ? $", and {Figure.Of(pair.Back)} back" : "")))));
    }

    private static string[] Notes(Tile tile)
    {
        Rectangle box = tile.Outline.Inner;
        string size = tile.Outline.IsRectangle ? $"{Side(box.Width)} × {Side(box.Height)}" : $"area {Figure.Of(tile.Outline.Area)}";
        return tile.Role == Role.Plain ? [size] : [Legend.Word(tile.Role), size];

        // Three digits or so: a drawing shows no more, and the layout file has them all.
        static string Side(double length) => Figure.Of(length < 0.1 ? length : Math.Round(length, length < 10 ? 2 : length < 100 ? 1 : 0));
    }
}
