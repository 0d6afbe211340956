using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>One thing in a drawing, in the drawing's coordinates.</summary>
/// <param name="Layer">Its own, or that of the insertion where it is on layer 0 of a block.</param>
/// <param name="Place">Where the file has it.</param>
internal abstract record CadItem(string Layer, string Place)
{
    /// <summary>Itself, or all that it holds at any depth.</summary>
    public virtual IEnumerable<CadItem> Leaves => [this];

    public virtual CadItem Mapped(Affine frame) => this;
}

/// <summary>A line through points. A curve has many, among them those where it reaches furthest along x and y.</summary>
internal sealed record CadPath(string Layer, string Place, Point[] Points, bool IsClosed) : CadItem(Layer, Place)
{
    /// <summary>The pieces that a polyline with a width covers, which may stand for an aisle or a wall.</summary>
    public Point[][] Band { get; init; } = [];

    /// <summary>Whether it is the edge of a hatch or a solid.</summary>
    public bool IsFilled { get; init; }

    /// <summary>What a hatch leaves open inside it.</summary>
    public Point[][] Islands { get; init; } = [];

    /// <summary>With its width.</summary>
    public Rectangle Box => Rectangle.Around(Band is [] ? Points : [.. Points, .. Band.SelectMany(piece => piece)]);

    /// <summary>Its points and those of its islands. A closed line ends at its start.</summary>
    public IEnumerable<Point[]> Lines =>
        IsClosed ? Islands.Prepend(Points).Select(Point[] (ring) => [.. ring, ring[0]]) : [Points];

    public override CadPath Mapped(Affine frame)
    {
        return this with { Points = Map(Points), Band = [.. Band.Select(Map)], Islands = [.. Islands.Select(Map)] };

        Point[] Map(Point[] points) => Array.ConvertAll(points, frame.Map);
    }
}

/// <summary>A text, or with a tag the value of a block's attribute.</summary>
internal sealed record CadText(string Layer, string Place, Point At, string Text, string? Tag) : CadItem(Layer, Place)
{
    public override CadItem Mapped(Affine frame) => this with { At = frame.Map(At) };
}

internal sealed record CadPoint(string Layer, string Place, Point At) : CadItem(Layer, Place)
{
    public override CadItem Mapped(Affine frame) => this with { At = frame.Map(At) };
}

/// <summary>One insertion of a block.</summary>
internal sealed record CadBlock(string Layer, string Place, string Name, IReadOnlyList<CadItem> Items) : CadItem(Layer, Place)
{
    public override IEnumerable<CadItem> Leaves => Items.SelectMany(item => item.Leaves);

    public override CadItem Mapped(Affine frame) => this with { Items = [.. Items.Select(item => item.Mapped(frame))] };

    public string? Attribute(string tag) =>
        Items.OfType<CadText>().FirstOrDefault(text => tag.Equals(text.Tag, StringComparison.OrdinalIgnoreCase))?.Text;
}

/// <summary>Geometry that is not read, such as a solid body. It matters only if its layer does.</summary>
internal sealed record CadUnread(string Layer, string Place, string What) : CadItem(Layer, Place);
