namespace LayoutFarm.Problems;

/// <summary>The parts of a problem that not every method can honour.</summary>
[Flags]
internal enum Features
{
    None = 0,
    Obstacles = 1,
    Fixed = 2,
    Rigid = 4,
    Closeness = 8,
    Current = 16,
    Periods = 32,
    Locations = 64,
    Travel = 128,

    /// <summary>Clearances, zones, gaps between pairs, and columns that machines must avoid.</summary>
    PlacingRules = 256,
    Snap = 512,
    Start = 1024,

    /// <summary>What an open floor lacks.</summary>
    RealFloor = Obstacles | Fixed | Rigid,
}
