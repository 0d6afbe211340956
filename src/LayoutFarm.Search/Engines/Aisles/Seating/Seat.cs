using LayoutFarm.Geometry;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>Where one department stands in its bay.</summary>
internal struct Seat
{
    public int Department;
    public short Pose;

    /// <summary>Whether it stands shoulder to shoulder with the one before it.</summary>
    public bool Touches;

    /// <summary>The ends of the row that it stood at when its trips were priced.</summary>
    public RowEnds PricedEnds;

    /// <summary>Its start then; not a number if they never were.</summary>
    public double PricedStart;

    /// <summary>Its lower end along the aisle.</summary>
    public double Start;

    /// <summary>The length of row that it takes.</summary>
    public double Width;
    public double Depth;

    /// <summary>What it keeps clear of its neighbours in the row.</summary>
    public double ClearLow;
    public double ClearHigh;

    /// <summary>What it keeps clear of the ends of the bay, and of its front.</summary>
    public double InsetLow;
    public double InsetHigh;
    public double Setback;

    /// <summary>Whether it would be narrower in a deeper bay.</summary>
    public bool Yields;

    /// <summary>How much deeper the bay would have to be; negative if it could be shallower.</summary>
    public float Shortage;

    /// <summary>The lengths by which it breaks any rule of its own.</summary>
    public float Fault;

    /// <summary>The prices of what no rule forbids, but no planner would draw.</summary>
    public float Blemishes;

    public readonly float Lack => float.MaxNative(0, Shortage);

    public readonly double Centre => Start + Width / 2;

    public readonly double End => Start + Width;
}

[Flags]
internal enum RowEnds : byte
{
    None = 0,
    Low = 1,
    High = 2,
}

/// <summary>A seat in terms that outlast a change of the aisles. It has no padding, so checkpoints hold it as it is.</summary>
/// <param name="Centre">On the site.</param>
/// <param name="Width">The length of row that the department took; zero if it had no seat.</param>
/// <param name="Row">Its aisle's id, with the sign of its side; zero for whichever is nearest.</param>
/// <param name="Pose">The position of its pose among its own.</param>
internal readonly record struct SeatWish(Point Centre, double Width = 0, int Row = 0, int Pose = 0);
