namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>The sizes, in metres, by which the parts of a building are told apart.</summary>
internal static class Sizes
{
    /// <summary>Half the thickness of a wall of one line: so little that a department drawn up to it may stay.</summary>
    public const double Hair = 0.005;

    /// <summary>Coordinates that are nearer are meant to be equal.</summary>
    public const double Slip = 0.002;

    /// <summary>A narrower gap is the inside of a wall, or a slip of the pen. The narrowest doors are a little wider.</summary>
    public const double Crack = 0.55;

    /// <summary>A narrower space is the inside of a wall, and a wider one with a door is a corridor.</summary>
    public const double Cavity = 0.95;

    public const double ThickestWall = 1.5;

    /// <summary>Of a door. A smaller arc is a rounded corner or a fitting.</summary>
    public const double ShortestLeaf = 0.5;

    /// <summary>How far from its wall a door may be drawn.</summary>
    public const double DoorOffset = 0.45;

    /// <summary>A wider gap between two inner walls is open floor, and needs nothing kept clear.</summary>
    public const double WidestGate = 8;

    /// <summary>The floor before an opening stays clear as far as that is wide, up to the length of a forklift.</summary>
    public const double DeepestApron = 3;

    /// <summary>In radians: lines that differ by less run the same way.</summary>
    public const double Parallel = 0.2;
}
