using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Aisles.Skeletons;

namespace LayoutFarm.Search.Aisles.Seating;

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

    private readonly List<PlannedMove> _planned = [];

    /// <summary>Tries one step, and keeps it if the cost and the faults at their price rise by no more than is allowed.</summary>
    public void Try(Arrangement plan, double price, double allowance)
    {
        int i = rng.Below(model.Count);
        ref readonly Seat seat = ref plan[i];
        if (seat.Bay == Seat.AtHome)
        {
            return;
        }

        double kind = rng.Unit();
        _planned.Clear();
        if (kind < Shifts)
        {
            plan.Move(i, seat.Bay, seat.Centre + Step(), seat.Pose);
            plan.Conclude(Packing.Push, Packing.Push, price, allowance);
            return;
        }

        if (kind < Slides)
        {
            PlanRun(plan, plan.Row(seat.Bay), seat.Bay, Step(), mirrored: false);
        }
        else if (kind < Turns && model.Needs[i].IsRigid)
        {
            plan.Move(i, seat.Bay, seat.Centre, AnyPose(i));
        }
        else if (kind < Reversals)
        {
            PlanRun(plan, RunAt(plan, i, plan.Row(seat.Bay).Length), seat.Bay, 0, mirrored: true);
        }
        else
        {
            PlanExchange(plan, i, kind);
        }

        if (kind >= Turns && plan.Forecast(CollectionsMarshal.AsSpan(_planned), price) > allowance + ForecastError * model.Side)
        {
            return;
        }

        foreach ((int department, int bay, double centre) in _planned)
        {
            bool turns = bay != plan[department].Bay && model.Needs[department].IsRigid && rng.Below(3) == 0;
            plan.Move(department, bay, centre, turns ? AnyPose(department) : plan[department].Pose);
        }

        plan.Conclude(kind < Slides ? Packing.Push : AnyPacking(), AnyPacking(), price, allowance);
    }

    private static double Middle(Arrangement plan, ReadOnlySpan<int> run) => (plan[run[0]].Start + plan[run[^1]].End) / 2;

    private void PlanExchange(Arrangement plan, int i, double kind)
    {
        Point target = Target(plan, i);
        int home = plan[i].Bay;
        int bay = plan.Skeleton.NearestBay(target);
        double along = plan.Skeleton.Bays[bay].Line.Along(target);
        if (kind < Insertions || plan.Row(bay).Length == 0)
        {
            _planned.Add(new(i, bay, along));
            return;
        }

        int other = Nearest(plan, bay, along);
        int most = kind < Swaps || bay == home ? 1 : LongestRun;
        ReadOnlySpan<int> first = RunAt(plan, i, most);
        ReadOnlySpan<int> second = RunAt(plan, other, most);
        double apart = Middle(plan, second) - Middle(plan, first);
        PlanRun(plan, first, bay, apart, rng.Coin());
        PlanRun(plan, second, home, -apart, rng.Coin());
    }

    private void PlanRun(Arrangement plan, ReadOnlySpan<int> run, int bay, double shift, bool mirrored)
    {
        double middle = Middle(plan, run);
        foreach (int i in run)
        {
            _planned.Add(new(i, bay, shift + (mirrored ? 2 * middle - plan[i].Centre : plan[i].Centre)));
        }
    }

    // Up to so many neighbours in a row, from a department on in either direction.
    private ReadOnlySpan<int> RunAt(Arrangement plan, int department, int most)
    {
        ReadOnlySpan<int> row = plan.Row(plan[department].Bay);
        int at = row.IndexOf(department);
        int more = rng.Below(most);
        return rng.Coin() ? row[at..Math.Min(row.Length, at + more + 1)] : row[Math.Max(0, at - more)..(at + 1)];
    }

    private static int Nearest(Arrangement plan, int bay, double along)
    {
        ReadOnlySpan<int> row = plan.Row(bay);
        int k = 0;
        while (k < row.Length - 1 && plan[row[k]].End < along)
        {
            k++;
        }

        return row[k];
    }

    private Point Target(Arrangement plan, int i)
    {
        double draw = rng.Unit();
        if (draw >= NearEither)
        {
            return rng.PointIn(model.Needs[i].Zone ?? model.Site.Bounds);
        }

        int[] links = model.LinksAt[i];
        int near = draw < NearPartner && links.Length > 0 ? model.Links[links[rng.Below(links.Length)]].Other(i) : i;
        ref readonly Seat seat = ref plan[near];
        Point from = seat.Box.Centre;
        if (seat.Ports.Count > 0)
        {
            Port port = seat.Ports[rng.Below(seat.Ports.Count)];
            from = plan.Skeleton.Aisles[port.Aisle].Line.PointAt(port.Along);
        }

        double reach = Reach * model.Side + model.Half;
        return new(from.X + (2 * rng.Unit() - 1) * reach, from.Y + (2 * rng.Unit() - 1) * reach);
    }

    private double Step() => model.Side * rng.Step();

    private int AnyPose(int department) => rng.Below(model.Needs[department].AlongX.Length);

    private Packing AnyPacking() => (Packing)rng.Below(3);
}
