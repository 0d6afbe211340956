using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>
/// The departments in the bays of a skeleton, with their cost and their faults. A step moves a few and prices only what that
/// changes, and is then kept or undone.
/// </summary>
internal sealed class Arrangement(AisleModel model)
{
    // In mean sides: the fault of a department at home that no aisle serves.
    private const double UnservedFault = 3;

    // The estimated work of a step, and of each seat, gap and forecast in it.
    private const int WorkPerStep = 250;
    private const int WorkPerSeat = 95;
    private const int WorkPerGap = 15;
    private const int WorkPerForecast = 75;

    private readonly SeatGeometry _geometry = new(model);
    private readonly RowPacker _packer = new(model);
    private readonly Seat[] _seats = new Seat[model.Count];
    private readonly List<List<int>> _rows = [];
    private readonly StepLog _log = new(model.Count);
    private double[] _overflows = [];
    private double _gapFault;
    private long _work;

    public AisleModel Model => model;

    public Skeleton Skeleton { get; private set; } = null!;

    /// <summary>The weighted trips, the charges for moving, and the prices of aisles and blemishes.</summary>
    public double Cost { get; private set; }

    /// <summary>The sum of the lengths by which rules are broken.</summary>
    public double Fault { get; private set; }

    /// <summary>The work done so far.</summary>
    public long Work => _work + Trips.Work;

    private TripCosts Trips => field ??= new(model, _seats);

    public ref readonly Seat this[int department] => ref _seats[department];

    public ReadOnlySpan<int> Row(int bay) => CollectionsMarshal.AsSpan(_rows[bay]);

    /// <summary>
    /// Seats each department as near to its wish as it can. It fails if there are departments to seat and no bays.
    /// </summary>
    public bool Load(Skeleton skeleton, ReadOnlySpan<SeatWish> wishes)
    {
        if (skeleton.Bays.Length == 0 && skeleton.FixedParts.Standing.Length < model.Count)
        {
            return false;
        }

        Skeleton = skeleton;
        _overflows = new double[skeleton.Bays.Length];
        for (int b = 0; b < skeleton.Bays.Length; b++)
        {
            if (b == _rows.Count)
            {
                _rows.Add([]);
            }

            _rows[b].Clear();
        }

        foreach ((int k, int i) in skeleton.FixedParts.Standing.Index())
        {
            _seats[i] = new Seat { Bay = Seat.AtHome, Box = skeleton.FixedParts.Home(i), Ports = skeleton.StandingPorts[k] };
        }

        for (int i = 0; i < model.Count; i++)
        {
            if (!skeleton.FixedParts.Stays[i])
            {
                int bay = BayFor(wishes[i]);
                Enter(i, bay, skeleton.Bays[bay].Line.Along(wishes[i].Centre), wishes[i].Pose);
            }
        }

        for (int b = 0; b < skeleton.Bays.Length; b++)
        {
            SettleLoaded(b, wishes);
        }

        Trips.Load(skeleton);
        _gapFault = GapFault();
        _work += 2 * WorkPerSeat * model.Count;
        Total();
        return true;
    }

    /// <summary>Adds the cost and the faults up afresh, which clears the rounding of many steps.</summary>
    public void Total()
    {
        Fault = _gapFault + UnservedFault * model.Side * Skeleton.Unserved;
        Cost = Skeleton.FixedParts.Charge + Skeleton.Price;
        foreach (double overflow in _overflows)
        {
            Fault += overflow;
        }

        foreach (ref Seat seat in _seats.AsSpan())
        {
            Fault += seat.Fault;
            Cost += seat.Blemishes;
        }

        Cost += Trips.Total();
    }

    public Measures Measure() => model.Plant.Measure(Trips.Between, department => _seats[department].Box);

    public SeatWish WishOf(int department)
    {
        ref Seat seat = ref _seats[department];
        if (seat.Bay == Seat.AtHome)
        {
            return new(seat.Box.Centre);
        }

        Bay bay = Skeleton.Bays[seat.Bay];
        Point centre = (bay.Front with { At = bay.Line.Across(seat.Box.Centre) }).PointAt(seat.Centre);
        return new(centre, seat.Width, RowOf(bay), seat.Pose);
    }

    /// <summary>About what some moves would add to the cost, less the price of all that they could mend.</summary>
    public double Forecast(ReadOnlySpan<SeatChange> moves, double price)
    {
        double rise = 0;
        foreach (SeatChange move in moves)
        {
            ref Seat seat = ref _seats[move.Department];
            rise += Trips.Forecast(move, moves) - seat.Blemishes - price * (seat.Fault + _overflows[seat.Bay] + _gapFault);
        }

        _work += WorkPerForecast * moves.Length;
        return rise;
    }

    /// <summary>As part of a step, takes a department from its bay to a place in one. A step may change two bays.</summary>
    public void Move(int department, int bay, double centre, int pose)
    {
        int from = _seats[department].Bay;
        _log.NoteRow(from, _rows[from], _overflows[from], _seats);
        _log.NoteRow(bay, _rows[bay], _overflows[bay], _seats).Pivot = department;
        _log.NoteSeat(department, _seats);
        _rows[from].Remove(department);
        Enter(department, bay, centre, pose);
    }

    /// <summary>Ends a step: keeps it if the cost and the faults at their price rise by no more than is allowed.</summary>
    public void Conclude(Packing first, Packing second, double price, double allowance)
    {
        double faults = 0;
        double hope = 0;
        foreach (int i in _log.Departments)
        {
            faults += _seats[i].Lack - _log.Before(i).Fault;
            hope += Trips.At(i);
        }

        for (int k = 0; k < _log.RowCount; k++)
        {
            RowNote note = _log.RowAt(k);
            Pack(note, k == 0 ? first : second);
            faults += _overflows[note.Bay] - note.Overflow;
        }

        // Most steps overfill a row by more than any gain on the moved departments' trips could pay for.
        _work += WorkPerStep;
        bool kept = price * faults <= allowance + hope && KeepIfCheap(price, allowance);
        if (!kept)
        {
            _log.Undo(_seats, _rows, _overflows);
        }

        _log.Clear();
    }

    private int RowOf(Bay bay) => bay.Side * Skeleton.Aisles[bay.Aisle].Id;

    // The nearest bay of its row, if that is still there.
    private int BayFor(in SeatWish wish)
    {
        int best = -1;
        double least = model.Side;
        for (int b = 0; b < Skeleton.Bays.Length; b++)
        {
            Segment front = Skeleton.Bays[b].Front;
            double off = Math.Max(front.From - front.Along(wish.Centre), front.Along(wish.Centre) - front.To);
            if (off < least && RowOf(Skeleton.Bays[b]) == wish.Row)
            {
                best = b;
                least = off;
            }
        }

        return best >= 0 ? best : Skeleton.NearestBay(wish.Centre);
    }

    private void Enter(int department, int bay, double centre, int pose)
    {
        ref Seat seat = ref _seats[department];
        seat.Bay = bay;
        seat.Pose = pose;
        _geometry.Size(ref seat, department, Skeleton.Bays[bay], centre);
        List<int> row = _rows[bay];
        int place = row.Count;
        while (place > 0 && _seats[row[place - 1]].Centre > seat.Centre)
        {
            place--;
        }

        row.Insert(place, department);
    }

    // A row whose departments have grown narrower draws together, so that a deeper row shows its gain at once.
    private void SettleLoaded(int bay, ReadOnlySpan<SeatWish> wishes)
    {
        ReadOnlySpan<int> row = Row(bay);
        double now = 0;
        double before = 0;
        foreach (int i in row)
        {
            now += _seats[i].Width;
            before += wishes[i].Width > 0 ? wishes[i].Width : _seats[i].Width;
        }

        double middle = row.Length > 0 ? _seats[row[row.Length / 2]].Centre : 0;
        foreach (int i in row)
        {
            _seats[i].Start += (_seats[i].Centre - middle) * (now / before - 1);
        }

        _overflows[bay] = _packer.Pack(Skeleton.Bays[bay], row, _seats, Packing.Push, row.Length / 2, default);
        for (int k = 0; k < row.Length; k++)
        {
            _seats[row[k]].Start = _packer[k];
            _geometry.Settle(ref _seats[row[k]], row[k], Skeleton);
        }
    }

    private void Pack(RowNote note, Packing packing)
    {
        ReadOnlySpan<int> row = Row(note.Bay);
        int pivot = Math.Max(0, row.IndexOf(note.Pivot));
        _overflows[note.Bay] =
            _packer.Pack(Skeleton.Bays[note.Bay], row, _seats, note.WasEmpty ? Packing.Push : packing, pivot, note.Extent);
        note.Starts.Clear();
        for (int k = 0; k < row.Length; k++)
        {
            note.Starts.Add(_packer[k]);
        }
    }

    private bool KeepIfCheap(double price, double allowance)
    {
        double faults = 0;
        for (int k = 0; k < _log.RowCount; k++)
        {
            RowNote note = _log.RowAt(k);
            faults += _overflows[note.Bay] - note.Overflow;
            Shift(Row(note.Bay), note.Starts);
        }

        double rise = 0;
        foreach (int i in _log.Departments)
        {
            _geometry.Settle(ref _seats[i], i, Skeleton);
            faults += _seats[i].Fault - _log.Before(i).Fault;
            rise += _seats[i].Blemishes - _log.Before(i).Blemishes;
        }

        double gapFault = GapFault();
        faults += gapFault - _gapFault;
        rise += Trips.Try(_log);
        _work += WorkPerSeat * _log.Departments.Length + WorkPerGap * model.Plant.Gaps.Length;
        if (rise + price * faults > allowance)
        {
            return false;
        }

        Trips.Keep();
        _gapFault = gapFault;
        Cost += rise;
        Fault += faults;
        return true;
    }

    private void Shift(ReadOnlySpan<int> row, List<double> starts)
    {
        for (int k = 0; k < row.Length; k++)
        {
            if (Math.Abs(starts[k] - _seats[row[k]].Start) > model.Noise / 10)
            {
                _log.NoteSeat(row[k], _seats);
                _seats[row[k]].Start = starts[k];
            }
        }
    }

    private double GapFault()
    {
        double fault = 0;
        foreach (GapRule rule in model.Plant.Gaps)
        {
            fault += rule.Shortfall(_seats[rule.A].Box.StraightGap(_seats[rule.B].Box));
        }

        return fault;
    }
}
