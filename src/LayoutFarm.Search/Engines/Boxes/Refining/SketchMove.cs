namespace LayoutFarm.Search.Engines.Boxes.Refining;

/// <summary>The kinds of change that <see cref="SketchMoves"/> draws.</summary>
internal enum SketchMove
{
    /// <summary>Two boxes that press on each other lie the other way: above for beside, or beside for above.</summary>
    Cross,
    SwapAny,
    SwapNeighbour,

    /// <summary>Two neighbours change places, each with its own shape.</summary>
    Pass,

    /// <summary>Two neighbours share out their floor anew.</summary>
    Recut,

    /// <summary>A department takes a slice of another's box.</summary>
    Share,

    /// <summary>A department lies along an edge of another box.</summary>
    Line,
    Nudge,

    /// <summary>A group of departments is mirrored or turned.</summary>
    Reflect,
}
