using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.Slicing.Trees;

/// <summary>
/// A site cut in two, again and again, with each node's rectangle. Leaves are numbered first, then cuts, then
/// <see cref="Top"/>, which holds the root so that every real node has a parent. The whole state is one block of memory,
/// so trying a move is a copy, an edit and a <see cref="Decode"/>, with nothing to undo and nothing allocated.
/// </summary>
internal sealed unsafe partial class SlicingTree
{
    private const int Alignment = 64;
    private const int StateBytesPerNode = 5 * sizeof(float) + 4 * sizeof(short);

    // Pinned, and kept here so that the pointers below stay valid.
    private readonly byte[] _memory;
    private readonly nint _stride;
    private readonly float* _centre, _size;
    private readonly int* _area;
    private readonly short* _child, _parent, _axis, _queue;

    /// <summary>Makes the leaves alone; <see cref="Join"/> and <see cref="Plant"/> complete the tree.</summary>
    public SlicingTree(SlicingModel model)
    {
        Model = model;
        Leaves = model.Leaves;
        Nodes = 2 * model.Leaves - 1;
        _stride = CentreCost.Padded(Nodes + 2);
        _memory = GC.AllocateArray<byte>((int)_stride * (StateBytesPerNode + sizeof(short)) + Alignment, pinned: true);
        _centre = (float*)((Marshal.UnsafeAddrOfPinnedArrayElement(_memory, 0) + Alignment - 1) & -Alignment);
        _size = _centre + 2 * _stride;
        _area = (int*)(_size + 2 * _stride);
        _child = (short*)(_area + _stride);
        _parent = _child + 2 * _stride;
        _axis = _parent + _stride;
        _queue = _axis + _stride;
        model.Areas.CopyTo(new Span<int>(_area, Leaves));
    }

    public SlicingModel Model { get; }

    public int Leaves { get; }

    /// <summary>The leaves and the cuts.</summary>
    public int Nodes { get; }

    public int Top => Nodes;

    public int Root => Child(Top, 0);

    /// <summary>The leaves' centres along x, padded for a <see cref="CentreCost"/>.</summary>
    public ReadOnlySpan<float> X => MemoryMarshal.CreateReadOnlySpan(ref *(_centre), (int)_stride);

    public ReadOnlySpan<float> Y => MemoryMarshal.CreateReadOnlySpan(ref *(_centre + _stride), (int)_stride);

    public ReadOnlySpan<float> Widths => MemoryMarshal.CreateReadOnlySpan(ref *(_size), (int)_stride);

    public ReadOnlySpan<float> Heights => MemoryMarshal.CreateReadOnlySpan(ref *(_size + _stride), (int)_stride);

    /// <summary>Everything that a copy or a checkpoint needs.</summary>
    public Span<byte> State => new(_centre, (int)_stride * StateBytesPerNode);

    /// <summary>Where the nodes' areas begin in that.</summary>
    public int BytesBeforeAreas => (int)((byte*)_area - (byte*)_centre);

    public bool IsLeaf(int node) => node < Leaves;

    public int Area(int node) => _area[node];

    public int Parent(int node) => _parent[node];

    /// <summary>Side 0 is the left or the lower child.</summary>
    public int Child(int cut, int side) => _child[2 * cut + side];

    public int Side(int node) => _child[2 * _parent[node] + 1] == node ? 1 : 0;

    public int Sibling(int node) => _child[2 * _parent[node]] ^ _child[2 * _parent[node] + 1] ^ node;

    /// <summary>The axis that a cut divides: 0 puts its children side by side, and 1 stacks them.</summary>
    public int Axis(int cut) => _axis[cut];

    public float Centre(int node, int axis) => _centre[axis * _stride + node];

    public float Size(int node, int axis) => _size[axis * _stride + node];

    /// <summary>Whether either node lies inside the other, or they are one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Nested(int a, int b) => Contains(a, b) || Contains(b, a);

    /// <summary>Areas grow strictly towards the top, so the climb can stop at the first node that is large enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int outer, int inner)
    {
        while (_area[inner] < _area[outer])
        {
            inner = _parent[inner];
        }

        return inner == outer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(SlicingTree other)
    {
        // Span.CopyTo calls native code for blocks of this size, which takes longer than the copy.
        var to = (Vector512<byte>*)_centre;
        for (Vector512<byte>* from = (Vector512<byte>*)other._centre, end = (Vector512<byte>*)other._queue; from < end;)
        {
            *to++ = *from++;
        }
    }

    /// <summary>Sets the area of a leaf that is yet to be joined.</summary>
    public void Resize(int leaf, int area) => _area[leaf] = area;

    /// <summary>Makes <paramref name="cut"/> the parent of two finished subtrees.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Join(int cut, int axis, int first, int second)
    {
        Attach(cut, 0, first);
        Attach(cut, 1, second);
        _axis[cut] = (short)axis;
        _area[cut] = _area[first] + _area[second];
    }

    /// <summary>Lays a finished tree over the site. The top's second child is an empty node past all the others.</summary>
    public void Plant(int root)
    {
        Join(Top, 0, root, Top + 1);
        _area[Top] = int.MaxValue;
        _size[Top] = Model.Width;
        _size[_stride + Top] = Model.Height;
        _centre[Top] = Model.Width / 2;
        _centre[_stride + Top] = Model.Height / 2;
        Decode(Top);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Attach(int cut, int side, int node)
    {
        _child[2 * cut + side] = (short)node;
        _parent[node] = (short)cut;
    }
}
