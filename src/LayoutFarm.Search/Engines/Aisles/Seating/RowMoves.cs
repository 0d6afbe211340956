using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>The steps within one row. Each drafts the row that it would leave, and says whether it has.</summary>
internal sealed class RowMoves(AisleModel model, Rng rng)
{
    /// <summary>
    /// Slides a seat, or its block up to it, or all of that. Costs are least where seats touch or doors face each other, and a
    /// random step would never end exactly there.
    /// </summary>
    public bool Slide(Arrangement seating, Row row, int position)
    {
        if (row.Excess > -model.Noise)
        {
            return false;
        }

        (int first, int last) = row.BlockAt(position);
        (first, last) = rng.Below(5) switch
        {
            0 => (position, position),
            1 => (first, position),
            2 => (position, last),
            3 => (first, last),
            _ => (0, row.Count - 1),
        };
        double step = rng.Below(4) switch
        {
            0 => rng.Coin() ? -row.RoomBefore(first) : row.RoomBefore(last + 1),
            1 => ToFacing(seating, row, row.Seats[position]),
            _ => (model.Side + row.Seats[position].Width) / 2 * rng.Step(),
        };
        if (Math.Abs(step) <= model.Noise)
        {
            return false;
        }

        Row draft = Copy(seating, row);
        foreach (ref Seat seat in draft.Seats[first..(last + 1)])
        {
            seat.Start += step;
        }

        draft.Pack(position, position, position);
        return true;
    }

    /// <summary>Takes a seat past others, or swaps it with the last of them, or reverses them all.</summary>
    public bool Reorder(Arrangement seating, Row row, int position, int other)
    {
        if (other == position)
        {
            return false;
        }

        (int first, int last) = (Math.Min(position, other), Math.Max(position, other));
        Row draft = Copy(seating, row);
        Span<Seat> seats = draft.Seats;
        Seat moved = seats[position];
        switch (rng.Below(4))
        {
            case 0:
                seats[first..(last + 1)].Reverse();
                break;
            case 1:
                (seats[position], seats[other]) = (seats[other], moved);
                break;
            default:
                (other > position ? seats[(first + 1)..(last + 1)] : seats[first..last])
                    .CopyTo(seats[(other > position ? first : first + 1)..]);
                seats[other] = moved;
                break;
        }

        bool fromLow = rng.Coin();
        int pivot = fromLow ? first : last;
        seats[pivot].Start = fromLow ? row.Seats[first].Start : row.Seats[last].End - seats[last].Width;
        draft.Pack(pivot, first, last);
        return true;
    }

    /// <summary>
    /// Drafts a row with other seats in place of some. The rest close up to them from one side, or stay unless they are pushed.
    /// </summary>
    /// <param name="draft">Where to draft it.</param>
    /// <param name="run">The seats that go; none if some only come.</param>
    /// <param name="incoming">In order, and about where they are wanted.</param>
    public void Replace(Row draft, in Run run, ReadOnlySpan<Seat> incoming)
    {
        (Row row, int from, int to) = run;
        draft.Splice(row, from, to, incoming);
        Span<Seat> before = row.Seats;
        Span<Seat> seats = draft.Seats;
        int end = from + incoming.Length;
        int side = rng.Below(5) / 2;
        if (side == 0 && from < seats.Length && (from < to || from > 0))
        {
            bool leans = from > 0 && (from == to || before[from].Touches);
            int last = end - 1 + (from < to ? row.BlockAt(to - 1).Last + 1 - to : 0);
            seats[from].Start = leans ? seats[from].Start : before[from].Start;
            draft.Pack(leans ? from - 1 : from, from, last);
        }
        else if (side == 1 && end > 0 && (from < to || to < before.Length))
        {
            bool leans = to < before.Length && (from == to || before[to].Touches);
            int first = from < to ? row.BlockAt(from).First : from;
            seats[end - 1].Start = leans ? seats[end - 1].Start : before[to - 1].End - seats[end - 1].Width;
            draft.Pack(leans ? end : end - 1, first, end - 1);
        }
        else
        {
            draft.Pack(Math.Min((from + end) / 2, seats.Length - 1), from, end - 1);
        }
    }

    private static Row Copy(Arrangement seating, Row row)
    {
        seating.Drafts[0].Splice(row, 0, 0, []);
        return seating.Drafts[0];
    }

    // The way to a door across the aisle, or else to a junction.
    private double ToFacing(Arrangement seating, Row row, in Seat seat)
    {
        int facing = seating.Skeleton.BayAt(row.Bay.Aisle, -row.Bay.Side, seat.Centre);
        ReadOnlySpan<Stop> stops = model.HasTravel ? seating.Skeleton.Graph.Stops(row.Bay.Aisle) : [];
        if (facing < 0 || seating.Rows[facing] is not { Count: > 0 } across || (!stops.IsEmpty && rng.Below(4) == 0))
        {
            return stops.IsEmpty ? 0 : stops[rng.Below(stops.Length)].Along - seat.Centre;
        }

        return across.Seats[Math.Clamp(across.Before(seat.Centre) - rng.Below(2), 0, across.Count - 1)].Centre - seat.Centre;
    }
}

/// <summary>The seats of a row from one position up to another. There may be none.</summary>
internal readonly record struct Run(Row Row, int From, int To)
{
    public Span<Seat> Seats => Row.Seats[From..To];
}
