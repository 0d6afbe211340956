using LayoutFarm.Formats.Cad;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>The texts that may name the shapes of a plan.</summary>
internal sealed class ShapeLabels
{
    // In metres: how far from a shape its name may start. A text to the left of it starts a whole word away.
    private const double Reach = 5;

    private readonly ILookup<DrawnShape?, CadText> _inside;
    private readonly ILookup<DrawnShape?, CadText> _beside;

    /// <param name="drawing">The plan, in metres.</param>
    /// <param name="parts">The shapes that may have a name. A loose text belongs to the smallest shape around it.</param>
    /// <param name="departments">Those that need one. Where they have no text inside, they take those that are nearest.</param>
    public ShapeLabels(CadDrawing drawing, DrawnShape[] parts, DrawnShape[] departments)
    {
        DrawnShape[] shapes = [.. parts, .. departments];
        HashSet<CadItem> drawn = new(shapes.Select(shape => shape.Item), ReferenceEqualityComparer.Instance);
        _inside = drawing.Exploded(drawn.Contains).OfType<CadText>()
            .ToLookup(text => shapes.Where(shape => shape.Holds(text.At)).MinBy(shape => shape.Area));
        DrawnShape[] bare = [.. departments.Where(shape => !Own(shape).Any())];
        _beside = _inside.SelectMany(texts => texts, (texts, text) => (Owner: texts.Key, Text: text)).ToLookup(
            one => bare.Where(shape => MayName(one.Text, one.Owner, shape)).MinBy(shape => Gap(shape, one.Text)),
            one => one.Text);

        bool MayName(CadText text, DrawnShape? owner, DrawnShape shape) => Gap(shape, text) <= Reach
            && (owner is null || (text.Layer == shape.Item.Layer && text.Layer != owner.Item.Layer) || parts.Contains(owner));
    }

    /// <summary>The names of its block, as written and as spoken.</summary>
    public static string[] BlockNames(DrawnShape shape) =>
        shape.Item is CadBlock { Name: [not '*', ..] name } ? [name, name.Replace('_', ' ')] : [];

    /// <summary>The likeliest first: those of its block, those on its layer, and any other inside it.</summary>
    public IEnumerable<string> Own(DrawnShape shape) => shape.Item.Leaves.OfType<CadText>()
        .Concat(_inside[shape].OrderBy(text => text.Layer != shape.Item.Layer)).Select(text => text.Text);

    /// <summary>Those on its layer first, and the nearest first.</summary>
    public IEnumerable<CadText> Beside(DrawnShape shape) =>
        _beside[shape].OrderBy(text => text.Layer != shape.Item.Layer).ThenBy(text => Gap(shape, text));

    private static double Gap(DrawnShape shape, CadText text) => shape.Box.StraightGap(Rectangle.Around([text.At]));
}
