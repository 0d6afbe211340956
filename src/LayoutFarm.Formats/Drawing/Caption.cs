using System.Xml.Linq;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Drawing;

/// <summary>A department's name and the notes beneath it, wrapped, shrunk and turned until they fit its box of pixels.</summary>
internal sealed record Caption(Point Centre, string[] Name, string[] Notes, double Size, bool Turned)
{
    private const double Largest = 15;
    private const double Comfortable = 10.5;
    private const double Smallest = 7;
    private const double Leading = 1.2;
    private const double NoteScale = 0.8;
    private const double Padding = 6;

    /// <summary>The pixels that the text covers.</summary>
    public Rectangle Bounds => (Turned ? (Depth, Length) : (Length, Depth)) switch
    {
        var (width, height) => new(Centre.X - width / 2, Centre.Y - height / 2, width, height),
    };

    private double Length => Size * Name.Select(Svg.Ems).Concat(Notes.Select(note => NoteScale * Svg.Ems(note))).Max();

    private double Depth => Size * Leading * (Name.Length + NoteScale * Notes.Length);

    /// <summary>Gives up the notes from the last, and then the name for the id; null if even that cannot be read.</summary>
    public static Caption? Fit(Rectangle box, string name, string id, string[] notes) =>
        Enumerable.Range(0, notes.Length).Select(dropped => Best(box, name, notes[..^dropped], Comfortable))
            .FirstOrDefault(caption => caption is not null)
        ?? Best(box, name, [], Smallest)
        ?? Best(box, id, [], Smallest);

    /// <param name="halo">The colour of the floor beneath, which rims the letters so that arrows pass behind them.</param>
    public XElement ToSvg(string halo)
    {
        string place = $"translate({Svg.Pair(Centre)}){(Turned ? " rotate(-90)" : "")}";
        XElement group = Svg.Element("g", ("transform", place), ("stroke", halo), ("stroke-width", Size / 4));
        double top = -Depth / 2;
        foreach ((int line, string text) in Name.Concat(Notes).Index())
        {
            double size = line < Name.Length ? Size : Size * NoteScale;
            group.Add(Svg.Text(0, top + 0.95 * size, text,
                ("font-size", size), ("fill", line < Name.Length ? null : Palette.Faint)));
            top += size * Leading;
        }

        return group;
    }

    // Turned text is harder to read, so it must be clearly larger to win.
    private static Caption? Best(Rectangle box, string name, string[] notes, double least) =>
        (from turned in (bool[])[false, true]
         from lines in Enumerable.Range(1, 3)
         let unit = new Caption(box.Centre, Wrap(name, lines), notes, 1, turned)
         let size = Math.Min((box.Width - Padding) / unit.Bounds.Width, (box.Height - Padding / 2) / unit.Bounds.Height)
         where size >= least
         select unit with { Size = Math.Min(Largest, size) })
        .MaxBy(caption => caption.Size * (caption.Turned ? 0.72 : 1) - 0.5 * caption.Name.Length);

    // Each word goes to the line in which its middle would fall if the text were cut evenly.
    private static string[] Wrap(string text, int lines)
    {
        var wrapped = new string?[lines];
        int start = 0;
        foreach (string word in text.Split(' '))
        {
            int line = (start + word.Length / 2) * lines / (text.Length + 1);
            wrapped[line] = wrapped[line] is null ? word : $"{wrapped[line]} {word}";
            start += word.Length + 1;
        }

        return [.. wrapped.OfType<string>()];
    }
}
