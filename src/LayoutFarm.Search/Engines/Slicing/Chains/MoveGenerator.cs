using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Slicing.Trees;

namespace LayoutFarm.Search.Engines.Slicing.Chains;

/// <summary>Draws changes to a tree until one has a chance of being accepted, and makes it.</summary>
internal sealed class MoveGenerator(SlicingLandscape landscape, Rng rng)
{
    /// <summary>What <see cref="Apply"/> returns when it has left the tree as it was.</summary>
    public const int None = -1;

    // Drawing again is far cheaper than trying a hopeless move, but a frozen tree would draw for ever.
    private const int MostDraws = 48;

    // How far a forecast may exceed the allowed rise, in steps. A wider margin misses fewer good moves and tries more bad ones.
    // A graft disturbs more than a swap, so its forecast is trusted less.
    private const double SwapMargin = 1.2;
    private const double GraftMargin = 1.7;

    // A pour takes so many parts of a filler, and is then halved up to five times: large pours relocate the free floor, and
    // small ones trim shapes. A quarter of the draws exceed the whole, and empty the filler.
    private const int PourParts = 1024;
    private const int PourDraws = PourParts * 4 / 3;
    private const int PourScales = 6;

    // A department is widened to the block around it by up to this many levels. Larger blocks move more, and fail more often.
    private const int MostLevels = 3;

    private readonly MoveForecast _forecast = landscape.Forecast;
    private readonly int _departments = landscape.Model.Departments;
    private readonly int _fillers = landscape.Model.Fillers;

    private readonly float _swapMargin = (float)(SwapMargin * landscape.Step);
    private readonly float _graftMargin = (float)(GraftMargin * landscape.Step);

    /// <summary>The moves in their proportions. They take turns, because the processor can predict that.</summary>
    public TreeMove[] Cycle { get; } = [.. Shares(landscape)
        .SelectMany(entry => Enumerable.Range(0, entry.Share).Select(i => (Time: (i + 0.5) / entry.Share, entry.Move)))
        .Order()
        .Select(entry => entry.Move)];

    /// <summary>Returns the cut to decode, or <see cref="None"/>.</summary>
    /// <param name="move">The kind of change.</param>
    /// <param name="tree">A decoded tree of two leaves or more.</param>
    /// <param name="allowed">The largest rise in cost that the chain will accept.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Apply(TreeMove move, SlicingTree tree, float allowed)
    {
        int changed = None;
        for (int draws = 0; changed == None && draws < MostDraws; draws++)
        {
            var packed = new PackedDraws(rng.Next());
            int a, b;
            switch (move)
            {
                case TreeMove.SwapLeaves:
                    a = packed.Below(_departments);
                    changed = SwapLeaves(tree, a, packed.BelowExcept(tree.Leaves, a), allowed);
                    break;
                case TreeMove.SwapToPartner:
                    (a, b) = Partners(tree, ref packed);
                    changed = b == tree.Root ? None : Swap(tree, a, tree.Sibling(b), allowed);
                    break;
                case TreeMove.GraftDepartment or TreeMove.GraftAny:
                    a = packed.Below(move == TreeMove.GraftAny ? tree.Nodes : _departments);
                    changed = Graft(tree, a, packed.BelowExcept(tree.Nodes, a), packed, allowed);
                    break;
                case TreeMove.GraftToPartner:
                    (a, b) = Partners(tree, ref packed);
                    changed = Graft(tree, a, b, packed, allowed);
                    break;
                case TreeMove.Turn:
                    return tree.Turn(tree.Leaves + packed.Below(tree.Leaves - 1));
                case TreeMove.Flip:
                    return tree.Flip(tree.Leaves + packed.Below(tree.Leaves - 1));
                case TreeMove.Reorient:
                    return tree.Reorient(
                        tree.Leaves + packed.Below(tree.Leaves - 1), 1 + packed.Below(SlicingTree.Symmetries - 1));
                default:
                    return Pour(tree, packed);
            }
        }

        return changed;
    }

    // Moves of single departments are forecast, so they are cheap and get most turns. The others change more and seldom pass.
    private static (TreeMove Move, int Share)[] Shares(SlicingLandscape landscape)
    {
        int partnered = landscape.Forecast.Partners.Length > 0 ? 1 : 0;
        return
        [
            (TreeMove.SwapLeaves, 8), (TreeMove.SwapToPartner, 3 * partnered),
            (TreeMove.GraftDepartment, 8), (TreeMove.GraftToPartner, 5 * partnered), (TreeMove.GraftAny, 3),
            (TreeMove.Turn, 2), (TreeMove.Flip, 1), (TreeMove.Reorient, 3), (TreeMove.Pour, landscape.Model.Fillers > 0 ? 2 : 0),
        ];
    }

    // Two departments that attract each other, each widened to the block around it with odds of a half for each level.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int A, int B) Partners(SlicingTree tree, ref PackedDraws packed)
    {
        (int a, int b) = _forecast.Partners[packed.Below(_forecast.Partners.Length)];
        return (Widen(tree, a, packed.Below(1 << MostLevels)), Widen(tree, b, packed.Below(1 << MostLevels)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static int Widen(SlicingTree tree, int node, int coins)
        {
            int levels = BitOperations.TrailingZeroCount(coins | (1 << MostLevels));
            for (; levels > 0 && node != tree.Root; levels--)
            {
                node = tree.Parent(node);
            }

            return node;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SwapLeaves(SlicingTree tree, int a, int b, float allowed) =>
        _forecast.OfSwap(tree, a, b) < allowed + _swapMargin ? tree.Swap(a, b) : None;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Swap(SlicingTree tree, int a, int b, float allowed)
    {
        if (tree.Nested(a, b))
        {
            return None;
        }

        if (tree.IsLeaf(a) && tree.IsLeaf(b))
        {
            return SwapLeaves(tree, a, b, allowed);
        }

        int acrossA = 1 - tree.Axis(tree.Parent(a)), acrossB = 1 - tree.Axis(tree.Parent(b));
        TurnToFit(tree, a, acrossB, tree.Size(b, acrossB));
        TurnToFit(tree, b, acrossA, tree.Size(a, acrossA));
        return tree.Swap(a, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Graft(SlicingTree tree, int node, int host, PackedDraws packed, float allowed)
    {
        int axis = packed.Below(2), side = packed.Below(2);
        float share = tree.Area(node) / ((float)tree.Area(node) + tree.Area(host));
        float offset = tree.Size(host, axis) * (side - 0.5f) * (1 - share);
        float x = tree.Centre(host, 0) + offset * (1 - axis);
        float y = tree.Centre(host, 1) + offset * axis;
        if ((node < _departments && _forecast.OfMove(tree, node, x, y) > allowed + _graftMargin)
            || host == tree.Parent(node) || tree.Contains(node, host))
        {
            return None;
        }

        TurnToFit(tree, node, 1 - axis, tree.Size(host, 1 - axis) * (1 + share));
        return tree.Regraft(node, host, axis, side);
    }

    // Turns a block if its other side is nearer, as a ratio, to the length that it is about to get along this axis.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TurnToFit(SlicingTree tree, int node, int axis, float length)
    {
        float along = tree.Size(node, axis);
        float across = tree.Size(node, 1 - axis);
        if (!tree.IsLeaf(node) && (length * length - along * across) * (across - along) > 0)
        {
            tree.Reorient(node, SlicingTree.Transposition);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Pour(SlicingTree tree, PackedDraws packed)
    {
        int from = packed.Below(_fillers);
        int to = packed.BelowExcept(_fillers, from);
        long spare = tree.Area(_departments + from) - 1;
        long parts = Math.Min(PourParts, packed.Below(PourDraws));
        return tree.Pour(_departments + from, _departments + to, (int)((spare * parts / PourParts) >> packed.Below(PourScales)));
    }
}
