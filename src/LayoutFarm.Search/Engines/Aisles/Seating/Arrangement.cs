using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>
/// The departments in the bays of a skeleton, with their cost and their faults. A step drafts one or two rows afresh, and only
/// what that changes is priced.
/// </summary>
internal sealed class Arrangement
{
    /// <summary>In place of a row, for a department at its home.</summary>
    public const int AtHome = -1;

    // In mean sides: the fault of a department at home that no aisle serves.
    private const double UnservedFault = 3;

    // Likewise for a move beyond the budget. With less, a cooling strays further than it can find its way back from.
    private const double OverspendingFault = 4;

    // The estimated work of drafting a seat, of settling and of loading one, and of a gap.
    private const int WorkPerDraft = 6;
    private const int WorkPerSeat = 15;
    private const int WorkPerLoad = 60;
    private const int WorkPerGap = 5;

    private readonly (int Row, int Position)[] _places;
    private readonly List<Row> _rows = [];

    // Of the departments that have a rule on their gaps, as they stand and as a step would leave them.
    private readonly Rectangle[] _boxes;
    private readonly Rectangle[] _triedBoxes;
    private readonly List<int> _ruled = [];
    private double _gapFault;
    private long _work;

    public Arrangement(AisleModel model)
    {
        Model = model;
        Skeleton = new(model);
        Trips = new(model);
        Geometry = new(model, Trips);
        Drafts = [new(model), new(model)];
        _places = new (int, int)[model.Count];
        _boxes = new Rectangle[model.Count];
        _triedBoxes = new Rectangle[model.Count];
    }

    public AisleModel Model { get; }

    public Skeleton Skeleton { get; }

    public TripCosts Trips { get; }

    public SeatGeometry Geometry { get; }

    /// <summary>One for each bay.</summary>
    public ReadOnlySpan<Row> Rows => CollectionsMarshal.AsSpan(_rows)[..Skeleton.Bays.Length];

    /// <summary>Where a step puts the rows that it wants to <see cref="Try"/>.</summary>
    public Row[] Drafts { get; }

    /// <summary>The work done so far.</summary>
    public long Work => _work + Trips.Work;

    /// <summary>The weighted trips, the charges for moving, and the prices of aisles and blemishes.</summary>
    public double Cost => Trips.Total() + Overheads(price: 0);

    /// <summary>The sum of the lengths by which rules are broken.</summary>
    public double Fault => Overheads(price: 1) - Overheads(price: 0);

    public (int Row, int Position) PlaceOf(int department) => _places[department];

    public Rectangle BoxOf(int department) => _places[department] is (not AtHome and int row, int position)
        ? Geometry.BoxOf(_rows[row].Seats[position], _rows[row].Bay)
        : Skeleton.FixedParts.Home(department);

    public Measures Measure() => Model.Plant.Measure(Trips.Between, BoxOf);

    /// <summary>Whether the plant has a witness that would keep it.</summary>
    public bool IsWanted() => Model.Plant.Witness?.Wants(Trips.Between, BoxOf) ?? false;

    /// <summary>All but the trips.</summary>
    public double Overheads(double price)
    {
        double sum = Skeleton.FixedParts.Charge + Skeleton.Price
            + price * (_gapFault + UnservedFault * Model.Side * Skeleton.Homes.Unserved)
            + price * OverspendingFault * Model.Side * Skeleton.FixedParts.Overspending;
        foreach (Row row in Rows)
        {
            sum += row.Overheads(price);
        }

        return sum;
    }

    /// <summary>Gives each department the wish for the seat that it has.</summary>
    public void Wish(Span<SeatWish> wishes)
    {
        foreach (int i in Skeleton.FixedParts.Standing)
        {
            wishes[i] = new(Skeleton.FixedParts.Home(i).Centre);
        }

        foreach (Row row in Rows)
        {
            Bay bay = row.Bay;
            int id = bay.Side * Skeleton.Aisles[bay.Aisle].Id;
            foreach (ref Seat seat in row.Seats)
            {
                Point centre = bay.Place(seat.Centre, 0, seat.Setback, seat.Depth).Centre;
                wishes[seat.Department] = new(centre, seat.Width, id, seat.Pose);
            }
        }
    }

    /// <summary>
    /// Lays the skeleton afresh, and seats each department as near to its wish as it can. It fails, and is of no use until it is
    /// loaded again, if there are departments to seat and no bays, or if the overheads alone come to more than a bound.
    /// </summary>
    public bool Load(
        FixedParts parts,
        ReadOnlySpan<Aisle> aisles,
        ReadOnlySpan<SeatWish> wishes,
        double price = 0,
        double bound = double.PositiveInfinity)
    {
        _work += Skeleton.Lay(parts, aisles).Work + WorkPerLoad * Model.Count;
        if (Skeleton.Bays.IsEmpty && (parts.Standing.Length < Model.Count || Skeleton.Aisles.IsEmpty && Model.HasTravel))
        {
            return false;
        }

        Seat(wishes);
        _gapFault = 0;
        if (Overheads(price) > bound)
        {
            return false;
        }

        LiftStanding();
        foreach (Row row in Rows)
        {
            Settle(row);
            Note(row);
        }

        _gapFault = GapFault();
        EndGaps(_triedBoxes, _boxes);
        Trips.Load(Skeleton);
        return true;
    }

    /// <summary>
    /// Takes so many of the <see cref="Drafts"/>, which are packed, in place of their rows, if the cost and the faults at their
    /// price rise by no more than is allowed.
    /// </summary>
    public bool Try(int drafts, double price, double allowance)
    {
        double rise = 0;
        foreach (Row draft in Drafts.AsSpan(0, drafts))
        {
            Settle(draft);
            rise += draft.Overheads(price) - _rows[draft.Index].Overheads(price);
        }

        double gapFault = _ruled.Count > 0 ? GapFault() : _gapFault;
        if (rise + price * (gapFault - _gapFault) + Trips.Try() > allowance)
        {
            Trips.Undo();
            EndGaps(_boxes, _triedBoxes);
            return false;
        }

        Trips.Keep();
        EndGaps(_triedBoxes, _boxes);
        _gapFault = gapFault;
        for (int k = 0; k < drafts; k++)
        {
            Row draft = Drafts[k];
            (Drafts[k], _rows[draft.Index]) = (_rows[draft.Index], draft);
            Note(draft);
        }

        return true;
    }

    /// <summary>The most fault of the rules on gaps that moving a department could mend.</summary>
    public double GapFaultOf(int department) => Model.Needs[department].HasGapRule ? _gapFault : 0;

    private void Seat(ReadOnlySpan<SeatWish> wishes)
    {
        for (int b = 0; b < Skeleton.Bays.Length; b++)
        {
            if (b == _rows.Count)
            {
                _rows.Add(new(Model));
            }

            _rows[b].Clear(b, Skeleton.Bays[b]);
        }

        Seat seat = default;
        for (int i = 0; i < wishes.Length; i++)
        {
            if (!Skeleton.FixedParts.Stays[i])
            {
                Row row = _rows[BayFor(wishes[i])];
                Geometry.Size(ref seat, i, wishes[i].Pose, row.Bay, row.Bay.Line.Along(wishes[i].Centre));
                row.Insert(seat);
            }
        }

        foreach (Row row in Rows)
        {
            PackLoaded(row, wishes);
        }
    }

    // The nearest bay of its row, if that is still there.
    private int BayFor(in SeatWish wish)
    {
        ReadOnlySpan<Aisle> aisles = Skeleton.Aisles;
        (int best, double least) = (-1, Model.Side);
        for (int a = 0; a < aisles.Length && wish.Row != 0; a++)
        {
            double along = aisles[a].Line.Along(wish.Centre);
            if (aisles[a].Id == Math.Abs(wish.Row) && Skeleton.BayAt(a, Math.Sign(wish.Row), along, least) is >= 0 and int bay)
            {
                (best, least) = (bay, Skeleton.Bays[bay].Beyond(along));
            }
        }

        return best >= 0 ? best : Skeleton.NearestBay(wish.Centre);
    }

    // A row whose departments have grown narrower draws together, so that a deeper row shows its gain at once.
    private static void PackLoaded(Row row, ReadOnlySpan<SeatWish> wishes)
    {
        (double now, double before, double lack) = (0, 0, 0);
        foreach (ref Seat seat in row.Seats)
        {
            now += seat.Width;
            before += wishes[seat.Department].Width is > 0 and var width ? width : seat.Width;
            lack += seat.Lack;
        }

        int pivot = row.Count / 2;
        double middle = row.Count > 0 ? row.Seats[pivot].Centre : 0;
        double growth = now / before - 1;
        foreach (ref Seat seat in row.Seats)
        {
            seat.Start += (seat.Centre - middle) * growth;
        }

        row.Pack(pivot, pivot, pivot);
        (row.Fault, row.Blemishes) = (lack, 0);
    }

    private void LiftStanding()
    {
        int[] standing = Skeleton.FixedParts.Standing;
        for (int k = 0; k < standing.Length; k++)
        {
            int i = standing[k];
            _places[i] = (AtHome, 0);
            _boxes[i] = _triedBoxes[i] = Skeleton.FixedParts.Home(i);
            Trips.Lift(i);
            if (!Model.HasTravel)
            {
                Trips.Add(i, _boxes[i].Centre);
                continue;
            }

            foreach (Port port in Skeleton.Homes[k])
            {
                Trips.Add(i, port);
            }
        }
    }

    // Lifts the departments that no longer stand as they were priced, and adds the row up.
    private void Settle(Row row)
    {
        Span<Seat> seats = row.Seats;
        (double fault, double blemishes) = (0, 0);
        int settled = 0;
        for (int k = 0; k < seats.Length; k++)
        {
            ref Seat seat = ref seats[k];
            RowEnds ends = (k == 0 ? RowEnds.Low : 0) | (k == seats.Length - 1 ? RowEnds.High : 0);
            if (!(Math.Abs(seat.Start - seat.PricedStart) <= Model.Noise) || ends != seat.PricedEnds)
            {
                (seat.PricedStart, seat.PricedEnds) = (seat.Start, ends);
                Geometry.Settle(ref seat, row.Bay, ends);
                settled++;
                if (Model.Needs[seat.Department].HasGapRule)
                {
                    _triedBoxes[seat.Department] = Geometry.BoxOf(seat, row.Bay);
                    _ruled.Add(seat.Department);
                }
            }

            fault += seat.Fault;
            blemishes += seat.Blemishes;
        }

        (row.Fault, row.Blemishes) = (fault, blemishes);
        _work += WorkPerDraft * seats.Length + WorkPerSeat * settled;
    }

    private void Note(Row row)
    {
        Span<Seat> seats = row.Seats;
        for (int k = 0; k < seats.Length; k++)
        {
            _places[seats[k].Department] = (row.Index, k);
        }
    }

    private double GapFault()
    {
        double fault = 0;
        foreach (GapRule rule in Model.Plant.Gaps)
        {
            fault += rule.Shortfall(_triedBoxes[rule.A].StraightGap(_triedBoxes[rule.B]));
        }

        _work += WorkPerGap * Model.Plant.Gaps.Length;
        return fault;
    }

    private void EndGaps(Rectangle[] kept, Rectangle[] dropped)
    {
        foreach (int i in CollectionsMarshal.AsSpan(_ruled))
        {
            dropped[i] = kept[i];
        }

        _ruled.Clear();
    }
}
