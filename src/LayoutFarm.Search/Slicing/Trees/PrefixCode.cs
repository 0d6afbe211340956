namespace LayoutFarm.Search.Slicing.Trees;

/// <summary>A tree as its nodes in prefix order, with each filler's area after it. A cut is −1 less its axis.</summary>
internal static class PrefixCode
{
    public static int[] Of(SlicingTree tree)
    {
        var code = new List<int>(tree.Nodes + tree.Model.Fillers);
        Write(tree.Root);
        return [.. code];

        void Write(int node)
        {
            code.Add(tree.IsLeaf(node) ? node : -1 - tree.Axis(node));
            if (!tree.IsLeaf(node))
            {
                Write(tree.Child(node, 0));
                Write(tree.Child(node, 1));
            }
            else if (node >= tree.Model.Departments)
            {
                code.Add(tree.Area(node));
            }
        }
    }

    public static void Build(SlicingTree tree, int[] code)
    {
        int position = 0;
        int nextCut = tree.Leaves;
        tree.Plant(Read());

        int Read()
        {
            int symbol = code[position++];
            if (symbol < 0)
            {
                int cut = nextCut++;
                tree.Join(cut, -1 - symbol, Read(), Read());
                return cut;
            }

            if (symbol >= tree.Model.Departments)
            {
                tree.Resize(symbol, code[position++]);
            }

            return symbol;
        }
    }
}
