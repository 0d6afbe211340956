namespace LayoutFarm.Formats.Import.Mapping;

/// <summary>How a table is laid out.</summary>
internal enum TableForm
{
    /// <summary>Headings along the top, and an entry in each row.</summary>
    List,

    /// <summary>Headings down the side, and an entry in each column.</summary>
    Across,

    /// <summary>A value for each pair of departments.</summary>
    Chart,
}

/// <summary>Where a chart names its departments.</summary>
internal enum ChartLabels
{
    Both,
    Side,
    Top,
    None,
}

internal enum PositionUse
{
    Today,
    Fixed,
}

internal enum PartKind
{
    Obstacles,
    Columns,
    Aisles,
}
