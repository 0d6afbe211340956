namespace LayoutFarm.Search.Engines.Slicing.Trees;

/// <summary>Builds a tree by halving the area across the longer side, which gives nearly square departments.</summary>
internal static class Bisection
{
    /// <param name="tree">Receives the cuts; its leaves keep their areas.</param>
    /// <param name="order">Every leaf once. Neighbours in the order end up near each other.</param>
    public static void Build(SlicingTree tree, ReadOnlySpan<int> order)
    {
        int nextCut = tree.Leaves;
        tree.Plant(Divide(tree, order, tree.Model.Width, tree.Model.Height, ref nextCut));
    }

    private static int Divide(SlicingTree tree, ReadOnlySpan<int> leaves, double width, double height, ref int nextCut)
    {
        if (leaves.Length == 1)
        {
            return leaves[0];
        }

        double total = 0;
        double before = tree.Area(leaves[0]);
        foreach (int leaf in leaves)
        {
            total += tree.Area(leaf);
        }

        int count = 1;
        while (count < leaves.Length - 1 && 2 * before + tree.Area(leaves[count]) < total)
        {
            before += tree.Area(leaves[count++]);
        }

        int cut = nextCut++;
        int axis = width >= height ? 0 : 1;
        double length = Math.Max(width, height);
        double firstLength = length * before / total;
        int first = axis == 0
            ? Divide(tree, leaves[..count], firstLength, height, ref nextCut)
            : Divide(tree, leaves[..count], width, firstLength, ref nextCut);
        int second = axis == 0
            ? Divide(tree, leaves[count..], length - firstLength, height, ref nextCut)
            : Divide(tree, leaves[count..], width, length - firstLength, ref nextCut);
        tree.Join(cut, axis, first, second);
        return cut;
    }
}
