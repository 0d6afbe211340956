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

    /// <summary>The floor that it keeps clear, if that is more than its own.</summary>
    public Rectangle? Clearance { get; init; }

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
