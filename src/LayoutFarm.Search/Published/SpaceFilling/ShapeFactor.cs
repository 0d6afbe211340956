using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Published.SpaceFilling;

/// <summary>
/// SRF over AUF, which turns a cost into the total layout cost (Wang, Hu and Ku, equation 4). A search meets the same
/// stretches of a curve again and again, so their shape ratios are remembered in a table of fixed size.
/// </summary>
internal sealed class ShapeFactor(CellAllocation plan, int curves)
{
    private const int SlotBits = 17;

    private readonly (long Key, double LogRatio)[] _remembered = new (long, double)[1 << SlotBits];
    private readonly double[] _utilisation = new double[curves];

    // The last stretch measured that covers each cell, with an empty margin above and to the left.
    private readonly long[] _coveredBy = new long[(plan.Grid.Columns + 1) * (plan.Grid.Rows + 1)];
    private long _measured;

    /// <param name="curve">The curve.</param>
    /// <param name="index">A number that this curve alone has.</param>
    /// <param name="sequence">The departments along it.</param>
    public double Of(Curve curve, int index, ReadOnlySpan<int> sequence)
    {
        double sum = 0;
        int start = 0;
        foreach (int department in sequence)
        {
            int count = plan.Counts[department];
            long key = ((long)index * plan.Total + start) * plan.Total + count;
            ref (long Key, double LogRatio) slot = ref _remembered[((ulong)key * 0x9E3779B97F4A7C15) >> (64 - SlotBits)];
            if (slot.Key != key)
            {
                slot = (key, PortableMath.Log(ShapeRatio(curve.Cells.AsSpan(start, count))));
            }

            sum += slot.LogRatio;
            start += count;
        }

        if (_utilisation[index] == 0)
        {
            // A sweep starts in the top left corner.
            double hull = (curve.Cells.Max(cell => cell.X) + 1.0) * (curve.Cells.Max(cell => cell.Y) + 1.0);
            _utilisation[index] = plan.Total / hull;
        }

        return PortableMath.Exp(sum / sequence.Length) / _utilisation[index];
    }

    private double ShapeRatio(ReadOnlySpan<GridCell> cells)
    {
        int stride = plan.Grid.Columns + 1;
        int tops = 0;
        int lefts = 0;
        _measured++;
        foreach ((int x, int y) in cells)
        {
            _coveredBy[(y + 1) * stride + x + 1] = _measured;
        }

        foreach ((int x, int y) in cells)
        {
            tops += _coveredBy[y * stride + x + 1] == _measured ? 0 : 1;
            lefts += _coveredBy[(y + 1) * stride + x] == _measured ? 0 : 1;
        }

        double width = plan.Grid.CellWidth;
        double height = plan.Grid.CellHeight;
        return (tops * width + lefts * height) / (2 * Math.Sqrt(cells.Length * width * height));
    }
}
