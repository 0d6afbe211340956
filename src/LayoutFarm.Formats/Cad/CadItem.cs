using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>One thing in a drawing, in the drawing's coordinates.</summary>
/// <param name="Layer">Its own, or that of the insertion where it is on layer 0 of a block.</param>
/// <param name="Place">Where the file has it.</param>
internal abstract record CadItem(string Layer, string Place)
{
    /// <summary>Itself, or all that it holds at any depth.</summary>
    public virtual IEnumerable<CadItem> Leaves => [this];
}

/// <summary>A line through points. A curve has only its ends, its middle and the points where it reaches furthest.</summary>
internal sealed record CadPath(string Layer, string Place, Point[] Points, bool IsClosed) : CadItem(Layer, Place)
{
    /// <summary>How broadly it is drawn, which may stand for an aisle or a wall.</summary>
    public double Width { get; init; }

    public Rectangle Box => Rectangle.Around(Points);

    public string InWords => $"the line from {Points[0].InWords} to {Points[^1].InWords} on the layer \"{Layer}\"";
}

/// <summary>A text, or with a tag the value of a block's attribute.</summary>
internal sealed record CadText(string Layer, string Place, Point At, string Text, string? Tag) : CadItem(Layer, Place);

internal sealed record CadPoint(string Layer, string Place, Point At) : CadItem(Layer, Place);

/// <summary>One insertion of a block.</summary>
internal sealed record CadBlock(string Layer, string Place, string Name, IReadOnlyList<CadItem> Items) : CadItem(Layer, Place)
{
    public override IEnumerable<CadItem> Leaves => Items.SelectMany(item => item.Leaves);

    public string? Attribute(string tag) =>
        Items.OfType<CadText>().FirstOrDefault(text => tag.Equals(text.Tag, StringComparison.OrdinalIgnoreCase))?.Text;
}

/// <summary>Geometry that is not read, such as a solid body. It matters only if its layer does.</summary>
internal sealed record CadUnread(string Layer, string Place, string What) : CadItem(Layer, Place);
