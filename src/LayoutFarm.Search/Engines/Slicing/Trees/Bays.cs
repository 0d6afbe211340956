namespace LayoutFarm.Search.Engines.Slicing.Trees;

/// <summary>Builds a tree of parallel bays. Departments that are stacked in one bay are no distance apart across it.</summary>
internal static class Bays
{
    /// <param name="tree">Receives the cuts; its leaves keep their areas.</param>
    /// <param name="order">Every leaf once. Each bay takes about as many as the others.</param>
    /// <param name="axis">The axis that the bays divide.</param>
    /// <param name="bays">How many there are.</param>
    public static void Build(SlicingTree tree, ReadOnlySpan<int> order, int axis, int bays)
    {
        int nextCut = tree.Leaves;
        tree.Plant(Divide(tree, order, axis, Math.Clamp(bays, 1, order.Length), ref nextCut));
    }

    private static int Divide(SlicingTree tree, ReadOnlySpan<int> leaves, int axis, int bays, ref int nextCut)
    {
        if (leaves.Length == 1)
        {
            return leaves[0];
        }

        int cut = nextCut++;
        int firstBays = bays / 2;
        int count = bays > 1 ? leaves.Length * firstBays / bays : leaves.Length / 2;
        int first = Divide(tree, leaves[..count], axis, Math.Max(1, firstBays), ref nextCut);
        int second = Divide(tree, leaves[count..], axis, bays - firstBays, ref nextCut);
        tree.Join(cut, bays > 1 ? axis : 1 - axis, first, second);
        return cut;
    }
}
