using System.Runtime.CompilerServices;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>
/// Shifts the walls of a dissection until every room has its area. Any dissection can hold any areas, in just one way. There each
/// wall is as long by the rooms on one side as by those on the other, if a room's length is taken as its area over its depth.
/// That is where the sum of area × log depth is greatest, so balancing one wall at a time always gets there.
/// </summary>
internal sealed class AreaBalancer
{
    // The estimated work of balancing one wall.
    public const int WorkPerWall = 25;

    // Well inside the evaluator's tolerance.
    private const double Exact = 1e-9;

    // Overshooting carries a change across the plant in about as many sweeps as it is rooms wide. Slivers make that way longer,
    // so the damping also falls as the sweeps go on.
    private const double Damping = 2.5;
    private const double DampingSweeps = 25;
    private const int SweepsBetweenChecks = 10;
    private const int MostSweepsPerRoomAcross = 300;

    private readonly double _damping;
    private readonly int _mostSweeps;

    /// <summary>Rooms share the whole site in proportion to their departments' areas.</summary>
    public AreaBalancer(FloorModel floor)
    {
        double scale = floor.Bounds.Area / floor.Shapes.Sum(shape => shape.Product);
        Areas = [.. floor.Shapes.Select(shape => scale * shape.Product)];
        _damping = Math.Min(1, Damping / floor.Across);
        _mostSweeps = (int)(MostSweepsPerRoomAcross * floor.Across);
    }

    public double[] Areas { get; }

    /// <summary>Takes one step of Newton's method for one wall. No room loses more than half of its depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Balance(Dissection dissection, int wall, double overshoot)
    {
        (double before, double yieldBefore, double thinnestBefore) = Press(dissection, wall, Side.Right);
        (double after, double yieldAfter, double thinnestAfter) = Press(dissection, wall, Side.Left);
        double step = overshoot * (before - after) / (yieldBefore + yieldAfter);
        dissection.Shift(wall, dissection.Position(wall) + double.ClampNative(step, -thinnestBefore / 2, thinnestAfter / 2));
    }

    /// <summary>Balances every wall once, for good.</summary>
    public void Sweep(Dissection dissection, double overshoot)
    {
        for (int wall = Side.Count; wall < dissection.Walls; wall++)
        {
            Balance(dissection, wall, overshoot);
        }

        dissection.Keep();
    }

    /// <summary>Sweeps until every area is exact, and tells the work that it took.</summary>
    public long Finish(Dissection dissection, out bool exact)
    {
        int sweeps = 0;
        while (!(exact = IsExact(dissection)) && sweeps < _mostSweeps)
        {
            for (int k = 0; k < SweepsBetweenChecks; k++, sweeps++)
            {
                Sweep(dissection, 2 / (1 + Math.Min(_damping, DampingSweeps / (1 + sweeps))));
            }
        }

        return (long)sweeps * dissection.Walls * WorkPerWall;
    }

    private bool IsExact(Dissection dissection) =>
        Enumerable.Range(0, Areas.Length).All(room => Math.Abs(dissection.BoxOf(room).Area / Areas[room] - 1) < Exact);

    // How hard the rooms on one side press on a wall, and how fast that falls as it gives way.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Force, double Yield, double Thinnest) Press(Dissection dissection, int wall, int side)
    {
        double force = 0, yield = 0, thinnest = 1;
        foreach (int face in dissection.Along(wall, side))
        {
            double depth = dissection.Depth(face);
            double inverse = 1 / depth;
            double length = Areas[face / Side.Count] * inverse;
            force += length;
            yield += length * inverse;
            thinnest = double.MinNative(thinnest, depth);
        }

        return (force, yield, thinnest);
    }
}
