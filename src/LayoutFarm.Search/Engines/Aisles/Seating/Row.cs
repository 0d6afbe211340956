using System.Runtime.CompilerServices;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>The seats of one bay, in order.</summary>
internal sealed class Row(AisleModel model)
{
    private Seat[] _seats = new Seat[8];
    private double[] _offsets = new double[8];

    /// <summary>The position of its bay in the skeleton.</summary>
    public int Index { get; private set; }

    public Bay Bay { get; private set; } = null!;

    public int Count { get; private set; }

    public Span<Seat> Seats => _seats.AsSpan(0, Count);

    /// <summary>How much longer it is than its bay; negative if there is room.</summary>
    public double Excess { get; private set; }

    /// <summary>The sums over its seats.</summary>
    public double Fault { get; set; }

    public double Blemishes { get; set; }

    /// <summary>Its blemishes, and its faults at a price for each unit of length.</summary>
    public double Overheads(double price) => Blemishes + price * (Fault + double.MaxNative(0, Excess));

    public void Clear(int index, Bay bay) => (Index, Bay, Count) = (index, bay, 0);

    /// <summary>Becomes another row, with other seats in place of those from one position up to another.</summary>
    public void Splice(Row row, int from, int to, ReadOnlySpan<Seat> incoming)
    {
        (Index, Bay) = (row.Index, row.Bay);
        Resize(row.Count - (to - from) + incoming.Length);
        row.Seats[..from].CopyTo(_seats);
        incoming.CopyTo(_seats.AsSpan(from));
        row.Seats[to..].CopyTo(_seats.AsSpan(from + incoming.Length));
    }

    /// <summary>Takes a seat in, by the place of its centre.</summary>
    public void Insert(in Seat seat)
    {
        Resize(Count + 1);
        int place = Count - 1;
        for (; place > 0 && _seats[place - 1].Centre > seat.Centre; place--)
        {
            _seats[place] = _seats[place - 1];
        }

        _seats[place] = seat;
    }

    /// <summary>How many seats have their centres before a place.</summary>
    public int Before(double along)
    {
        int count = 0;
        foreach (ref Seat seat in Seats)
        {
            count += seat.Centre < along ? 1 : 0;
        }

        return count;
    }

    /// <summary>The positions of the first and the last seat that stand shoulder to shoulder with one.</summary>
    public (int First, int Last) BlockAt(int position)
    {
        (int first, int last) = (position, position);
        while (first > 0 && _seats[first].Touches)
        {
            first--;
        }

        while (last + 1 < Count && _seats[last + 1].Touches)
        {
            last++;
        }

        return (first, last);
    }

    /// <summary>What two neighbours keep clear of each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Between(in Seat below, in Seat above) => model.Round.Up(double.MaxNative(below.ClearHigh, above.ClearLow));

    /// <summary>The free length between a seat and the one before it, or the end of the bay.</summary>
    public double RoomBefore(int position) =>
        position == 0 ? _seats[0].Start - _seats[0].InsetLow - Bay.Front.From
        : position == Count ? Bay.Front.To - _seats[position - 1].InsetHigh - _seats[position - 1].End
        : _seats[position].Start - _seats[position - 1].End - Between(_seats[position - 1], _seats[position]);

    /// <summary>
    /// Moves the seats no further than they must go to fit. Those of a row that is too long are squeezed into each other evenly.
    /// </summary>
    /// <param name="pivot">The position of the seat that keeps its place, and pushes the others.</param>
    /// <param name="first">From this position on, they close up to it.</param>
    /// <param name="last">Likewise up to this one.</param>
    public void Pack(int pivot, int first, int last)
    {
        Span<Seat> seats = Seats;
        if (seats.IsEmpty)
        {
            Excess = -Bay.Front.Length;
            return;
        }

        // Each seat's start if all were shoulder to shoulder from zero. A shift is how far it lies beyond that.
        Span<double> offsets = _offsets.AsSpan(0, seats.Length);
        double length = seats[0].Width;
        offsets[0] = 0;
        for (int k = 1; k < seats.Length; k++)
        {
            offsets[k] = length + Between(seats[k - 1], seats[k]);
            length = offsets[k] + seats[k].Width;
        }

        double least = Bay.Front.From + seats[0].InsetLow;
        double most = Bay.Front.To - seats[^1].InsetHigh - length;
        Excess = least - most;
        if (Excess > model.Noise)
        {
            Squeeze(least, Excess / length);
            return;
        }

        double kept = double.MaxNative(least, double.MinNative(model.Round.Nearest(seats[pivot].Start - offsets[pivot]), most));
        seats[pivot].Start = kept + offsets[pivot];
        double shift = kept;
        for (int k = pivot + 1; k < seats.Length; k++)
        {
            double own = k <= last ? shift : double.MinNative(model.Round.Nearest(seats[k].Start - offsets[k]), most);
            seats[k].Touches = own <= shift + model.Noise;
            shift = double.MaxNative(shift, own);
            seats[k].Start = shift + offsets[k];
        }

        shift = kept;
        for (int k = pivot - 1; k >= 0; k--)
        {
            double own = k >= first ? shift : double.MaxNative(model.Round.Nearest(seats[k].Start - offsets[k]), least);
            seats[k + 1].Touches = own >= shift - model.Noise;
            shift = double.MinNative(shift, own);
            seats[k].Start = shift + offsets[k];
        }
    }

    private void Squeeze(double from, double share)
    {
        for (int k = 0; k < Count; k++)
        {
            ref Seat seat = ref _seats[k];
            seat.Start = from + _offsets[k] - share * (_offsets[k] + seat.Width / 2);
            seat.Touches = true;
        }
    }

    private void Resize(int count)
    {
        Count = count;
        if (count > _seats.Length)
        {
            Array.Resize(ref _seats, 2 * count);
            _offsets = new double[2 * count];
        }
    }
}
