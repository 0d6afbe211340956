using System.Runtime.CompilerServices;
using LayoutFarm.Geometry;

namespace LayoutFarm.Search.Engines.Aisles.Needs;

/// <summary>The floor that one department needs at an aisle.</summary>
internal sealed class FloorNeed
{
    private readonly double _area;
    private readonly double _minSide;
    private readonly double _ratio;
    private readonly double _inverseRatio;

    public FloorNeed(Department department, Problem problem)
    {
        _area = department.LeastArea;
        _minSide = department.MinSide ?? 0;
        _ratio = department.MaxAspectRatio ?? double.PositiveInfinity;
        _inverseRatio = 1 / _ratio;
        Clearance = department.Clearance;
        Zone = department.Within;
        MaxDoors = department.MaxDoors;
        Narrowest = department.NarrowestSide;
        Longest = Math.Min(problem.Site.LongSide, _area / Narrowest);
        HasGapRule = problem.Apart.Any(rule => rule.A == department.Id || rule.B == department.Id)
            || problem.Near.Any(rule => rule.A == department.Id || rule.B == department.Id);
        AlongX = department.Shape is null ? [] : Pose.All(department, vertical: false, problem);
        AlongY = department.Shape is null ? [] : Pose.All(department, vertical: true, problem);
    }

    public double Clearance { get; }

    public Rectangle? Zone { get; }

    public bool HasGapRule { get; }

    public int MaxDoors { get; }

    public double Narrowest { get; }

    /// <summary>Its longest side, if it has no more floor than it needs.</summary>
    public double Longest { get; }

    /// <summary>A machine's poses at an aisle along x; none for a department that may change shape.</summary>
    public Pose[] AlongX { get; }

    public Pose[] AlongY { get; }

    public bool IsRigid => AlongX.Length > 0;

    /// <summary>About the floor that it takes in a row, where neighbours share their clearances.</summary>
    public double Footprint => _area + 1.5 * Clearance * Math.Sqrt(_area);

    /// <summary>Whether these sides keep the limit on its proportions.</summary>
    public bool Allows(double width, double depth) => Math.Max(width, depth) <= _ratio * Math.Min(width, depth);

    /// <summary>
    /// The sides of a flexible department in a row of some depth, and how much deeper the row would have to be. It takes more
    /// floor than it needs sooner than leave a sliver behind it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Width, double Depth, double Lack) Sides(double room, double sliver, RoundLengths round)
    {
        double depth = double.MaxNative(room < Longest + sliver ? round.Down(room) : round.Up(Longest), Narrowest);
        depth = depth > 0 ? depth : sliver;
        double width = round.Up(double.MaxNative(_area / depth, double.MaxNative(_minSide, depth * _inverseRatio)));
        double needed = double.MaxNative(round.Up(depth), width * _inverseRatio);
        return (width, depth, double.MaxNative(0, needed - double.MinNative(depth, room)));
    }
}
