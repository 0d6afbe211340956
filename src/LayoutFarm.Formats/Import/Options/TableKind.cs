namespace LayoutFarm.Formats.Import.Options;

/// <summary>What a table says about the plant. <c>--table NAME=KIND</c> takes these names, as in <c>unit-costs</c>.</summary>
internal enum TableKind
{
    Skip,
    Departments,
    Site,
    Obstacles,
    Fixed,
    Today,
    Flows,
    Period,
    UnitCosts,
    Routes,
    Demand,
    Closeness,
    Properties,
    Doors,
    Zones,
    Apart,
    Near,
    Distances,
    Vehicles,

    /// <summary>Departments that are not laid out, such as those of another storey. The other tables may name them.</summary>
    Elsewhere,
}
