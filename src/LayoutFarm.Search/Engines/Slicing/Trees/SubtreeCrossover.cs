namespace LayoutFarm.Search.Engines.Slicing.Trees;

/// <summary>Subtree crossover: one parent's block is rebuilt in the other, around a leaf that stays where it is.</summary>
internal static class SubtreeCrossover
{
    /// <summary>Returns the block's root in <paramref name="child"/>, which is left to be decoded from the top.</summary>
    /// <param name="donor">The tree that has the block.</param>
    /// <param name="block">A node of the donor.</param>
    /// <param name="anchor">A leaf of that block.</param>
    /// <param name="child">The tree to change.</param>
    public static int Copy(SlicingTree donor, int block, int anchor, SlicingTree child)
    {
        if (donor.IsLeaf(block))
        {
            return anchor;
        }

        int side = donor.Contains(donor.Child(block, 0), anchor) ? 1 : 0;
        int guest = donor.Child(block, side);
        while (!donor.IsLeaf(guest))
        {
            guest = donor.Child(guest, 0);
        }

        child.Regraft(guest, anchor, donor.Axis(block), side);
        int root = child.Parent(guest);
        Copy(donor, donor.Child(block, side), guest, child);
        Copy(donor, donor.Child(block, 1 - side), anchor, child);
        return root;
    }
}
