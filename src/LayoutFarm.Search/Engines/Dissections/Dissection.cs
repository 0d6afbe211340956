using System.Runtime.CompilerServices;
using LayoutFarm.Binary;
using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>
/// A site divided into one rectangular room for each department, with no floor left over. A wall is a whole straight line, which
/// ends on another wall at each end. Unlike the cuts of a slicing tree walls need no hierarchy, so a change to them is local.
/// Walls 0 to 3 are the site's own <see cref="Side"/>s. Every change since <see cref="Keep"/> can be undone.
/// </summary>
internal sealed class Dissection
{
    // A face is one side of one room: face 4r + s is side s of room r.
    private readonly int[] _wallOf;
    private readonly double[] _positions;

    // The faces along each side of a wall form a ring, in no order. Each ring has a head, numbered after all faces.
    private readonly int[] _next;
    private readonly int[] _previous;

    private readonly List<(int Face, int Wall)> _attached = [];
    private readonly List<(int Wall, double Position)> _shifted = [];

    /// <param name="wallOf">For each room, the walls of its four sides. There are three more walls than rooms.</param>
    /// <param name="positions">For each wall, its x or its y.</param>
    public Dissection(int[] wallOf, double[] positions)
    {
        _wallOf = wallOf;
        _positions = positions;
        _next = new int[wallOf.Length + 2 * positions.Length];
        _previous = new int[_next.Length];
        Relink();
    }

    public int Rooms => _wallOf.Length / Side.Count;

    public int Walls => _positions.Length;

    /// <summary>The faces that have changed walls since <see cref="Keep"/>.</summary>
    public List<(int Face, int Wall)> Attached => _attached;

    public static bool IsOuter(int wall) => wall < Side.Count;

    /// <summary>What is written stays the same object, since a new one would list each wall's rooms in another order.</summary>
    public static Dissection KeptIn(Archive archive, Dissection? written)
    {
        (int[] wallOf, double[] positions) = (archive.Kept(written?._wallOf ?? []), archive.Kept(written?._positions ?? []));
        return archive.IsReading ? new(wallOf, positions) : written!;
    }

    public int WallOf(int room, int side) => _wallOf[Side.Count * room + side];

    public double Position(int wall) => _positions[wall];

    public double Edge(int room, int side) => _positions[WallOf(room, side)];

    /// <summary>The distance from a face to the one opposite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Depth(int face) => _positions[_wallOf[face | 1]] - _positions[_wallOf[face & ~1]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box BoxOf(int room) =>
        Box.Between(Edge(room, Side.Left), Edge(room, Side.Right), Edge(room, Side.Bottom), Edge(room, Side.Top));

    /// <summary>The faces that a wall has as such a side. Only the side's lowest bit counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Faces Along(int wall, int side) => new(_next, Head(wall, side));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Attach(int room, int side, int wall)
    {
        int face = Side.Count * room + side;
        _attached.Add((face, _wallOf[face]));
        Transfer(face, wall);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Shift(int wall, double position)
    {
        _shifted.Add((wall, _positions[wall]));
        _positions[wall] = position;
    }

    public void Keep()
    {
        _attached.Clear();
        _shifted.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        for (int k = _attached.Count - 1; k >= 0; k--)
        {
            Transfer(_attached[k].Face, _attached[k].Wall);
        }

        for (int k = _shifted.Count - 1; k >= 0; k--)
        {
            _positions[_shifted[k].Wall] = _shifted[k].Position;
        }

        Keep();
    }

    public Dissection Clone() => new([.. _wallOf], [.. _positions]);

    /// <summary>Puts the rings in the order that a copy has, so that sums round alike in both.</summary>
    public void Relink()
    {
        for (int head = _wallOf.Length; head < _next.Length; head++)
        {
            _next[head] = head;
            _previous[head] = head;
        }

        for (int face = 0; face < _wallOf.Length; face++)
        {
            Link(face);
        }
    }

    private int Head(int wall, int side) => _wallOf.Length + 2 * wall + (side & 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Transfer(int face, int wall)
    {
        _next[_previous[face]] = _next[face];
        _previous[_next[face]] = _previous[face];
        _wallOf[face] = wall;
        Link(face);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int face)
    {
        int head = Head(_wallOf[face], face);
        _next[face] = _next[head];
        _previous[face] = head;
        _previous[_next[head]] = face;
        _next[head] = face;
    }

    /// <summary>Walks round a ring. The face that it stands on may be attached elsewhere meanwhile.</summary>
    public struct Faces(int[] next, int head)
    {
        private int _ahead = next[head];

        public int Current { get; private set; }

        /// <summary>Whether the ring has just one face.</summary>
        public readonly bool IsSingle => next[next[head]] == head;

        public readonly Faces GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            Current = _ahead;
            _ahead = next[_ahead];
            return Current != head;
        }
    }
}
