using LayoutFarm.Formats.Import.Options;
using static LayoutFarm.Formats.Import.Options.ColumnRole;

namespace LayoutFarm.Formats.Import.Mapping;

/// <summary>The families of the roles of columns, and which roles each kind of list reads.</summary>
internal static class Roles
{
    private static readonly ColumnRole[] Labels = [Id, ColumnRole.Department, Name];
    private static readonly ColumnRole[] Ends = [From, To, Pair];
    private static readonly ColumnRole[] Box = [X, Y, CentreX, CentreY, Width, Length, Height, Rotation, Unit, Wing];
    private static readonly ColumnRole[] Loads = [Amount, Min, Mode, Max, Sd, Distribution, Batch, UnitCost, ColumnRole.Vehicle];
    private static readonly ColumnRole[] Project = [Horizon, ChangeTime, MoveBudget, Currency, ColumnRole.Period, Hours];

    private static readonly ColumnRole[] Properties =
        [MaxAspectRatio, MinSide, MoveCost, Count, Clearance, MayTurn, KeepOrientation, Rotation, MaxDoors, Group];

    public static ColumnRole[] Of(TableKind kind) => kind switch
    {
        TableKind.Departments or TableKind.Elsewhere => [.. Labels, Area, TotalArea, .. Box.Union(Properties), Fixed, Movable],
        TableKind.Properties => [.. Labels, .. Properties, Unit, Wing],
        TableKind.Site => [Width, Length, Height, AisleWidth, ColumnRole.Distance, .. Project, Unit],
        TableKind.Vehicles => [ColumnRole.Vehicle, Id, Name, Speed, HandlingTime, CostPerHour, Count, AisleWidth, Hours],
        TableKind.Obstacles or TableKind.Fixed or TableKind.Zones => [.. Labels, .. Box],
        TableKind.Today => [.. Labels, .. Box, MoveCost, Area],
        TableKind.Doors => [.. Labels, X, Y, Use, Unit, Wing],
        TableKind.Flows or TableKind.Period => [.. Ends, .. Loads, ColumnRole.Period],
        TableKind.UnitCosts => [.. Ends, UnitCost, Amount],
        TableKind.Routes => [.. Labels, ColumnRole.Product, Route, Step, .. Loads],
        TableKind.Demand => [ColumnRole.Product, .. Loads],
        TableKind.Closeness => [.. Ends, ColumnRole.Rating, Amount],
        TableKind.Apart => [.. Ends, Apart, Clearance, ColumnRole.Distance, Unit],
        TableKind.Near => [.. Ends, Near, ColumnRole.Distance, Unit],
        TableKind.Distances => [.. Ends, ColumnRole.Distance, Amount],
        _ => [],
    };

    /// <summary>Whether the kind is about pairs of departments, and so may be a chart.</summary>
    public static bool IsOfPairs(TableKind kind) => Of(kind).Contains(From);

    public static bool IsLabel(ColumnRole role) => Labels.Contains(role);

    public static bool IsEnd(ColumnRole role) => Ends.Contains(role);

    /// <summary>Whether it helps to say which entry a row is.</summary>
    public static bool IsName(ColumnRole role) =>
        IsLabel(role) || IsEnd(role) || role is Step or Route or ColumnRole.Product or ColumnRole.Period;

    public static bool IsSide(ColumnRole role) => role is Width or Length or Height;

    public static bool IsAmount(ColumnRole role) => role is Amount or Min or Mode or Max;

    /// <summary>Whether it says something of a department other than its size and place.</summary>
    public static bool IsProperty(ColumnRole role) => Properties.Contains(role);

    /// <summary>Whether it says something of the whole project other than its floor.</summary>
    public static bool IsOfProject(ColumnRole role) => Project.Contains(role);

    public static bool IsMoney(ColumnRole role) => role is UnitCost or MoveCost or CostPerHour or MoveBudget;

    public static bool IsNumeric(ColumnRole role) => !IsName(role)
        && role is not (Skip or Fixed or ColumnRole.Distance or MayTurn or KeepOrientation or Use or Movable or Distribution
            or Unit or Wing or Group or ColumnRole.Vehicle or Currency);
}
