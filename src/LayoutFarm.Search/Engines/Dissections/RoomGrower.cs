using LayoutFarm.Numerics;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>
/// Trims the boxes of a sketch until none overlap, and then grows them until each side touches another or the site. Any hole that
/// is left is a rectangle with four rooms round it, like the hub of a windmill.
/// </summary>
internal sealed class RoomGrower
{
    // Sides grow by a little at first, in mean sides, so that neighbours share a gap.
    private const double FirstGrowth = 0.01;
    private const double GrowthFactor = 3;

    // Edges are shaken by this share of a box, so that no four rooms meet at a point.
    private const double Jitter = 1e-3;

    // The grid holds boxes by their centres, which rounds their edges. Searches reach this much further.
    private const double Rounding = 1e-12;

    private readonly FloorModel _floor;
    private readonly Rng _rng;
    private readonly double[] _edges;
    private readonly double[] _site;

    // For each room, a point that trimming never takes from it: x, then y. Without them a heap would be trimmed to nothing.
    private readonly double[] _cores;
    private readonly BoxGrid _grid;
    private readonly List<int> _near = [];

    /// <param name="floor">An open floor.</param>
    /// <param name="boxes">One for each department.</param>
    /// <param name="rng">Breaks ties.</param>
    public RoomGrower(FloorModel floor, Box[] boxes, Rng rng)
    {
        _floor = floor;
        _rng = rng;
        _site = [0, floor.Width, 0, floor.Height];
        _edges = [.. boxes.Select(Shaken).SelectMany(box => (double[])[box.Left, box.Right, box.Bottom, box.Top])];
        _cores = [.. _edges.Chunk(2).Select(ends => ends[0] + (ends[1] - ends[0]) * (1 + rng.Unit()) / 3)];
        _grid = new BoxGrid(floor, Enumerable.Range(0, floor.Count).Select(BoxOf));
        for (int room = 0; room < floor.Count; room++)
        {
            Trim(room);
        }

        bool[] blocked = new bool[_edges.Length];
        for (double growth = FirstGrowth * floor.Side; blocked.Contains(false); growth *= GrowthFactor)
        {
            for (int face = 0; face < _edges.Length; face++)
            {
                blocked[face] = blocked[face] || Grow(face, growth);
            }
        }
    }

    /// <summary>The position of each face: edge 4r + s is <see cref="Side"/> s of room r.</summary>
    public IReadOnlyList<double> Edges => _edges;

    private Box Shaken(Box box)
    {
        Box inside = box.Inside(_floor.Bounds).Within(_floor.Bounds);
        return Box.Between(
            inside.Left + Shake(inside.HalfWidth), inside.Right - Shake(inside.HalfWidth),
            inside.Bottom + Shake(inside.HalfHeight), inside.Top - Shake(inside.HalfHeight));
    }

    private double Shake(double length) => Jitter * length * (1 + _rng.Unit());

    private Box BoxOf(int room)
    {
        ReadOnlySpan<double> edges = _edges.AsSpan(Side.Count * room, Side.Count);
        return Box.Between(edges[Side.Left], edges[Side.Right], edges[Side.Bottom], edges[Side.Top]);
    }

    private void Put(int face, double position)
    {
        _edges[face] = position;
        _grid.Move(face / Side.Count, BoxOf(face / Side.Count));
    }

    private void Trim(int room)
    {
        _grid.Find(BoxOf(room).Grown(Rounding), _near);
        foreach (int other in _near)
        {
            Box own = BoxOf(room);
            Box theirs = BoxOf(other);
            if (other != room && own.Gap(theirs) < Rounding)
            {
                int lowSide = own.GapX(theirs) > own.GapY(theirs) ? Side.Left : Side.Bottom;
                int first = Side.Count * room + lowSide;
                int second = Side.Count * other + lowSide;
                bool isLower = _cores[first / 2] < _cores[second / 2];
                Part(isLower ? first : second, isLower ? second : first);
            }
        }
    }

    // Cuts between two rooms, given by their low faces, as near to the middle of what they share as their cores allow.
    private void Part(int below, int above)
    {
        double apart = _cores[above / 2] - _cores[below / 2];
        double middle = (_edges[above] + _edges[below + 1]) / 2;
        double cut = Math.Clamp(middle, _cores[below / 2] + apart / 4, _cores[above / 2] - apart / 4);
        Put(below + 1, Math.Min(_edges[below + 1], cut - Shake(apart)));
        Put(above, Math.Max(_edges[above], cut + Shake(apart)));
    }

    // Tells whether the face has met something. It then has exactly the position of what it met.
    private bool Grow(int face, double growth)
    {
        (int room, int side) = Math.DivRem(face, Side.Count);
        int outward = Side.Outward(side);
        int beside = Side.Beside(side);
        double start = _edges[face];
        double wanted = start + outward * growth;
        double stop = _site[side];
        Box box = BoxOf(room);
        Box swept = side < Side.Bottom
            ? box with { X = start + outward * growth / 2, HalfWidth = growth / 2 }
            : box with { Y = start + outward * growth / 2, HalfHeight = growth / 2 };
        _grid.Find(swept.Grown(Rounding), _near);
        foreach (int other in _near)
        {
            double facing = _edges[Side.Count * other + Side.Opposite(side)];
            bool inLine = _edges[Side.Count * other + beside] < _edges[Side.Count * room + beside + 1]
                && _edges[Side.Count * room + beside] < _edges[Side.Count * other + beside + 1];
            stop = inLine && outward * (facing - start) >= 0 && outward * (stop - facing) > 0 ? facing : stop;
        }

        bool blocked = outward * (wanted - stop) >= 0;
        Put(face, blocked ? stop : wanted);
        return blocked;
    }
}
