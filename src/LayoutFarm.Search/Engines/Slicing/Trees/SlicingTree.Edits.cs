using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Engines.Slicing.Trees;

// Each edit returns the cut below which the rectangles are out of date, for Decode.
internal sealed unsafe partial class SlicingTree
{
    /// <summary>The symmetry that exchanges the axes, for <see cref="Reorient"/>.</summary>
    public const int Transposition = 4;

    /// <summary>The symmetries of a square, of which the first changes nothing.</summary>
    public const int Symmetries = 8;

    /// <summary>Exchanges two nodes that are not <see cref="Nested"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Swap(int a, int b)
    {
        int aboveA = _parent[a];
        int aboveB = _parent[b];
        int sideA = Side(a);
        int sideB = Side(b);
        int changed = Transfer(aboveA, aboveB, _area[a] - _area[b]);
        Attach(aboveA, sideA, b);
        Attach(aboveB, sideB, a);
        return changed;
    }

    /// <summary>
    /// Prunes a node and grafts it on one side of <paramref name="host"/>, which is neither inside it nor its parent.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Regraft(int node, int host, int axis, int side)
    {
        int cut = _parent[node], source = _parent[cut];
        Attach(source, Side(cut), Sibling(node));
        int target = _parent[host];
        int changed = Transfer(source, target, _area[node]);
        Attach(target, Side(host), cut);
        Attach(cut, side, node);
        Attach(cut, 1 - side, host);
        _axis[cut] = (short)axis;
        _area[cut] = _area[node] + _area[host];
        return changed;
    }

    /// <summary>Hands part of one filler's area to another.</summary>
    public int Pour(int from, int to, int area) => Transfer(from, to, area);

    /// <summary>Divides the other axis at this cut alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Turn(int cut)
    {
        _axis[cut] ^= 1;
        return cut;
    }

    /// <summary>Exchanges the two children of this cut alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Flip(int cut)
    {
        (_child[2 * cut], _child[2 * cut + 1]) = (_child[2 * cut + 1], _child[2 * cut]);
        return cut;
    }

    /// <summary>
    /// Applies a symmetry of the square to everything below a node. Bits 0 and 1 mirror the x and the y axis, and bit 2
    /// then exchanges the axes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Reorient(int node, int symmetry)
    {
        short* next = _queue, end = _queue;
        for (end = Enqueue(end, node); next < end; next++)
        {
            int cut = *next;
            int mirrored = (symmetry >> _axis[cut]) & 1;
            short first = _child[2 * cut + mirrored];
            short second = _child[2 * cut + 1 - mirrored];
            _child[2 * cut] = first;
            _child[2 * cut + 1] = second;
            _axis[cut] ^= (short)(symmetry / Transposition);
            end = Enqueue(Enqueue(end, first), second);
        }

        return node;
    }

    // Takes area from one node and its ancestors and gives it to another and its own, up to the ancestor they share,
    // which it returns. The smaller of the two cannot be that ancestor, so it is the one to climb.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Transfer(int from, int to, int amount)
    {
        int* area = _area;
        short* parent = _parent;
        while (from != to)
        {
            // Masks in place of a branch that the processor could not predict.
            int fromArea = area[from];
            int toArea = area[to];
            int climbsFrom = (fromArea - toArea) >> 31;
            area[from] = fromArea - (amount & climbsFrom);
            area[to] = toArea + (amount & ~climbsFrom);
            from ^= (from ^ parent[from]) & climbsFrom;
            to ^= (to ^ parent[to]) & ~climbsFrom;
        }

        return from;
    }
}
