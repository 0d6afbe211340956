using System.Runtime.CompilerServices;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>
/// What a unit of area costs in each room: by how much the flows would lengthen if that room grew and the walls made way. These
/// are the Lagrange multipliers of the areas. Without them, a change that left a room too small in the busy middle of a plant
/// would seem a gain.
/// </summary>
internal sealed class PressureField(FloorModel floor)
{
    // Flows are rounded off within this many mean sides. Sharper ones change their pull with every shift of a wall.
    private const double Rounding = 0.2;
    private const double Overshoot = 1.2;

    private readonly Box[] _rooms = new Box[floor.Count];
    private readonly FlowPulls _pulls = new(floor);

    public double[] Pressures { get; } = new double[floor.Count];

    /// <summary>What a <see cref="Follow"/> takes besides its sweeps, in units of about a nanosecond.</summary>
    public long Work => _pulls.Work;

    /// <summary>Brings the pressures nearer to balancing the flows' pull on every wall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(Dissection dissection, int sweeps)
    {
        for (int room = 0; room < _rooms.Length; room++)
        {
            _rooms[room] = dissection.BoxOf(room);
        }

        _pulls.Gather(_rooms, Rounding * floor.Side);
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            for (int wall = Side.Count; wall < dissection.Walls; wall++)
            {
                (double before, double squaresBefore) = Force(dissection, wall, Side.Right);
                (double after, double squaresAfter) = Force(dissection, wall, Side.Left);
                double change = Overshoot * (before + after) / (squaresBefore + squaresAfter);
                Raise(dissection, wall, Side.Right, change);
                Raise(dissection, wall, Side.Left, -change);
            }
        }
    }

    private static double Length(Dissection dissection, int face) => dissection.Depth(face ^ 2);

    // How fast the flows of the rooms on one side lengthen as the wall advances, beyond what their pressures account for.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Force, double Squares) Force(Dissection dissection, int wall, int side)
    {
        double force = 0, squares = 0;
        foreach (int face in dissection.Along(wall, side))
        {
            int room = face / Side.Count;
            double length = Length(dissection, face);
            double pull = face % Side.Count < Side.Bottom ? _pulls[room].X : _pulls[room].Y;
            force -= pull / 2 + Side.Outward(side) * Pressures[room] * length;
            squares += length * length;
        }

        return (force, squares);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Raise(Dissection dissection, int wall, int side, double change)
    {
        foreach (int face in dissection.Along(wall, side))
        {
            Pressures[face / Side.Count] += change * Length(dissection, face);
        }
    }
}
