using System.Text.RegularExpressions;
using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Buildings;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>What each layer of a plan shows: as the user says, or else by its name. It asks about the others.</summary>
internal sealed class CadLayers
{
    private const string WallNames = "walls?|wand|wände|waende|murs?|muros?|paredes?|partitions?|cloisons?";
    private const string WindowNames = "windows?|glaz|glazing|fenster|fenêtres?|ventanas?";

    // More closed outlines than these are rooms, with walls between them.
    private const int MostHalls = 4;

    // The first match wins, so "Column grid" is no column and "Existing aisles" are no departments.
    private static readonly (LayerKind Kind, Regex Words)[] Kinds =
    [
        (LayerKind.Skip, Within("dims?|dimensions?|te?xts?|labels?|anno|annotations?|notes?|title|titleblock|grids?|axes|axis"
            + "|defpoints|viewports?|bemassung|bemaßung|beschriftung|achsen")),
        (LayerKind.Aisles, Within("aisles?|gangways?|walkways?|corridors?|wege?|gänge|allées?|pasillos?")),
        (LayerKind.Columns, Within("columns?|cols?|pillars?|stützen?|stuetzen?|poteaux?|pilares")),
        (LayerKind.Obstacles, Within("obstacles?|obstructions?|blocked|keep ?out|stairs?|stairwells?|hindernisse?")),
        (LayerKind.Fixed, Within("fixed|docks?|locked")),
        (LayerKind.Outline, Within(WindowNames)),
        (LayerKind.Doors, Within("doors?|gates?|türen?|tueren?|tür|tore?|portes?|puertas?")),
        (LayerKind.Outline, Within($"outline|site|building|boundary|perimeter|hall|halle|gebäude|umriss|contour|{WallNames}")),
        (LayerKind.Today, Within("today|current|existing|as is|departments?")),
    ];

    private static readonly Regex WallWords = Within($"{WallNames}|{WindowNames}");

    // Such walls may not stand on the floor, or not for long, so it asks.
    private static readonly Regex OtherWalls = Within("stem|foundations?|footings?|roof|above|below|demo|demolition|abbruch");
    private static readonly Regex PlotWords = Within("site|boundary");

    private readonly string[] _hidden;
    private readonly ImportOptions _options;
    private readonly Dictionary<string, LayerKind?> _kinds = new(StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<LayerKind?, CadItem> _items;

    public CadLayers(CadDrawing drawing, ImportOptions options)
    {
        _options = options;
        IsExport = DxfNames.IsExport(drawing);

        // An export starts with today's layout and later periods turned off. A flag turns any layer on.
        Drawing = drawing.Shown(IsWanted);
        _hidden = [.. drawing.Items.Concat(drawing.Leaves).Select(item => item.Layer)
            .Where(layer => drawing.Hidden.ContainsKey(layer) && !IsWanted(layer)).Distinct(StringComparer.OrdinalIgnoreCase)];
        DoubtRivalOutlines();
        _items = Drawing.Exploded(block => KindOf(block.Layer) is not (null or LayerKind.Outline) && !IsOpenZero(block))
            .Where(item => item.Leaves.Any(IsGeometry)).ToLookup(item => KindOf(item.Layer) ?? options.KindOfLayer("*"));

        bool IsWanted(string layer) => IsExport || options.KindOfLayer(layer) is not (null or LayerKind.Skip);
    }

    /// <summary>Without the layers that are frozen or off.</summary>
    public CadDrawing Drawing { get; }

    /// <summary>Whether it is a layout that LayoutFarm drew.</summary>
    public bool IsExport { get; }

    public IReadOnlyList<CadItem> Of(LayerKind kind) => [.. _items[kind]];

    public CadPath[] Paths(LayerKind kind) => [.. _items[kind].SelectMany(item => item.Leaves).OfType<CadPath>()];

    /// <summary>The lines that are skipped only along with all others that were still open.</summary>
    public CadPath[] Unnamed() =>
        [.. _items[LayerKind.Skip].Where(item => KindOf(item.Layer) is null).SelectMany(item => item.Leaves).OfType<CadPath>()];

    /// <summary>The lines of the walls. Outlines of halls side by side have no wall between them.</summary>
    public CadPath[] Walls()
    {
        CadPath[] paths = Paths(LayerKind.Outline);
        if (paths.Length is < 2 or > MostHalls || _items[LayerKind.Doors].Any() || !paths.All(IsPlainOutline))
        {
            return paths;
        }

        Region[] halls = [.. paths.Select(path => Regions.Area(path.Points))];
        return halls.Any(hall => halls.Count(other => other.Covers(hall)) > 1 || hall.IsNarrowerThan(Sizes.ThickestWall))
            ? paths
            : [.. Regions.Union(halls).Pieces().SelectMany(Regions.Rings).Select(ring => paths[0] with { Points = ring })];

        bool IsPlainOutline(CadPath path) => path is { IsClosed: true, IsFilled: false, Band: [] }
            && ByName(path.Layer) == LayerKind.Outline && !WallWords.IsMatch(Words(path.Layer));
    }

    /// <summary>Whether a flag says of an outline's layer what its name says already.</summary>
    public bool IsConfirmed(string layer) => _options.KindOfLayer(layer) is not null && ByName(layer) == LayerKind.Outline;

    /// <summary>The lines that are not of these kinds, and those that are read first. An export has none of its own.</summary>
    public IEnumerable<CadPath> Background(LayerKind[] leftOut) => IsExport ? []
        : Enum.GetValues<LayerKind>().Except(leftOut).OrderBy(kind => kind == LayerKind.Skip).SelectMany(Paths);

    /// <summary>Lists the layers, and stops if the use of any is open.</summary>
    public void Account(ReadingNotes notes)
    {
        foreach (IGrouping<LayerKind?, CadItem> items in _items.Where(items => items.Key is not (null or LayerKind.Skip)))
        {
            notes.Understand(Drawing.File, $"{Layers(items)} as {Keyword.Of(items.Key!.Value)}.");
        }

        HashSet<string> read = new(_items.Where(items => items.Key != LayerKind.Skip).SelectMany(items => items)
            .Select(item => item.Layer), StringComparer.OrdinalIgnoreCase);
        CadItem[] skipped = [.. _items[LayerKind.Skip].Concat(Drawing.Items)
            .Where(item => item is not CadBlock || KindOf(item.Layer) == LayerKind.Skip)
            .Where(item => !read.Contains(item.Layer))];
        if (skipped is not [])
        {
            notes.Skip(Drawing.File, $"{Layers(skipped)}, but for any labels.");
        }

        if (_hidden is not [])
        {
            notes.Skip(Drawing.File, $"{Layers(_hidden)}, frozen or turned off. --layer NAME=KIND reads such a layer too.");
        }

        string[] open = [.. _items[null].CountBy(item => item.Layer)
            .Select(layer => $"\"{layer.Key}\" ({Figure.Count(layer.Value, "object")})")];
        if (open is not [])
        {
            string? walls = _items[LayerKind.Outline].Any() || _options.Site is not null ? null : Widest(_items[null]);
            string guess = walls is null
                ? $"--layer \"{_items[null].First().Layer}=obstacles\", or say =outline"
                : $"--layer \"{walls}=outline\" if that has the walls, or say =obstacles";
            throw new InputException(Drawing.File,
                $"what is on the layer{(open.Length > 1 ? "s" : "")} {Figure.List(open, "and")}? "
                + $"Add {guess}, =doors, =columns, =aisles, =fixed, =today or =skip. "
                + "--layer \"*=skip\" leaves out all that are still open.");
        }
    }

    /// <summary>The layer whose lines reach round the most, which is the likeliest to have the outer walls.</summary>
    public static string? Widest(IEnumerable<CadItem> items) => items.SelectMany(item => item.Leaves).OfType<CadPath>()
        .GroupBy(path => path.Layer).MaxBy(layer => Regions.Hull(layer.SelectMany(path => path.Points)).Area)?.Key;

    private static bool IsGeometry(CadItem item) => item is CadPath or CadUnread;

    // A layer of another drawing that was bound into this one has that drawing's name before its own.
    private static string Words(string layer) => Vocabulary.Words(layer[(layer.LastIndexOfAny(['$', '|']) + 1)..]);

    private static string Layers(IEnumerable<CadItem> items) => Layers(items.Select(item => item.Layer));

    private static string Layers(IEnumerable<string> layers)
    {
        string[] names = [.. layers.Select(layer => $"\"{layer}\"").Distinct(StringComparer.OrdinalIgnoreCase)];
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
    private LayerKind? ByName(string layer) => !IsExport
        ? Kinds.Where(entry => entry.Words.IsMatch(Words(layer))).Select(entry => (LayerKind?)entry.Kind)
            .Select(kind => kind == LayerKind.Outline && OtherWalls.IsMatch(Words(layer)) ? null : kind).FirstOrDefault()
        : layer.ToUpperInvariant() switch
        {
            DxfNames.Site => LayerKind.Outline,
            DxfNames.Obstacles => LayerKind.Obstacles,
            DxfNames.Columns => LayerKind.Columns,
            DxfNames.ExistingAisles => LayerKind.Aisles,
            DxfNames.Fixed => LayerKind.Fixed,
            _ => LayerKind.Skip,
        };

    // Of "Site" and "Building" either may be meant, and beside walls a "Site" may be the plot.
    private void DoubtRivalOutlines()
    {
        string[] outlines =
            [.. Drawing.Leaves.Where(IsGeometry).Select(item => item.Layer).Distinct(StringComparer.OrdinalIgnoreCase)
                .Where(layer => KindOf(layer) == LayerKind.Outline)];
        string[] plain = [.. outlines.Where(layer => !WallWords.IsMatch(Words(layer)))];
        foreach (string layer in plain.Where(layer => _options.KindOfLayer(layer) is null
            && (plain.Length > 1 || (outlines.Length > 1 && PlotWords.IsMatch(Words(layer))))))
        {
            _kinds[layer] = null;
        }
    }
}
