using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutFarm.Search.Sizing.Simplex;

namespace LayoutFarm.Search.Sizing.Floors;

/// <summary>
/// Finds the pairs of boxes that overlap. It only compares, so every vector width finds the same pairs in the same order.
/// </summary>
internal sealed class OverlapFinder(int boxCount)
{
    private const int WidestVector = 8;

    // The padding lies beyond every box.
    private readonly double[] _left = [.. Enumerable.Repeat(double.PositiveInfinity, boxCount + WidestVector)];
    private readonly double[] _right = new double[boxCount + WidestVector];
    private readonly double[] _bottom = new double[boxCount + WidestVector];
    private readonly double[] _top = new double[boxCount + WidestVector];

    /// <summary>
    /// Lists each of the first <paramref name="movable"/> boxes with every later box that it enters by more than the slack.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(ReadOnlySpan<Box> boxes, int movable, double slack, List<(int First, int Second)> pairs)
    {
        double[] lefts = _left, rights = _right, bottoms = _bottom, tops = _top;
        for (int i = 0; i < boxes.Length; i++)
        {
            (double x, double y, double halfWidth, double halfHeight) = boxes[i];
            lefts[i] = x - halfWidth;
            rights[i] = x + halfWidth - slack;
            bottoms[i] = y - halfHeight;
            tops[i] = y + halfHeight - slack;
        }

        pairs.Clear();
        for (int i = 0; i < movable; i++)
        {
            Vector<double> left = new(lefts[i]), right = new(rights[i]), bottom = new(bottoms[i]), top = new(tops[i]);
            for (int j = i + 1; j < boxes.Length; j += Vector<double>.Count)
            {
                Vector<long> overlap =
                    Vector.LessThan(left, new Vector<double>(rights, j)) & Vector.LessThan(new Vector<double>(lefts, j), right)
                    & Vector.LessThan(bottom, new Vector<double>(tops, j))
                    & Vector.LessThan(new Vector<double>(bottoms, j), top);
                for (uint lanes = LaneMask.Of(overlap); lanes != 0; lanes &= lanes - 1)
                {
                    pairs.Add((i, j + BitOperations.TrailingZeroCount(lanes)));
                }
            }
        }
    }
}
