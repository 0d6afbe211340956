using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Import.Options;

/// <summary>What the user adds to the tables, or settles about them: the flags of <c>layoutfarm import</c>.</summary>
internal sealed record ImportOptions
{
    /// <summary>The site, in the problem's unit. It overrides a table's.</summary>
    public Site? Site { get; init; }

    /// <summary>The limit for departments that have no shape and no limit of their own; infinity for none.</summary>
    public double? MaxAspectRatio { get; init; }

    /// <summary>Whether a width and length give only an area, and not a rigid shape.</summary>
    public bool Flexible { get; init; }

    /// <summary>Whether a symmetric table counts each pair once, and not in both directions.</summary>
    public bool PairsOnce { get; init; }

    /// <summary>The width of the aisles that material travels along, in the problem's unit. It overrides a table's.</summary>
    public double? AisleWidth { get; init; }

    public LengthUnit? Units { get; init; }

    public Distance? Distance { get; init; }

    public DecimalMark? Decimal { get; init; }

    /// <summary>What the tables of a sheet, file or title are.</summary>
    public IReadOnlyDictionary<string, TableKind> Tables { get; init; } = new Dictionary<string, TableKind>();

    /// <summary>What the columns under a heading hold.</summary>
    public IReadOnlyDictionary<string, ColumnRole> Columns { get; init; } = new Dictionary<string, ColumnRole>();

    public TableKind? KindOf(string name) => Find(Tables, name);

    public ColumnRole? RoleOf(string heading) => Find(Columns, heading);

    private static T? Find<T>(IReadOnlyDictionary<string, T> stated, string name)
        where T : struct =>
        stated.Where(entry => Label.Key(entry.Key) == Label.Key(name)).Select(entry => (T?)entry.Value).FirstOrDefault();
}
