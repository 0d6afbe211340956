using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>Works out all that follows for one department from its bay, its pose and its place in the row.</summary>
internal sealed class SeatGeometry(AisleModel model, TripCosts trips)
{
    /// <summary>Gives a seat its sides and margins in a bay, about a centre.</summary>
    public void Size(ref Seat seat, int department, int pose, Bay bay, double centre)
    {
        FloorNeed need = model.Needs[department];
        (seat.Department, seat.Pose, seat.PricedStart) = (department, (short)pose, double.NaN);
        Pose? rigid = PoseOf(seat, need, bay);
        double room = bay.Depth - KeepClear(ref seat, need, rigid, bay);
        double shortage;
        if (rigid is not null)
        {
            (seat.Width, seat.Depth, shortage) = (model.Round.Up(rigid.Width), rigid.Depth, rigid.Depth - room);
            seat.Blemishes = (float)(model.BlockedDoorPrice * rigid.BlockedDoors);
        }
        else
        {
            double zoned = need.Zone is { } within ? bay.Local(within).Top - seat.Setback : room;
            double usable = zoned < room && zoned >= need.Narrowest && zoned > model.Sliver ? zoned : room;
            (seat.Width, seat.Depth, double lack) = need.Sides(usable, model.Sliver, model.Round);
            shortage = lack > 0 ? lack : need.Narrowest - usable;
            seat.Blemishes = seat.Depth < room - model.Sliver ? (float)model.NookPrice : 0;
        }

        seat.Shortage = (float)shortage;
        seat.Yields = rigid is null && seat.Depth < need.Longest;
        seat.Start = centre - seat.Width / 2;
        if (need.Zone is { } zone)
        {
            Rectangle bounds = bay.Local(zone);
            seat.Start = Math.Max(bounds.X, Math.Min(seat.Start, bounds.Right - seat.Width));
        }
    }

    public Rectangle BoxOf(in Seat seat, Bay bay) =>
        bay.Place(seat.Start, PoseOf(seat, model.Needs[seat.Department], bay)?.Width ?? seat.Width, seat.Setback, seat.Depth);

    /// <summary>Finds the fault of a seat that has its place in the row, and lifts its department to its new ports.</summary>
    public void Settle(ref Seat seat, Bay bay, RowEnds ends)
    {
        int i = seat.Department;
        FloorNeed need = model.Needs[i];
        Pose? pose = PoseOf(seat, need, bay);
        double fault = seat.Lack;
        if (need.Zone is { } zone)
        {
            fault += BoxOf(seat, bay).Beyond(zone);
        }

        if (pose is not null && bay.Columns.Count > 0)
        {
            fault += ColumnFault(seat, pose, bay);
        }

        trips.Lift(i);
        double toFront = Math.Abs(bay.Front.At - bay.Line.At) + seat.Setback;
        if (!model.HasTravel)
        {
            trips.Add(i, BoxOf(seat, bay).Centre);
        }
        else if (pose is { Approaches.Length: > 0 })
        {
            foreach (Approach approach in pose.Approaches)
            {
                fault += AddPort(i, bay, seat.Start + approach.Offset, toFront + approach.Length, approach.Use);
            }
        }
        else
        {
            // Where the aisle ends early, the door moves along the wall while it leaves the vehicle wholly in front of that.
            double width = pose?.Width ?? seat.Width;
            double off = AddPort(i, bay, seat.Start + width / 2, toFront + seat.Depth / 2, DoorUse.Both);
            fault += double.MaxNative(0, off - double.MaxNative(0, width / 2 - model.Half));
            AddOtherPorts(seat, width, bay, ends, need.MaxDoors - 1);
        }

        seat.Fault = (float)fault;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Pose? PoseOf(in Seat seat, FloorNeed need, Bay bay) =>
        !need.IsRigid ? null : bay.Line.Vertical ? need.AlongY[seat.Pose] : need.AlongX[seat.Pose];

    // How far a machine, with the drives to its doors, must shift to get off the columns.
    private static double ColumnFault(in Seat seat, Pose pose, Bay bay)
    {
        double low = seat.Start - pose.Drives.Low;
        double high = seat.Start + pose.Width + pose.Drives.High;
        double back = seat.Setback + seat.Depth + pose.Drives.Back;
        double fault = 0;
        foreach (Rectangle column in CollectionsMarshal.AsSpan(bay.Columns))
        {
            double shift = double.MinNative(double.MinNative(column.Right - low, high - column.X), back - column.Y);
            fault += column.Top > 0 ? double.MaxNative(0, shift) : 0;
        }

        return fault;
    }

    // Gives a seat its margins, and returns the depth that they take.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double KeepClear(ref Seat seat, FloorNeed need, Pose? pose, Bay bay)
    {
        if (model.WidestMargin == 0)
        {
            seat.ClearLow = seat.ClearHigh = seat.InsetLow = seat.InsetHigh = seat.Setback = 0;
            return 0;
        }

        Margins clear = Margins.All(need.Clearance).Max(pose?.Drives ?? default);
        (seat.ClearLow, seat.ClearHigh) = (clear.Low, clear.High);
        seat.InsetLow = Inset(clear.Low, bay.ToSolids.Low, bay.ToBays.Low);
        seat.InsetHigh = Inset(clear.High, bay.ToSolids.High, bay.ToBays.High);
        seat.Setback = Inset(clear.Front, bay.ToSolids.Front, bay.ToBays.Front);
        return seat.Setback + Inset(clear.Back, bay.ToSolids.Back, bay.ToBays.Back);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Inset(double clear, double toSolid, double toBay)
    {
        double share = double.MaxNative(model.SharedMargin / 2, clear - model.SharedMargin / 2);
        return model.Round.Up(double.MaxNative(0, double.MaxNative(clear - toSolid, share - toBay / 2)));
    }

    // On the bay's own aisle. Returns how far that ends short of the door.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AddPort(int department, Bay bay, double wanted, double inside, DoorUse use)
    {
        double along = double.MinNative(double.MaxNative(wanted, bay.Line.From), bay.Line.To);
        double off = Math.Abs(along - wanted);
        trips.Add(department, new Port(bay.Aisle, along, inside + off, use));
        return off;
    }

    // A vehicle can cross the free floor at the end of a row, and a nook behind a department if that is wide enough.
    private void AddOtherPorts(in Seat seat, double width, Bay bay, RowEnds ends, int doors)
    {
        (double x, double y) = (seat.Start + width / 2, seat.Setback + seat.Depth / 2);
        foreach (ref Neighbour other in CollectionsMarshal.AsSpan(bay.Neighbours))
        {
            double dx = double.MinNative(double.MaxNative(x, other.Line.X), other.Line.Right) - x;
            double dy = double.MinNative(double.MaxNative(y, other.Line.Y), other.Line.Top) - y;
            bool open = Math.Abs(dx) > width / 2 + model.Slack
                ? (ends & (dx < 0 ? RowEnds.Low : RowEnds.High)) != 0 && Math.Abs(dy) <= seat.Depth / 2 + model.Slack
                : width + seat.ClearLow + seat.ClearHigh >= 2 * model.Half || dy <= seat.Depth / 2 + model.Half + model.Slack;
            if (open && doors-- > 0)
            {
                double along = other.Crosses ? bay.Front.At + bay.Side * (y + dy) : x + dx;
                trips.Add(seat.Department, new Port(other.Aisle, along, Math.Abs(dx) + Math.Abs(dy)));
            }
        }
    }
}
