using LayoutFarm.Formats.Cad;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>The texts that may name the shapes of a plan.</summary>
internal sealed class ShapeLabels
{
    private readonly ILookup<DrawnShape?, CadText> _texts;

    /// <param name="drawing">The plan.</param>
    /// <param name="shapes">All that may have a name. A loose text belongs to the smallest one around it.</param>
    public ShapeLabels(CadDrawing drawing, IReadOnlyList<DrawnShape> shapes)
    {
        HashSet<CadItem> drawn = new(shapes.Select(shape => shape.Item), ReferenceEqualityComparer.Instance);
        _texts = drawing.Exploded(drawn.Contains).OfType<CadText>()
            .ToLookup(text => shapes.Where(shape => shape.Holds(text.At)).MinBy(shape => shape.Area));
    }

    /// <summary>The likeliest first: those of its block, those on its layer, any other inside it, and its block's name.</summary>
    public IEnumerable<string> Of(DrawnShape shape, bool withBlockName)
    {
        var block = shape.Item as CadBlock;
        IEnumerable<CadText> own = block?.Leaves.OfType<CadText>() ?? [];
        IEnumerable<CadText> inside = _texts[shape].OrderBy(text => text.Layer != shape.Item.Layer);
        string[] names = withBlockName && block is { Name: [not '*', ..] name } ? [name, name.Replace('_', ' ')] : [];
        return own.Concat(inside).Select(text => text.Text).Concat(names);
    }
}
