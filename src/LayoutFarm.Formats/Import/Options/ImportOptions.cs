using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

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

    /// <summary>The area of each department that no table gives a size.</summary>
    public double? Area { get; init; }

    /// <summary>The periods of the flows that a move has to pay for itself in. It overrides a table's.</summary>
    public double? Horizon { get; init; }

    /// <summary>The most that all moves may cost. It overrides a table's, as the next three do.</summary>
    public double? MoveBudget { get; init; }

    public string? Currency { get; init; }

    /// <summary>The name of what the amounts are counted over, such as year.</summary>
    public string? Period { get; init; }

    /// <summary>The hours that are worked in it.</summary>
    public double? PeriodHours { get; init; }

    /// <summary>The price of one trip over one unit of length, for flows that have no price and no vehicle.</summary>
    public double? UnitCost { get; init; }

    /// <summary>The vehicle of those flows.</summary>
    public string? Vehicle { get; init; }

    /// <summary>The clearance of each department that is not fixed, and has none of its own.</summary>
    public double? Clearance { get; init; }

    /// <summary>The most doors of each department that has no limit of its own.</summary>
    public int? MaxDoors { get; init; }

    /// <summary>Which end of a flow a chart has down its side, whatever its corner says.</summary>
    public FlowEnd? ChartRows { get; init; }

    public LengthUnit? Units { get; init; }

    /// <summary>The unit that a CAD plan is drawn in, whatever the file says.</summary>
    public LengthUnit? CadUnits { get; init; }

    /// <summary>A point on the floor, in a CAD plan's coordinates, which tells the building from the rest.</summary>
    public Geometry.Point? FloorAt { get; init; }

    public Distance? Distance { get; init; }

    public DecimalMark? Decimal { get; init; }

    /// <summary>What the tables of a sheet, file or title are.</summary>
    public IReadOnlyDictionary<string, TableKind> Tables { get; init; } = new Dictionary<string, TableKind>();

    /// <summary>What the columns under a heading hold.</summary>
    public IReadOnlyDictionary<string, ColumnRole> Columns { get; init; } = new Dictionary<string, ColumnRole>();

    /// <summary>Whether the rows with a label count, whatever their numbers suggest.</summary>
    public IReadOnlyDictionary<string, RowUse> Rows { get; init; } = new Dictionary<string, RowUse>();

    /// <summary>The values under a heading whose rows are read.</summary>
    public IReadOnlyList<(string Heading, string Value)> Only { get; init; } = [];

    /// <summary>What the layers of a CAD plan show. The name * stands for each layer that is not placed otherwise.</summary>
    public IReadOnlyDictionary<string, LayerKind> Layers { get; init; } = new Dictionary<string, LayerKind>();

    /// <summary>Whether several readings take these flags, so that one which matches nothing here is no slip.</summary>
    public bool IsShared { get; init; }

    /// <summary>Whether <c>--column "*=skip"</c> answers every question about a column.</summary>
    public bool SkipsOpenColumns => Columns.TryGetValue("*", out ColumnRole role) && role == ColumnRole.Skip;

    /// <summary>Whether <c>--table "*=skip"</c> answers every question about a table.</summary>
    public bool SkipsOpenTables => Tables.TryGetValue("*", out TableKind kind) && kind == TableKind.Skip;

    public TableKind? KindOf(string name) => Find(Tables, name);

    /// <summary>A column goes by its heading, or by the place of its first cell, as in <c>plant.csv:C1</c>.</summary>
    public ColumnRole? RoleOf(SheetCell heading) =>
        Columns.Count == 0 ? null : Find(Columns, heading.InFlags) ?? Find(Columns, heading.Text);

    /// <summary>Those that <c>--only</c> keeps under a heading; none if it does not filter by that one.</summary>
    public string[] ValuesOf(SheetCell heading) => [.. Only
        .Where(filter => Label.Key(filter.Heading) == Label.Key(heading.Text) || filter.Heading == heading.InFlags)
        .Select(filter => filter.Value)];

    public RowUse? UseOf(SheetCell label) => Rows.Count == 0 ? null : Find(Rows, label.InFlags) ?? Find(Rows, label.Text);

    public LayerKind? KindOfLayer(string name) => Find(Layers, name);

    private static T? Find<T>(IReadOnlyDictionary<string, T> stated, string name)
        where T : struct =>
        stated.TryGetValue(name, out T exact) ? exact
        : stated.Where(entry => Label.Key(entry.Key) == Label.Key(name)).Select(entry => (T?)entry.Value).FirstOrDefault();
}
