using System.Collections.ObjectModel;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Cad;

/// <summary>The model space of a drawing.</summary>
/// <param name="File">What messages call it.</param>
/// <param name="Unit">The unit of length that it states, if any.</param>
/// <param name="Items">In the order of the file.</param>
internal sealed record CadDrawing(string File, LengthUnit? Unit, IReadOnlyList<CadItem> Items)
{
    /// <summary>The layers that CAD does not show, each with whether it is frozen and not just turned off.</summary>
    public IReadOnlyDictionary<string, bool> Hidden { get; init; } = ReadOnlyDictionary<string, bool>.Empty;

    public IEnumerable<CadItem> Leaves => Items.SelectMany(item => item.Leaves);

    /// <summary>The items, with each block that is not wanted whole replaced by what it holds.</summary>
    public IEnumerable<CadItem> Exploded(Func<CadBlock, bool> staysWhole) => Exploded(Items, staysWhole);

    /// <summary>
    /// What CAD shows, and the layers that are wanted all the same. A block on a frozen layer vanishes whole, but one on a layer
    /// that is off still shows what it has on other layers.
    /// </summary>
    public CadDrawing Shown(Func<string, bool> isWanted)
    {
        var hidden = Hidden.Where(layer => !isWanted(layer.Key)).ToDictionary(StringComparer.OrdinalIgnoreCase);
        return hidden.Count == 0 ? this : this with { Items = Visible(Items) };

        CadItem[] Visible(IEnumerable<CadItem> items) => [.. items
            .Where(item => !hidden.TryGetValue(item.Layer, out bool isFrozen) || (item is CadBlock && !isFrozen))
            .Select(item => item is CadBlock block ? block with { Items = Visible(block.Items) } : item)];
    }

    public CadDrawing Mapped(Affine frame) => this with { Items = [.. Items.Select(item => item.Mapped(frame))] };

    private static IEnumerable<CadItem> Exploded(IEnumerable<CadItem> items, Func<CadBlock, bool> staysWhole) =>
        items.SelectMany(item => item is CadBlock block && !staysWhole(block) ? Exploded(block.Items, staysWhole) : [item]);
}
