using LayoutFarm.Formats.Cad;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>The texts that may name the shapes of a plan.</summary>
/// <param name="drawing">The plan.</param>
/// <param name="shapes">All that may have a name. A text belongs to the smallest one around it.</param>
internal sealed class ShapeLabels(CadDrawing drawing, IReadOnlyList<DrawnShape> shapes)
{
    private readonly ILookup<DrawnShape?, CadText> _texts =
        drawing.Exploded(block => shapes.Any(shape => ReferenceEquals(shape.Item, block)))
            .OfType<CadText>().ToLookup(text => shapes.Where(shape => shape.Holds(text.At)).MinBy(shape => shape.Area));

    /// <summary>The likeliest first: those of its block, those on its layer, any other inside it, and its block's name.</summary>
    public IEnumerable<string> Of(DrawnShape shape)
    {
        CadBlock? block = shape.Item as CadBlock;
        return (block?.Leaves.OfType<CadText>() ?? []).Concat(_texts[shape].OrderBy(text => text.Layer != shape.Item.Layer))
            .Select(text => text.Text)
            .Concat(block is { Name: [not '*', ..] } ? [block.Name, block.Name.Replace('_', ' ')] : []);
    }
}
