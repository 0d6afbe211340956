using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Slicing;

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
        short* next = _queue, end = next + 1;
        nint stride = _stride;
        *next = (short)changed;
        do
        {
            nint cut = *next++, first = _child[2 * cut], second = _child[2 * cut + 1];
            end = Enqueue(Enqueue(end, first), second);
            float firstArea = _area[first], secondArea = _area[second], share = firstArea / (firstArea + secondArea);

            nint along = _axis[cut] * stride, across = stride - along;
            float* centre = centres + along, size = sizes + along;
            float middle = centre[cut], firstSize = size[cut] * share, secondSize = size[cut] - firstSize;
            (size[first], size[second]) = (firstSize, secondSize);
            (centre[first], centre[second]) = (middle - 0.5f * secondSize, middle + 0.5f * firstSize);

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
