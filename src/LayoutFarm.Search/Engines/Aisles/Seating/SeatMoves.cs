using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>The steps that move departments within the bays that there are.</summary>
internal sealed class SeatMoves(AisleModel model, Rng rng)
{
    // The shares of the steps, added up. The rest exchange runs of departments between bays.
    private const double Slides = 0.05;
    private const double Turns = 0.11;
    private const double Reorderings = 0.15;
    private const double Insertions = 0.3;
    private const double Swaps = 0.85;

    // The shares of the targets that lie near a partner, and near that or the department itself. The rest lie anywhere.
    private const double NearPartner = 0.4;
    private const double NearEither = 0.75;

    // The share of the targets in a department's own row that are tried. Those in other rows gain more.
    private const double OwnRowShare = 0.4;

    // In widths of the two departments: how far from that a target may lie.
    private const double Reach = 0.8;

    // One in so many exchanges of runs takes all of both rows that lies to one side.
    private const int TailsEvery = 5;
    private const int LongestRun = 3;

    // In mean sides. A step whose forecast is worse than allowed by more than the first is not priced, and the trips of one
    // department are not expected to gain more than the second. More would miss fewer good steps, and take longer.
    private const double ForecastError = 0.4;
    private const double MostGain = 4;

    // The estimated work of choosing a step, and of sizing and forecasting one seat.
    private const int WorkPerStep = 38;
    private const int WorkPerSeat = 15;

    private readonly RowMoves _rowMoves = new(model, rng);
    private readonly Seat[] _incoming = new Seat[model.Count];

    /// <summary>The work done so far, besides that of the arrangements.</summary>
    public long Work { get; private set; }

    /// <summary>Tries one step, and keeps it if the cost and the faults at their price rise by no more than is allowed.</summary>
    public void Try(Arrangement seating, double price, double allowance)
    {
        int i = rng.Below(model.Count);
        (int index, int position) = seating.PlaceOf(i);
        Work += WorkPerStep;
        if (index == Arrangement.AtHome)
        {
            return;
        }

        Row row = seating.Rows[index];
        double kind = rng.Unit();
        int drafts = kind < Slides ? (_rowMoves.Slide(seating, row, position) ? 1 : 0)
            : kind < Turns && model.Needs[i].AlongX.Length > 1 ? Turn(seating, row, position)
            : kind < Reorderings ? Reorder(seating, row, position, position + (1 + rng.Below(2)) * (rng.Coin() ? 1 : -1))
            : Exchange(seating, row, position, kind, price, allowance);
        if (drafts > 0)
        {
            seating.Try(drafts, price, allowance);
        }
    }

    private int Reorder(Arrangement seating, Row row, int position, int other) =>
        _rowMoves.Reorder(seating, row, position, Math.Clamp(other, 0, row.Count - 1)) ? 1 : 0;

    private int Turn(Arrangement seating, Row row, int position)
    {
        ref Seat seat = ref row.Seats[position];
        int pose = rng.BelowExcept(model.Needs[seat.Department].AlongX.Length, seat.Pose);
        seating.Geometry.Size(ref _incoming[0], seat.Department, pose, row.Bay, seat.Centre);
        _rowMoves.Replace(seating.Drafts[0], new(row, position, position + 1), _incoming.AsSpan(0, 1));
        return 1;
    }

    private int Exchange(Arrangement seating, Row row, int position, double kind, double price, double allowance)
    {
        (Row target, double along) = Target(seating, row.Seats[position]);
        int after = target.Before(along);
        int nearest = after == target.Count || (after > 0 && along < target.Seats[after].Start) ? after - 1 : after;
        if (target == row)
        {
            return rng.Unit() < OwnRowShare ? Reorder(seating, row, position, nearest) : 0;
        }

        (Run own, Run other) = kind < Insertions || nearest < 0 ? (new(row, position, position + 1), new(target, after, after))
            : kind < Swaps ? (new(row, position, position + 1), new(target, nearest, nearest + 1))
            : Runs(row, position, target, nearest);
        Span<Seat> leaving = _incoming.AsSpan(0, own.To - own.From);
        Span<Seat> coming = _incoming.AsSpan(leaving.Length, other.To - other.From);
        bool mirrored = rng.Coin();
        double rise = Size(seating, own, other, leaving, along, mirrored, price)
            + Size(seating, other, own, coming, 0, mirrored, price);
        int moved = leaving.Length + coming.Length;
        Work += WorkPerSeat * moved;
        if (rise > allowance + MostGain * model.Side * moved)
        {
            return 0;
        }

        Lift(seating, leaving, other);
        Lift(seating, coming, own);
        Work += WorkPerSeat * moved;
        if (rise + seating.Trips.Forecast() > allowance + ForecastError * model.Side)
        {
            return 0;
        }

        _rowMoves.Replace(seating.Drafts[0], own, coming);
        _rowMoves.Replace(seating.Drafts[1], other, leaving);
        return 2;
    }

    // Runs from two seats on. Those of about one length leave both rows as full as they were.
    private (Run, Run) Runs(Row row, int position, Row target, int nearest)
    {
        bool up = rng.Coin();
        bool alike = row.Bay.Aisle == target.Bay.Aisle ? up : rng.Coin();
        if (rng.Below(TailsEvery) == 0)
        {
            return (up ? new(row, position, row.Count) : new(row, 0, position + 1),
                alike ? new(target, nearest, target.Count) : new(target, 0, nearest + 1));
        }

        int more = 1 + rng.Below(LongestRun - 1);
        Run own = up ? new(row, position, Math.Min(row.Count, position + more + 1))
            : new(row, Math.Max(0, position - more), position + 1);
        double length = (own.Seats[^1].End - own.Seats[0].Start) * row.Bay.Depth / target.Bay.Depth;
        Span<Seat> seats = target.Seats;
        (int from, int to) = (nearest, nearest + 1);
        while (alike && to < seats.Length && seats[to].Centre - seats[from].Start < length)
        {
            to++;
        }

        while (!alike && from > 0 && seats[to - 1].End - seats[from - 1].Centre < length)
        {
            from--;
        }

        return (own, new(target, from, to));
    }

    // Sizes the seats of a run for the place of another, and returns about what that adds to the overheads of that one's row.
    private double Size(
        Arrangement seating, in Run run, in Run place, Span<Seat> sized, double along, bool mirrored, double price)
    {
        Bay bay = place.Row.Bay;
        Span<Seat> seats = run.Seats;
        (double length, double fault, double blemishes) = (0, 0, 0);
        for (int k = 0; k < sized.Length; k++)
        {
            ref Seat from = ref seats[mirrored ? seats.Length - 1 - k : k];
            ref Seat seat = ref sized[k];
            seating.Geometry.Size(ref seat, from.Department, from.Pose, bay, along);
            if (model.Needs[from.Department].AlongX.Length is > 1 and int poses && (seat.Lack > 0 || rng.Below(3) == 0))
            {
                seating.Geometry.Size(ref seat, from.Department, rng.BelowExcept(poses, from.Pose), bay, along);
            }

            seat.Start = length;
            length += seat.Width + seat.ClearHigh;
            fault += seat.Lack;
            blemishes += seat.Blemishes;
        }

        Span<Seat> replaced = place.Seats;
        double start = (replaced.IsEmpty ? along : (replaced[0].Start + replaced[^1].End) / 2) - length / 2;
        start = double.MaxNative(bay.Front.From, double.MinNative(start, bay.Front.To - length));
        foreach (ref Seat seat in sized)
        {
            seat.Start += start;
        }

        foreach (ref Seat seat in replaced)
        {
            length -= seat.Width + seat.ClearHigh;
            fault -= seat.Fault + seating.GapFaultOf(seat.Department);
            blemishes -= seat.Blemishes;
        }

        double excess = place.Row.Excess;
        return blemishes + price * (fault + double.MaxNative(0, excess + length) - double.MaxNative(0, excess));
    }

    private static void Lift(Arrangement seating, Span<Seat> seats, in Run place)
    {
        for (int k = 0; k < seats.Length; k++)
        {
            RowEnds ends = (k + place.From == 0 ? RowEnds.Low : 0)
                | (k == seats.Length - 1 && place.To == place.Row.Count ? RowEnds.High : 0);
            seating.Geometry.Settle(ref seats[k], place.Row.Bay, ends);
        }
    }

    private (Row Row, double Along) Target(Arrangement seating, in Seat seat)
    {
        double draw = rng.Unit();
        if (draw < NearEither)
        {
            int[] partners = model.Partners[seat.Department];
            int near = draw < NearPartner ? partners[rng.Below(partners.Length)] : seat.Department;
            (int aisle, double along) = PortOf(seating, near);
            along += (2 * rng.Unit() - 1) * Reach * (seat.Width + model.Side);
            if (aisle >= 0 && seating.Skeleton.BayAt(aisle, rng.Coin() ? 1 : -1, along) is >= 0 and int bay)
            {
                return (seating.Rows[bay], along);
            }
        }

        (int index, int position) = seating.PlaceOf(rng.Below(model.Count));
        if (index != Arrangement.AtHome && rng.Below(4) > 0)
        {
            ref Seat other = ref seating.Rows[index].Seats[position];
            return (seating.Rows[index], other.Start + rng.Unit() * other.Width);
        }

        Row row = seating.Rows[rng.Below(seating.Rows.Length)];
        return (row, row.Bay.Front.From + rng.Unit() * row.Bay.Front.Length);
    }

    // One of the places at which a department is on an aisle; −1 for one at home where there are no aisles.
    private (int Aisle, double Along) PortOf(Arrangement seating, int department)
    {
        if (model.HasTravel)
        {
            ref readonly Fronts fronts = ref seating.Trips[department];
            ref readonly Front front = ref fronts.All[rng.Below(fronts.Count)];
            return (front.Aisle, front.Along);
        }

        return seating.PlaceOf(department) is (not Arrangement.AtHome and int row, int position)
            ? (seating.Rows[row].Bay.Aisle, seating.Rows[row].Seats[position].Centre)
            : (-1, 0);
    }
}
