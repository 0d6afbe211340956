using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>Finds places in a bay for departments in a given order, near those that they have.</summary>
internal sealed class RowPacker(AisleModel model)
{
    // For each department: its start if all were shoulder to shoulder from zero, and how far it lies beyond that.
    private readonly double[] _offsets = new double[model.Count];
    private readonly double[] _shifts = new double[model.Count];

    /// <summary>The start of the department at a position in the last row.</summary>
    public double this[int k] => _offsets[k] + _shifts[k];

    /// <summary>
    /// Returns how much too long the row is. The departments of such a row are squeezed into each other evenly.
    /// </summary>
    /// <param name="bay">Where the row stands.</param>
    /// <param name="row">Its departments in order.</param>
    /// <param name="seats">Those of all departments.</param>
    /// <param name="packing">How to settle them.</param>
    /// <param name="pivot">The position in the row of the one that keeps its place and pushes the others.</param>
    /// <param name="before">Where the row began and ended before it was changed.</param>
    public double Pack(Bay bay, ReadOnlySpan<int> row, Seat[] seats, Packing packing, int pivot, (double From, double To) before)
    {
        if (row.Length == 0)
        {
            return 0;
        }

        double length = 0;
        for (int k = 0; k < row.Length; k++)
        {
            ref Seat seat = ref seats[row[k]];
            length += k > 0 ? model.Round.Up(double.MaxNative(seats[row[k - 1]].Clear.High, seat.Clear.Low)) : 0;
            _offsets[k] = length;
            _shifts[k] = model.Round.Nearest(seat.Start - length);
            length += seat.Width;
        }

        double least = bay.Front.From + seats[row[0]].Insets.Low;
        double most = bay.Front.To - seats[row[^1]].Insets.High - length;
        if (most < least - model.Noise)
        {
            for (int k = 0; k < row.Length; k++)
            {
                _shifts[k] = least + (most - least) * (_offsets[k] + seats[row[k]].Width / 2) / length;
            }

            return least - most;
        }

        double wanted = packing == Packing.Push
            ? _shifts[pivot]
            : model.Round.Nearest(packing == Packing.FromLow ? before.From : before.To - length);
        _shifts[pivot] = double.MaxNative(least, double.MinNative(wanted, most));
        for (int k = pivot + 1; k < row.Length; k++)
        {
            _shifts[k] = packing == Packing.Push
                ? double.MaxNative(_shifts[k - 1], double.MinNative(_shifts[k], most))
                : _shifts[pivot];
        }

        for (int k = pivot - 1; k >= 0; k--)
        {
            _shifts[k] = packing == Packing.Push
                ? double.MinNative(_shifts[k + 1], double.MaxNative(_shifts[k], least))
                : _shifts[pivot];
        }

        return 0;
    }
}

/// <summary>How a row settles after a change.</summary>
internal enum Packing
{
    /// <summary>Departments move only as far as they are pushed, so gaps stay.</summary>
    Push,

    /// <summary>Shoulder to shoulder, from where the row began.</summary>
    FromLow,

    /// <summary>Shoulder to shoulder, up to where the row ended.</summary>
    FromHigh,
}
