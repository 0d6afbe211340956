using System.Text.RegularExpressions;
using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>What each layer of a plan shows: as the user says, or else by its name. It asks about the others.</summary>
internal sealed class PlanLayers
{
    private const string Walls = "walls?|wand|wände|murs?";

    // The first match wins, so "Column grid" is no column and "Existing aisles" are no departments.
    private static readonly (LayerKind Kind, Regex Words)[] Kinds =
    [
        (LayerKind.Skip, Within("dims?|dimensions?|te?xts?|labels?|anno|annotations?|notes?|title|titleblock|grids?|axes|axis"
            + "|defpoints|viewports?|bemassung|bemaßung|beschriftung|achsen")),
        (LayerKind.Aisles, Within("aisles?|gangways?|walkways?|corridors?|wege?|gänge|allées?|pasillos?")),
        (LayerKind.Columns, Within("columns?|cols?|pillars?|stützen?|stuetzen?|poteaux?|pilares")),
        (LayerKind.Obstacles, Within("obstacles?|obstructions?|blocked|keep ?out|stairs?|stairwells?|hindernisse?")),
        (LayerKind.Fixed, Within("fixed|docks?|locked")),
        (LayerKind.Outline, Within($"outline|site|building|boundary|perimeter|hall|halle|gebäude|umriss|contour|{Walls}")),
        (LayerKind.Today, Within("today|current|existing|as is|departments?")),
    ];

    private static readonly Regex WallWords = Within(Walls);

    private readonly CadDrawing _drawing;
    private readonly ImportOptions _options;
    private readonly bool _isExport;
    private readonly Dictionary<string, LayerKind?> _kinds = new(StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<LayerKind?, CadItem> _items;

    public PlanLayers(CadDrawing drawing, ImportOptions options)
    {
        _drawing = drawing;
        _options = options;
        _isExport = DxfNames.IsExport(drawing);
        DoubtRivalOutlines();
        _items = drawing.Exploded(block => KindOf(block.Layer) is not (null or LayerKind.Outline) && !IsOpenZero(block))
            .Where(item => item.Leaves.Any(IsGeometry)).ToLookup(item => KindOf(item.Layer) ?? options.KindOfLayer("*"));
    }

    public IReadOnlyList<CadItem> Of(LayerKind kind) => [.. _items[kind]];

    /// <summary>Lists the layers, and stops if the use of any is open.</summary>
    public void Account(ReadingNotes notes)
    {
        foreach (IGrouping<LayerKind?, CadItem> items in _items.Where(items => items.Key is not (null or LayerKind.Skip)))
        {
            notes.Understand(_drawing.File, $"{Layers(items)} as {Keyword.Of(items.Key!.Value)}.");
        }

        HashSet<string> read = new(_items.Where(items => items.Key != LayerKind.Skip).SelectMany(items => items)
            .Select(item => item.Layer), StringComparer.OrdinalIgnoreCase);
        CadItem[] skipped = [.. _items[LayerKind.Skip].Concat(_drawing.Items)
            .Where(item => item is not CadBlock || KindOf(item.Layer) == LayerKind.Skip)
            .Where(item => !read.Contains(item.Layer))];
        if (skipped is not [])
        {
            notes.Skip(_drawing.File, $"{Layers(skipped)}, but for any labels.");
        }

        string[] open = [.. _items[null].CountBy(item => item.Layer)
            .Select(layer => $"\"{layer.Key}\" ({Figure.Count(layer.Value, "object")})")];
        if (open is not [])
        {
            throw new InputException(_drawing.File,
                $"what is on the layer{(open.Length > 1 ? "s" : "")} {Figure.List(open, "and")}? "
                + $"Add --layer \"{_items[null].First().Layer}=obstacles\", or say =outline, =columns, =aisles, =fixed, "
                + "=today or =skip. --layer \"*=skip\" leaves out all that are still open.");
        }
    }

    private static bool IsGeometry(CadItem item) => item is CadPath or CadUnread;

    private static string Layers(IEnumerable<CadItem> items)
    {
        string[] names = [.. items.Select(item => $"\"{item.Layer}\"").Distinct(StringComparer.OrdinalIgnoreCase)];
        return $"the layer{(names.Length > 1 ? "s" : "")} {Figure.List(names, "and")}";
    }

    private static Regex Within(string pattern) => new($@"(?<!\p{{L}})({pattern})(?!\p{{L}})", RegexOptions.ExplicitCapture);

    // Whatever is said of layer 0, a block on it may hold the whole plan on other layers.
    private static bool IsOpenZero(CadBlock block) =>
        block.Layer == "0" && block.Leaves.Any(leaf => IsGeometry(leaf) && leaf.Layer != "0");

    private LayerKind? KindOf(string layer)
    {
        if (!_kinds.TryGetValue(layer, out LayerKind? kind))
        {
            _kinds[layer] = kind = _options.KindOfLayer(layer) ?? ByName(layer);
        }

        return kind;
    }

    // Of an exported layout, only the building counts here. Its departments are read as a layout is.
    private LayerKind? ByName(string layer) => !_isExport
        ? Kinds.Where(entry => entry.Words.IsMatch(Vocabulary.Words(layer))).Select(entry => (LayerKind?)entry.Kind)
            .FirstOrDefault()
        : layer.ToUpperInvariant() switch
        {
            DxfNames.Site => LayerKind.Outline,
            DxfNames.Obstacles => LayerKind.Obstacles,
            DxfNames.Columns => LayerKind.Columns,
            DxfNames.ExistingAisles => LayerKind.Aisles,
            DxfNames.Fixed => LayerKind.Fixed,
            _ => LayerKind.Skip,
        };

    // Beside an outline, "Walls" may be partitions, and of "Site" and "Building" either may be meant.
    private void DoubtRivalOutlines()
    {
        string[] outlines =
            [.. _drawing.Leaves.Where(IsGeometry).Select(item => item.Layer).Distinct(StringComparer.OrdinalIgnoreCase)
                .Where(layer => KindOf(layer) == LayerKind.Outline)];
        string[] stated = [.. outlines.Where(layer => _options.KindOfLayer(layer) is not null)];
        string[] plain = [.. outlines.Where(layer => !WallWords.IsMatch(Vocabulary.Words(layer)))];
        foreach (string layer in outlines.Length < 2 ? []
            : outlines.Except(stated is not [] ? stated : plain is [_] ? plain : []))
        {
            _kinds[layer] = null;
        }
    }
}
