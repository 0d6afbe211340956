using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Slicing;

namespace LayoutFarm.Search.Annealing;

/// <summary>Draws changes to a tree until one has a chance of being accepted, and makes it.</summary>
internal sealed class Mover(Landscape landscape, Rng rng)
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

    private readonly Pull _pull = landscape.Pull;
    private readonly int _departments = landscape.Model.Departments;
    private readonly int _fillers = landscape.Model.Fillers;

    private readonly float _swapMargin = (float)(SwapMargin * landscape.Step);
    private readonly float _graftMargin = (float)(GraftMargin * landscape.Step);

    /// <summary>The moves in their proportions. They take turns, because the processor can predict that.</summary>
    public Move[] Cycle { get; } = [.. Shares(landscape)
        .SelectMany(entry => Enumerable.Range(0, entry.Share).Select(i => (Time: (i + 0.5) / entry.Share, entry.Move)))
        .Order()
        .Select(entry => entry.Move)];

    /// <summary>Returns the cut to decode, or <see cref="None"/>.</summary>
    /// <param name="move">The kind of change.</param>
    /// <param name="tree">A decoded tree of two leaves or more.</param>
    /// <param name="allowed">The largest rise in cost that the chain will accept.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Apply(Move move, SlicingTree tree, float allowed)
    {
        int changed = None;
        for (int draws = 0; changed == None && draws < MostDraws; draws++)
        {
            var dice = new Dice(rng.Next());
            int a, b;
            switch (move)
            {
                case Move.SwapLeaves:
                    a = dice.Below(_departments);
                    changed = SwapLeaves(tree, a, dice.BelowExcept(tree.Leaves, a), allowed);
                    break;
                case Move.SwapToPartner:
                    (a, b) = Partners(tree, ref dice);
                    changed = b == tree.Root ? None : Swap(tree, a, tree.Sibling(b), allowed);
                    break;
                case Move.GraftDepartment or Move.GraftAny:
                    a = dice.Below(move == Move.GraftAny ? tree.Nodes : _departments);
                    changed = Graft(tree, a, dice.BelowExcept(tree.Nodes, a), dice, allowed);
                    break;
                case Move.GraftToPartner:
                    (a, b) = Partners(tree, ref dice);
                    changed = Graft(tree, a, b, dice, allowed);
                    break;
                case Move.Turn:
                    return tree.Turn(tree.Leaves + dice.Below(tree.Leaves - 1));
                case Move.Flip:
                    return tree.Flip(tree.Leaves + dice.Below(tree.Leaves - 1));
                case Move.Reorient:
                    return tree.Reorient(tree.Leaves + dice.Below(tree.Leaves - 1), 1 + dice.Below(SlicingTree.Symmetries - 1));
                default:
                    return Pour(tree, dice);
            }
        }

        return changed;
    }

    // Moves of single departments are forecast, so they are cheap and get most turns. The others change more and seldom pass.
    private static (Move Move, int Share)[] Shares(Landscape landscape)
    {
        int partnered = landscape.Pull.Partners.Length > 0 ? 1 : 0;
        return
        [
            (Move.SwapLeaves, 8), (Move.SwapToPartner, 3 * partnered),
            (Move.GraftDepartment, 8), (Move.GraftToPartner, 5 * partnered), (Move.GraftAny, 3),
            (Move.Turn, 2), (Move.Flip, 1), (Move.Reorient, 3), (Move.Pour, landscape.Model.Fillers > 0 ? 2 : 0),
        ];
    }

    // Two departments that attract each other, each widened to the block around it with odds of a half for each level.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int A, int B) Partners(SlicingTree tree, ref Dice dice)
    {
        (int a, int b) = _pull.Partners[dice.Below(_pull.Partners.Length)];
        return (Widen(tree, a, dice.Below(1 << MostLevels)), Widen(tree, b, dice.Below(1 << MostLevels)));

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
        _pull.OfSwap(tree, a, b) < allowed + _swapMargin ? tree.Swap(a, b) : None;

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
    private int Graft(SlicingTree tree, int node, int host, Dice dice, float allowed)
    {
        int axis = dice.Below(2), side = dice.Below(2);
        float share = tree.Area(node) / ((float)tree.Area(node) + tree.Area(host));
        float offset = tree.Size(host, axis) * (side - 0.5f) * (1 - share);
        float x = tree.Centre(host, 0) + offset * (1 - axis);
        float y = tree.Centre(host, 1) + offset * axis;
        if ((node < _departments && _pull.OfMove(tree, node, x, y) > allowed + _graftMargin)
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
    private int Pour(SlicingTree tree, Dice dice)
    {
        int from = dice.Below(_fillers);
        int to = dice.BelowExcept(_fillers, from);
        long spare = tree.Area(_departments + from) - 1;
        long parts = Math.Min(PourParts, dice.Below(PourDraws));
        return tree.Pour(_departments + from, _departments + to, (int)((spare * parts / PourParts) >> dice.Below(PourScales)));
    }
}
