using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>A department as it appears on one floor of a drawing.</summary>
internal sealed record DrawnDepartment(string Id, string Label, Outline Outline, Highlight Highlight)
{
    /// <summary>What stands beneath its name: its sides, or its area if it is no rectangle.</summary>
    public string Note { get; init; } =
        Outline.IsRectangle ? $"{Side(Outline.Inner.Width)} × {Side(Outline.Inner.Height)}" : $"area {Figure.Of(Outline.Area)}";

    /// <summary>Its name, with its id where another has the same name.</summary>
    public string Title { get; init; } = Label;

    /// <summary>Its group, with the number that decides its colour.</summary>
    public (string Name, int Number)? Group { get; init; }

    /// <summary>The floor that it keeps clear, if that is more than its own.</summary>
    public Rectangle? Clearance { get; init; }

    /// <summary>Where its caption goes.</summary>
    public Rectangle Room { get; init; } = Outline.Inner;

    /// <summary>What is left of a box when each column in turn takes the smaller part, so that no text stands on one.</summary>
    public static Rectangle Beside(IEnumerable<Rectangle> columns, Rectangle box) => columns.Aggregate(box, (room, column) =>
        room.Gap(column) >= 0 ? room : new[]
        {
            room with { Height = column.Y - room.Y },
            room with { Y = column.Top, Height = room.Top - column.Top },
            room with { Width = column.X - room.X },
            room with { X = column.Right, Width = room.Right - column.Right },
        }.Where(part => part.ShortSide > 0).DefaultIfEmpty(room).MaxBy(part => part.Area));

    // Three digits or so: a drawing shows no more, and the layout file has them all.
    private static string Side(double length) =>
        Figure.Of(length < 0.1 ? length : Math.Round(length, length < 10 ? 2 : length < 100 ? 1 : 0));
}

/// <summary>What a drawing points out about a department.</summary>
internal enum Highlight
{
    Plain,
    Fixed,
    Moved,
    New,
    Removed,
    Broken,
}
