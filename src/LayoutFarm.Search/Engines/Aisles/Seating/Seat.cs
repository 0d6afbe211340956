using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>Where one department stands in its bay.</summary>
internal struct Seat
{
    /// <summary>In place of a bay, for a department at its home.</summary>
    public const int AtHome = -1;

    public int Bay;
    public int Pose;

    /// <summary>Its lower end along the aisle.</summary>
    public double Start;

    /// <summary>The length of row that it takes.</summary>
    public double Width;
    public double Depth;

    /// <summary>What it keeps clear of its neighbours in the row.</summary>
    public Margins Clear;

    /// <summary>What it keeps clear of the edges of the bay.</summary>
    public Margins Insets;

    /// <summary>How much deeper the bay would have to be.</summary>
    public double Lack;

    /// <summary>That, and the lengths by which it breaks any other rule of its own.</summary>
    public double Fault;

    /// <summary>The prices of what no rule forbids, but no planner would draw.</summary>
    public double Blemishes;
    public Rectangle Box;
    public Ports Ports;

    public readonly double Centre => Start + Width / 2;

    public readonly double End => Start + Width;
}

/// <summary>A seat in terms that outlast a change of the aisles. It has no padding, so checkpoints hold it as it is.</summary>
/// <param name="Centre">On the site.</param>
/// <param name="Width">The length of row that the department took; zero if it had no seat.</param>
/// <param name="Row">Its aisle's id, with the sign of its side; zero for whichever is nearest.</param>
/// <param name="Pose">The position of its pose among its own.</param>
internal readonly record struct SeatWish(Point Centre, double Width = 0, int Row = 0, int Pose = 0);
