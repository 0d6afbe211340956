using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Engines.Slicing.Trees;

internal sealed unsafe partial class SlicingTree
{
    /// <summary>
    /// Recomputes the rectangles below a cut. The walk is breadth first and free of branches, so the processor works on
    /// several cuts at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Decode(int changed)
    {
        float* centres = _centre, sizes = _size;
        short* next = _queue;
        short* end = next + 1;
        nint stride = _stride;
        *next = (short)changed;
        do
        {
            nint cut = *next++;
            nint first = _child[2 * cut];
            nint second = _child[2 * cut + 1];
            end = Enqueue(Enqueue(end, first), second);
            float firstArea = _area[first];
            float secondArea = _area[second];
            float share = firstArea / (firstArea + secondArea);

            nint along = _axis[cut] * stride;
            nint across = stride - along;
            float* centre = centres + along, size = sizes + along;
            float middle = centre[cut];
            float firstSize = size[cut] * share;
            float secondSize = size[cut] - firstSize;
            size[first] = firstSize;
            size[second] = secondSize;
            centre[first] = middle - 0.5f * secondSize;
            centre[second] = middle + 0.5f * firstSize;

            centre = centres + across;
            size = sizes + across;
            size[first] = size[second] = size[cut];
            centre[first] = centre[second] = centre[cut];
        }
        while (next < end);
    }

    // Writes the node in any case, and keeps it only if it is a cut.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private short* Enqueue(short* end, nint node)
    {
        *end = (short)node;
        return end + ((nuint)(node - Leaves) < (nuint)(Nodes - Leaves) ? 1 : 0);
    }
}
