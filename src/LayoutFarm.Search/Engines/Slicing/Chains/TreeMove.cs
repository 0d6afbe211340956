namespace LayoutFarm.Search.Engines.Slicing.Chains;

/// <summary>The ways in which a chain changes its tree.</summary>
internal enum TreeMove : byte
{
    /// <summary>Two leaves trade places.</summary>
    SwapLeaves,

    /// <summary>A department, or a block around it, takes the place of a neighbour of one of its partners.</summary>
    SwapToPartner,

    /// <summary>A department moves beside any node.</summary>
    GraftDepartment,

    /// <summary>A department, or a block around it, moves beside one of its partners.</summary>
    GraftToPartner,

    /// <summary>Any node moves beside any other.</summary>
    GraftAny,

    /// <summary>One cut turns by a right angle.</summary>
    Turn,

    /// <summary>The two sides of one cut trade places.</summary>
    Flip,

    /// <summary>A block is mirrored or turned as a whole.</summary>
    Reorient,

    /// <summary>Free floor passes from one filler to another.</summary>
    Pour,
}
