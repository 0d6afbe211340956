using System.Runtime.InteropServices;
using LayoutFarm.Binary;

namespace LayoutFarm.Search.Sizing.Floors;

/// <summary>
/// Relative positions, stated by example: two boxes lie beside or above each other, whichever leaves the wider gap. The
/// boxes may overlap and have any size. Unlike a sequence pair, this chooses anew for every pair that has come clear.
/// </summary>
/// <param name="boxes">One for each of the boxes of a <see cref="FloorModel"/>.</param>
/// <param name="pinned">For each department that can move, whether it stays at its home.</param>
internal sealed class Sketch(Box[] boxes, bool[] pinned)
{
    public Box[] Boxes => boxes;

    /// <summary>The boxes as a sizer's variables: value 4i + k is field k of box i.</summary>
    public ReadOnlySpan<double> Values => MemoryMarshal.Cast<Box, double>(boxes.AsSpan());

    public bool[] Pinned => pinned;

    /// <summary>One pair, lower index first, that is to lie the other way: above for beside, or beside for above.</summary>
    public (int, int) Crossed { get; set; }

    public Sketch Clone() => new([.. boxes], [.. pinned]);

    public void CopyFrom(Sketch other) => CopyFrom(other, other.Boxes);

    /// <summary>Takes another sketch's pins, with the boxes that sizing gave it.</summary>
    public void CopyFrom(Sketch other, ReadOnlySpan<Box> sized)
    {
        sized.CopyTo(boxes);
        other.Pinned.CopyTo(pinned, 0);
        Crossed = default;
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep<Box>(boxes);
        archive.Keep<bool>(pinned);
    }
}
