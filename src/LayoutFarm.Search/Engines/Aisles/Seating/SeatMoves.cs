using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>The steps that move departments within the bays that there are.</summary>
internal sealed class SeatMoves(AisleModel model, Rng rng)
{
    // The shares of the steps, added up. The rest exchange runs of departments between bays.
    private const double Shifts = 0.15;
    private const double Slides = 0.19;
    private const double Turns = 0.27;
    private const double Reversals = 0.33;
    private const double Insertions = 0.55;
    private const double Swaps = 0.85;

    // The shares of the targets that lie near a partner, and near that or the department itself. The rest lie anywhere.
    private const double NearPartner = 0.6;
    private const double NearEither = 0.92;

    // In mean sides: how far from that a target may lie, besides the width of an aisle.
    private const double Reach = 1.4;

    private const int LongestRun = 5;

    // In mean sides. A step whose forecast is worse than allowed by more than this is not priced. More would miss fewer good
    // steps.
    private const double ForecastError = 1;

    private readonly List<SeatChange> _changes = [];

    /// <summary>Tries one step, and keeps it if the cost and the faults at their price rise by no more than is allowed.</summary>
    public void Try(Arrangement seating, double price, double allowance)
    {
        int i = rng.Below(model.Count);
        ref readonly Seat seat = ref seating[i];
        if (seat.Bay == Seat.AtHome)
        {
            return;
        }

        double kind = rng.Unit();
        _changes.Clear();
        if (kind < Shifts)
        {
            seating.Move(i, seat.Bay, seat.Centre + Step(), seat.Pose);
            seating.Conclude(Packing.Push, Packing.Push, price, allowance);
            return;
        }

        if (kind < Slides)
        {
            AddRun(seating, seating.Row(seat.Bay), seat.Bay, Step(), mirrored: false);
        }
        else if (kind < Turns && model.Needs[i].IsRigid)
        {
            seating.Move(i, seat.Bay, seat.Centre, AnyPose(i));
        }
        else if (kind < Reversals)
        {
            AddRun(seating, RunAt(seating, i, seating.Row(seat.Bay).Length), seat.Bay, 0, mirrored: true);
        }
        else
        {
            AddExchange(seating, i, kind);
        }

        if (kind >= Turns
            && seating.Forecast(CollectionsMarshal.AsSpan(_changes), price) > allowance + ForecastError * model.Side)
        {
            return;
        }

        foreach ((int department, int bay, double centre) in _changes)
        {
            bool turns = bay != seating[department].Bay && model.Needs[department].IsRigid && rng.Below(3) == 0;
            seating.Move(department, bay, centre, turns ? AnyPose(department) : seating[department].Pose);
        }

        seating.Conclude(kind < Slides ? Packing.Push : AnyPacking(), AnyPacking(), price, allowance);
    }

    private static double Middle(Arrangement seating, ReadOnlySpan<int> run) =>
        (seating[run[0]].Start + seating[run[^1]].End) / 2;

    private void AddExchange(Arrangement seating, int i, double kind)
    {
        Point target = Target(seating, i);
        int home = seating[i].Bay;
        int bay = seating.Skeleton.NearestBay(target);
        double along = seating.Skeleton.Bays[bay].Line.Along(target);
        if (kind < Insertions || seating.Row(bay).Length == 0)
        {
            _changes.Add(new(i, bay, along));
            return;
        }

        int other = Nearest(seating, bay, along);
        int most = kind < Swaps || bay == home ? 1 : LongestRun;
        ReadOnlySpan<int> first = RunAt(seating, i, most);
        ReadOnlySpan<int> second = RunAt(seating, other, most);
        double apart = Middle(seating, second) - Middle(seating, first);
        AddRun(seating, first, bay, apart, rng.Coin());
        AddRun(seating, second, home, -apart, rng.Coin());
    }

    private void AddRun(Arrangement seating, ReadOnlySpan<int> run, int bay, double shift, bool mirrored)
    {
        double middle = Middle(seating, run);
        foreach (int i in run)
        {
            _changes.Add(new(i, bay, shift + (mirrored ? 2 * middle - seating[i].Centre : seating[i].Centre)));
        }
    }

    // Up to so many neighbours in a row, from a department on in either direction.
    private ReadOnlySpan<int> RunAt(Arrangement seating, int department, int most)
    {
        ReadOnlySpan<int> row = seating.Row(seating[department].Bay);
        int at = row.IndexOf(department);
        int more = rng.Below(most);
        return rng.Coin() ? row[at..Math.Min(row.Length, at + more + 1)] : row[Math.Max(0, at - more)..(at + 1)];
    }

    private static int Nearest(Arrangement seating, int bay, double along)
    {
        ReadOnlySpan<int> row = seating.Row(bay);
        int k = 0;
        while (k < row.Length - 1 && seating[row[k]].End < along)
        {
            k++;
        }

        return row[k];
    }

    private Point Target(Arrangement seating, int i)
    {
        double draw = rng.Unit();
        if (draw >= NearEither)
        {
            return rng.PointIn(model.Needs[i].Zone ?? model.Site.Bounds);
        }

        int[] links = model.LinksAt[i];
        int near = draw < NearPartner && links.Length > 0 ? model.Links[links[rng.Below(links.Length)]].Other(i) : i;
        ref readonly Seat seat = ref seating[near];
        Point from = seat.Box.Centre;
        if (seat.Ports.Count > 0)
        {
            Port port = seat.Ports[rng.Below(seat.Ports.Count)];
            from = seating.Skeleton.Aisles[port.Aisle].Line.PointAt(port.Along);
        }

        double reach = Reach * model.Side + model.Half;
        return new(from.X + (2 * rng.Unit() - 1) * reach, from.Y + (2 * rng.Unit() - 1) * reach);
    }

    private double Step() => model.Side * rng.Step();

    private int AnyPose(int department) => rng.Below(model.Needs[department].AlongX.Length);

    private Packing AnyPacking() => (Packing)rng.Below(3);
}
