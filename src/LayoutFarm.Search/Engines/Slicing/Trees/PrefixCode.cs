namespace LayoutFarm.Search.Engines.Slicing.Trees;

/// <summary>
/// A tree as checkpoints of versions 1 and 2 hold it: its nodes in prefix order, with each filler's area after it. A cut is −1
/// less its axis.
/// </summary>
internal static class PrefixCode
{
    /// <summary>Whether some numbers are the code of a tree with every leaf once.</summary>
    public static bool IsWhole(SlicingModel model, int[] code)
    {
        HashSet<int> unseen = [.. Enumerable.Range(0, model.Leaves)];
        int open = 1;
        int position = 0;
        for (; position < code.Length && open > 0 && (code[position] is -1 or -2 || unseen.Remove(code[position])); position++)
        {
            open += code[position] < 0 ? 1 : -1;
            position += code[position] >= model.Departments ? 1 : 0;
        }

        return open == 0 && unseen.Count == 0 && position == code.Length;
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
