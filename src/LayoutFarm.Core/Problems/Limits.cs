namespace LayoutFarm.Problems;

/// <summary>The largest inputs accepted. They lie well above real use and keep a slip from exhausting memory.</summary>
internal static class Limits
{
    public const int Departments = 5_000;

    /// <summary>Of obstacles, of existing aisles, and of columns.</summary>
    public const int Obstacles = 2_000;

    /// <summary>Of a problem with travel along aisles. Routing grows faster than the square of their number.</summary>
    public const int RoutedDepartments = 500;

    /// <summary>Of one department.</summary>
    public const int Doors = 8;

    public const int KindsOfVehicle = 100;

    /// <summary>Of one kind.</summary>
    public const int Vehicles = 10_000;

    /// <summary>Of one replicate of a fleet's simulation. Its clock still counts microseconds at the end.</summary>
    public const double SimulatedHours = 1e6;

    /// <summary>Of one replicate: about a minute's work.</summary>
    public const double SimulatedTrips = 1e9;

    public const int Periods = 1_000;
    public const int GridCells = 250_000;
    public const int Runs = 10_000_000;
    public const int Cells = 10_000;
    public const int Samples = 10_000_000;
    public const int FileBytes = 256 << 20;
    public const int Nesting = 32;

    /// <summary>Numbers, texts, lists and maps in one JSON or YAML file: over a million flows.</summary>
    public const int Values = 5_000_000;

    /// <summary>Values that the aliases of one YAML file may expand to.</summary>
    public const int AliasedValues = 1_000_000;

    /// <summary>The largest number in a problem, and the inverse of the smallest size, so that costs stay finite.</summary>
    public const double Magnitude = 1e15;

    /// <summary>Of a study that keeps every run's layout. Its results are made in memory.</summary>
    public const int LayoutFiles = 100_000;

    /// <summary>Of one island.</summary>
    public const int PointsInTrace = 10_000;

    /// <summary>Of a whole study that sets its traces. The coordinator keeps them in memory.</summary>
    public const int TracePoints = 10_000_000;
}
