using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Cad;

/// <summary>The model space of a drawing.</summary>
/// <param name="File">What messages call it.</param>
/// <param name="Unit">The unit of length that it states, if any.</param>
/// <param name="Items">In the order of the file.</param>
internal sealed record CadDrawing(string File, LengthUnit? Unit, IReadOnlyList<CadItem> Items)
{
    public IEnumerable<CadItem> Leaves => Items.SelectMany(item => item.Leaves);

    /// <summary>The items, with each block that is not wanted whole replaced by what it holds.</summary>
    public IEnumerable<CadItem> Exploded(Func<CadBlock, bool> staysWhole) => Exploded(Items, staysWhole);

    private static IEnumerable<CadItem> Exploded(IEnumerable<CadItem> items, Func<CadBlock, bool> staysWhole) =>
        items.SelectMany(item => item is CadBlock block && !staysWhole(block) ? Exploded(block.Items, staysWhole) : [item]);
}
