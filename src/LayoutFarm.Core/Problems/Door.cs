using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>
/// A point on a department's wall. A layout gives it on the site, and a problem from the department's lower left corner.
/// </summary>
/// <param name="X">Its place along x.</param>
/// <param name="Y">Its place along y.</param>
/// <param name="Use">Which way material may pass.</param>
public readonly record struct Door(double X, double Y, DoorUse Use = DoorUse.Both)
{
    internal Point At => new(X, Y);

    /// <summary>"in" or "out"; null for a door that serves both ways.</summary>
    internal string? OneWay => Use == DoorUse.Both ? null : Keyword.Of(Use);

    internal bool LetsIn => Use != DoorUse.Out;

    internal bool LetsOut => Use != DoorUse.In;
}

/// <summary>Which way material may pass through a door.</summary>
public enum DoorUse
{
    /// <summary>In and out.</summary>
    Both,

    /// <summary>Only into the department.</summary>
    In,

    /// <summary>Only out of it.</summary>
    Out,
}
