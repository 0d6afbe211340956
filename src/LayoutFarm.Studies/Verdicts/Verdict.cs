namespace LayoutFarm.Studies.Verdicts;

/// <summary>How a level stands against the one that leads its ranking.</summary>
internal enum Verdict
{
    /// <summary>It has no values to compare, or nothing to be compared with.</summary>
    Unranked,
    Best,

    /// <summary>A test that could have shown a difference showed none.</summary>
    Tied,
    Worse,

    /// <summary>No test could take it, or no result of the test could have been significant.</summary>
    Untested,

    /// <summary>A race dropped it at an earlier look.</summary>
    Dropped,

    /// <summary>It is better in one respect or place, and worse in another.</summary>
    Mixed,

    /// <summary>It leads those that it can be compared with fairly, and there are others.</summary>
    FirstInGroup,
}
