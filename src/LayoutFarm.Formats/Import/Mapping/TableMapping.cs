using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Import.Mapping;

/// <summary>Where a table is, and how it is read.</summary>
/// <param name="File">A name or a pattern. Null for the only file.</param>
/// <param name="Sheet">Null for a text file, or for the only sheet.</param>
/// <param name="Kind">Null while it is in question.</param>
internal sealed record TableMapping(string? File, string? Sheet, TableKind? Kind)
{
    /// <summary>Null for the whole sheet.</summary>
    public CellRange? Range { get; init; }

    /// <summary>The first cells of its first row, by which it is found when the rows above it grow or shrink.</summary>
    public IReadOnlyList<string> Starts { get; init; } = [];

    public string? Title { get; init; }

    public TableForm Form { get; init; }

    /// <summary>The rows of headings that a list's range starts with.</summary>
    public int Headings { get; init; } = 1;

    public ChartLabels Labels { get; init; }

    /// <summary>The end of a flow that a chart has down its side.</summary>
    public FlowEnd Side { get; init; }

    /// <summary>Whether the rows of a department are its rooms, whose areas add up.</summary>
    public bool Rooms { get; init; }

    /// <summary>What the positions in a list of departments are, where no column says.</summary>
    public PositionUse Positions { get; init; }

    /// <summary>What the rows of a list of obstacles are, where their names do not say.</summary>
    public PartKind Parts { get; init; }

    /// <summary>Those of a list. For a chart, those that are no part of it.</summary>
    public IReadOnlyList<ColumnMapping> Columns { get; init; } = [];

    /// <summary>The rows that are not read, and those that are read although they look like totals.</summary>
    public IReadOnlyList<RowMapping> Rows { get; init; } = [];

    public string? Question { get; init; }

    /// <summary>Where a mapping file has it. Null if it was only just proposed.</summary>
    public string? Source { get; init; }

    public bool IsChart => Form == TableForm.Chart;
}

/// <summary>What a column holds.</summary>
/// <param name="Key">Its heading, or its place, as in <c>column C</c>.</param>
/// <param name="Role">Null while it is in question.</param>
internal sealed record ColumnMapping(string Key, ColumnRole? Role)
{
    public LengthUnit? Unit { get; init; }

    /// <summary>The values of the rows that are read. Empty for all rows.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    public string? Question { get; init; }

    public bool IsNeeded => Role is not (null or ColumnRole.Skip) || Only.Count > 0;
}

/// <summary>Whether a row counts.</summary>
/// <param name="Key">Its label, or its place, as in <c>row 12</c>.</param>
/// <param name="Use">Null while it is in question.</param>
internal sealed record RowMapping(string Key, RowUse? Use)
{
    public string? Question { get; init; }
}
