using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>Random edits of a dissection. The walls round each are balanced before it is taken or refused.</summary>
internal sealed class DissectionMoves(FloorModel floor, AreaBalancer balancer, DissectionEnergy energy, Rng rng)
{
    // More sweeps over the walls of an edit leave less strain, and take longer.
    private const int Sweeps = 3;
    private const double Overshoot = 1.1;

    // How far a forecast may exceed the allowed rise, in mean sides. A wider margin tries more bad moves and misses fewer good.
    private const double Margin = 0.4;

    // The turns of each kind of edit, out of their sum.
    private const int Swaps = 6;
    private const int Relocations = 6;
    private const int Recuts = 2;
    private const int Crossings = 1;

    // The estimated work of drawing an edit, and of pricing a room.
    private const int WorkPerDraw = 60;
    private const int WorkPerRoom = 15;

    private readonly IndexSet _walls = new(floor.Count + 3);
    private readonly IndexSet _rooms = new(floor.Count);
    private long _work;
    private int _other;
    private double _otherPressure;

    /// <summary>The work done so far, in units of about a nanosecond.</summary>
    public long Work => _work + energy.Flows.Work;

    /// <summary>Tries one edit at a room, and keeps it if it adds less than the allowance.</summary>
    /// <param name="dissection">What to edit.</param>
    /// <param name="room">Where.</param>
    /// <param name="allowance">The most that the edit may add.</param>
    /// <param name="mending">Whether a room nearby is too thin, so that an edit may pay although it lengthens the flows.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Try(Dissection dissection, int room, double allowance, bool mending)
    {
        _work += WorkPerDraw;
        double[] pressures = energy.Field.Pressures;
        double own = pressures[room];
        _other = room;
        _otherPressure = own;
        double hope = mending ? double.PositiveInfinity : allowance + Margin * floor.Side;
        if (Edit(dissection, room, hope) && energy.Try(dissection, Settle(dissection), allowance))
        {
            dissection.Keep();
        }
        else
        {
            dissection.Undo();
            pressures[_other] = _otherPressure;
            pressures[room] = own;
        }
    }

    /// <summary>A random room that touches this one, or itself if the draw led out of the site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Neighbour(Dissection dissection, int room)
    {
        int side = rng.Below(Side.Count);
        int low = Side.Beside(side);
        double position = dissection.Edge(room, low) + rng.Unit() * dissection.Depth(Side.Count * room + low);
        return dissection.Across(room, side, position) is var other and not DissectionEdits.None ? other : room;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Edit(Dissection dissection, int room, double hope)
    {
        int side = rng.Below(Side.Count);
        int end = Side.Beside(side) + rng.Below(2);
        int kind = rng.Below(Swaps + Relocations + Recuts + Crossings);
        return kind < Swaps ? Swap(dissection, room, Target(dissection, room), hope)
            : kind < Swaps + Relocations ? Relocate(dissection, room, new(Target(dissection, room), side, end, rng.Coin()), hope)
            : kind < Swaps + Relocations + Recuts ? Recut(dissection, room, side, end)
            : dissection.Cross(room, side, end);
    }

    // A room that is near this one or near one of its partners.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Target(Dissection dissection, int room)
    {
        PairWeight[] partners = floor.Partners[room];
        int near = partners.Length > 0 && rng.Coin() ? partners[rng.Below(partners.Length)].B : Neighbour(dissection, room);
        return rng.Coin() ? near : Neighbour(dissection, near);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Swap(Dissection dissection, int a, int b, double hope)
    {
        RoomFlows flows = energy.Flows;
        if (a == b || flows.Forecast(a, flows.Centre(b), b) + flows.Forecast(b, flows.Centre(a), a) > hope)
        {
            return false;
        }

        Exchange(dissection, a, b);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Relocate(Dissection dissection, int room, Insertion insertion, double hope)
    {
        int first = rng.Below(Side.Count);
        for (int k = 0; k < Side.Count && insertion.Host != room; k++)
        {
            if (dissection.CanLeave(room, first ^ k))
            {
                dissection.Relocate(room, first ^ k, insertion, balancer.Areas[room]);
                energy.Field.Pressures[room] = energy.Field.Pressures[insertion.Host];
                return energy.Flows.Forecast(room, dissection.BoxOf(room).Centre, room) < hope;
            }
        }

        return false;
    }

    // A pressure belongs to a place, and not to the department in it.
    private void Exchange(Dissection dissection, int a, int b)
    {
        double[] pressures = energy.Field.Pressures;
        dissection.Swap(a, b);
        _other = b;
        _otherPressure = pressures[b];
        (pressures[a], pressures[b]) = (pressures[b], pressures[a]);
    }

    private bool Recut(Dissection dissection, int room, int side, int end)
    {
        int other = dissection.Recut(room, side, end);
        if (other != DissectionEdits.None && rng.Coin())
        {
            Exchange(dissection, room, other);
        }

        return other != DissectionEdits.None;
    }

    // Balances the walls of the edited rooms, and lists every room that has changed.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<int> Settle(Dissection dissection)
    {
        _rooms.Clear();
        _walls.Clear();
        foreach ((int face, _) in dissection.Attached)
        {
            _rooms.Add(face / Side.Count);
        }

        foreach (int room in _rooms.Items)
        {
            for (int side = 0; side < Side.Count; side++)
            {
                if (dissection.WallOf(room, side) is var wall && !Dissection.IsOuter(wall))
                {
                    _walls.Add(wall);
                }
            }
        }

        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (int wall in _walls.Items)
            {
                balancer.Balance(dissection, wall, Overshoot);
            }
        }

        foreach (int wall in _walls.Items)
        {
            AddRooms(dissection.Along(wall, Side.Left));
            AddRooms(dissection.Along(wall, Side.Right));
        }

        // Whether a gap is kept depends on both its rooms.
        foreach (int room in _rooms.Items)
        {
            foreach (GapRule rule in floor.Rules.GapsAt[room])
            {
                _rooms.Add(rule.B);
            }
        }

        _work += Sweeps * AreaBalancer.WorkPerWall * _walls.Items.Length + WorkPerRoom * _rooms.Items.Length;
        return _rooms.Items;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRooms(Dissection.Faces faces)
    {
        foreach (int face in faces)
        {
            _rooms.Add(face / Side.Count);
        }
    }
}
