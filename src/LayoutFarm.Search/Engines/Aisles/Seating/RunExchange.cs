using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>
/// Exchanges a run of seats with one in another row. Ninety-nine in a hundred such steps are refused, so each is first guessed
/// at, then forecast, and drafted only if there is still hope.
/// </summary>
internal sealed class RunExchange(AisleModel model, Rng rng)
{
    // In mean sides: by how much a guess may be too high, as such and for each seat that one run has more than the other, and by
    // how much a forecast may. More would miss fewer good steps, and take longer.
    private const double GuessError = 1.3;
    private const double GuessErrorPerSeat = 1;
    private const double ForecastError = 0.4;

    // In mean sides: the most that the trips of one department are expected to gain.
    private const double MostGain = 4;

    // About what it costs in trips to push walls until a row has one more unit of length.
    private const double PushPrice = 0.5;

    // The estimated work of sizing one seat, and of settling it.
    private const int WorkPerSeat = 15;

    private readonly RowMoves _rowMoves = new(model, rng);
    private readonly Seat[] _incoming = new Seat[model.Count];

    /// <summary>The work done so far, besides that of the arrangements.</summary>
    public long Work { get; private set; }

    /// <summary>Drafts both rows, unless that would be in vain.</summary>
    /// <param name="seating">What they belong to.</param>
    /// <param name="own">Some seats.</param>
    /// <param name="other">Those whose place they take; none if they are only put in there.</param>
    /// <param name="along">Where they are put in then.</param>
    /// <param name="terms">What the step is judged by.</param>
    public Prospect Draft(Arrangement seating, in Run own, in Run other, double along, in Terms terms)
    {
        bool mirrored = rng.Coin();
        if (other.Row.Count > 0 && Guess(seating, own, other, along, mirrored, terms.Price) > terms.Allowance)
        {
            return default;
        }

        Span<Seat> leaving = _incoming.AsSpan(0, own.To - own.From);
        Span<Seat> coming = _incoming.AsSpan(leaving.Length, other.To - other.From);
        RowChange there = Size(seating, own, other, leaving, along, mirrored);
        RowChange here = Size(seating, other, own, coming, 0, mirrored);
        double margin = terms.Allowance - there.Blemishes - here.Blemishes - terms.Price * (there.Fault + here.Fault);
        double relief = terms.MayPush ? (there.Crowding + here.Crowding) * (terms.Price - PushPrice) : 0;
        int moved = leaving.Length + coming.Length;
        Work += WorkPerSeat * moved;
        if (margin + relief + MostGain * model.Side * moved < 0)
        {
            return default;
        }

        Lift(seating, leaving, other);
        Lift(seating, coming, own);
        Work += WorkPerSeat * moved;
        margin -= seating.Trips.Forecast();
        var prospect = new Prospect(margin + ForecastError * model.Side >= 0, relief > 0 ? margin + relief : 0);
        if (prospect.WithinWalls || prospect.MarginIfPushed > 0)
        {
            _rowMoves.Replace(seating.Drafts[0], own, coming);
            _rowMoves.Replace(seating.Drafts[1], other, leaving);
        }

        return prospect;
    }

    // The least that the step is likely to add, if each department gets the very ports of the one that it replaces.
    private double Guess(Arrangement seating, in Run own, in Run other, double along, bool mirrored, double price)
    {
        Span<Seat> ours = own.Seats;
        Span<Seat> theirs = other.Seats;
        LiftTo(seating.Trips, ours, theirs.IsEmpty ? other.Row.Seats.Slice(other.Row.Nearest(along), 1) : theirs, mirrored);
        LiftTo(seating.Trips, theirs, ours, mirrored);
        double mendable = own.Row.Overheads(price) + other.Row.Overheads(price) + price * seating.GapFaultOf(ours[0].Department);
        double error = model.Side * (GuessError + GuessErrorPerSeat * Math.Abs(ours.Length - theirs.Length));
        return seating.Trips.Guess() - mendable - error;
    }

    private static void LiftTo(TripCosts trips, Span<Seat> seats, Span<Seat> places, bool mirrored)
    {
        for (int k = 0; k < seats.Length; k++)
        {
            int place = (mirrored ? seats.Length - 1 - k : k) + (places.Length - seats.Length) / 2;
            trips.LiftTo(seats[k].Department, places[Math.Clamp(place, 0, places.Length - 1)].Department);
        }
    }

    // Sizes the seats of a run for the place of another, and returns about what that does to that one's row.
    private RowChange Size(Arrangement seating, in Run run, in Run place, Span<Seat> sized, double along, bool mirrored)
    {
        Bay bay = place.Row.Bay;
        Span<Seat> seats = run.Seats;
        (double length, double lack, double mended, double blemishes) = (0, 0, 0, 0);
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
            lack += seat.Lack;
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
            mended += seat.Fault + seating.GapFaultOf(seat.Department);
            blemishes -= seat.Blemishes;
        }

        double excess = double.MaxNative(0, place.Row.Excess + length) - double.MaxNative(0, place.Row.Excess);
        return new(blemishes, lack + excess - mended, lack + double.MaxNative(0, excess));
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

    /// <param name="Blemishes">What they rise by.</param>
    /// <param name="Fault">Likewise.</param>
    /// <param name="Crowding">The new fault that a larger bay would avoid.</param>
    private readonly record struct RowChange(double Blemishes, double Fault, double Crowding);
}

/// <summary>What a step is judged by.</summary>
/// <param name="Price">That of a unit of fault.</param>
/// <param name="Allowance">By how much the cost and the faults at their price may rise.</param>
/// <param name="MayPush">Whether walls may be pushed to make room for it.</param>
internal readonly record struct Terms(double Price, double Allowance, bool MayPush = false);

/// <summary>The hope for an exchange.</summary>
/// <param name="WithinWalls">Whether it may be kept with the walls where they are.</param>
/// <param name="MarginIfPushed">About what would be left of its allowance if they made room. None unless it is positive.</param>
internal readonly record struct Prospect(bool WithinWalls, double MarginIfPushed);
