using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>Works out all that follows for one department from its bay, its pose and its place in the row.</summary>
internal sealed class SeatGeometry(AisleModel model)
{
    /// <summary>Gives a seat its sides and margins in a bay, about a centre.</summary>
    public void Size(ref Seat seat, int department, Bay bay, double centre)
    {
        FloorNeed need = model.Needs[department];
        Pose? pose = PoseOf(seat, need, bay);
        seat.Clear = Margins.All(need.Clearance).Max(pose?.Drives ?? default);
        seat.Insets = model.WidestMargin == 0 ? default : new(
            Inset(seat.Clear.Low, bay.ToSolids.Low, bay.ToBays.Low),
            Inset(seat.Clear.High, bay.ToSolids.High, bay.ToBays.High),
            Inset(seat.Clear.Front, bay.ToSolids.Front, bay.ToBays.Front),
            Inset(seat.Clear.Back, bay.ToSolids.Back, bay.ToBays.Back));
        double room = bay.Depth - seat.Insets.Front - seat.Insets.Back;
        Rectangle? zone = need.Zone is { } within ? bay.Local(within) : null;
        if (pose is not null)
        {
            seat.Width = model.Round.Up(pose.Width);
            seat.Depth = pose.Depth;
            seat.Lack = double.MaxNative(0, pose.Depth - room);
        }
        else
        {
            double zoned = zone?.Top - seat.Insets.Front ?? room;
            double usable = zoned >= need.Narrowest && zoned > model.Sliver ? double.MinNative(room, zoned) : room;
            (seat.Width, seat.Depth, seat.Lack) = need.Sides(usable, model.Sliver, model.Round);
        }

        double start = centre - seat.Width / 2;
        seat.Start = zone is { } bounds ? Math.Max(bounds.X, Math.Min(start, bounds.Right - seat.Width)) : start;
        seat.Blemishes = pose is not null ? model.BlockedDoorPrice * pose.BlockedDoors
            : seat.Depth < room - model.Sliver ? model.NookPrice : 0;
    }

    /// <summary>Gives a seat that has its place in the row its rectangle, its ports and its fault.</summary>
    public void Settle(ref Seat seat, int department, Skeleton skeleton)
    {
        Bay bay = skeleton.Bays[seat.Bay];
        FloorNeed need = model.Needs[department];
        Pose? pose = PoseOf(seat, need, bay);
        double width = pose?.Width ?? seat.Width;
        seat.Box = bay.Place(seat.Start, width, seat.Insets.Front, seat.Depth);
        seat.Fault = seat.Lack;
        if (need.Zone is { } zone)
        {
            seat.Fault += seat.Box.Beyond(zone);
        }

        if (pose is not null && bay.Columns.Count > 0)
        {
            seat.Fault += ColumnFault(seat, pose, bay);
        }

        seat.Ports.Clear();
        if (model.HasTravel)
        {
            FindPorts(ref seat, need, pose, width, skeleton);
        }
    }

    private static Pose? PoseOf(in Seat seat, FloorNeed need, Bay bay) =>
        !need.IsRigid ? null : bay.Line.Vertical ? need.AlongY[seat.Pose] : need.AlongX[seat.Pose];

    // How far a machine, with the drives to its doors, must shift to get off the columns.
    private static double ColumnFault(in Seat seat, Pose pose, Bay bay)
    {
        double low = seat.Start - pose.Drives.Low;
        double high = seat.Start + pose.Width + pose.Drives.High;
        double back = seat.Insets.Front + seat.Depth + pose.Drives.Back;
        double fault = 0;
        foreach (Rectangle column in bay.Columns)
        {
            double shift = Math.Min(Math.Min(column.Right - low, high - column.X), back - column.Y);
            fault += column.Top > 0 ? Math.Max(0, shift) : 0;
        }

        return fault;
    }

    private double Inset(double clear, double toSolid, double toBay)
    {
        double share = double.MaxNative(model.SharedMargin / 2, clear - model.SharedMargin / 2);
        return model.Round.Up(double.MaxNative(0, double.MaxNative(clear - toSolid, share - toBay / 2)));
    }

    private void FindPorts(ref Seat seat, FloorNeed need, Pose? pose, double width, Skeleton skeleton)
    {
        Bay bay = skeleton.Bays[seat.Bay];
        double toFront = Math.Abs(bay.Front.At - bay.Line.At) + seat.Insets.Front;
        if (pose is { Approaches.Length: > 0 })
        {
            foreach (Approach approach in pose.Approaches)
            {
                AddPort(ref seat, skeleton, seat.Start + approach.Offset, toFront + approach.Length, approach.Use, leeway: 0);
            }

            return;
        }

        // Where the aisle ends early, the door moves along the wall while it leaves the vehicle wholly in front of that.
        double leeway = double.MaxNative(0, width / 2 - model.Half);
        AddPort(ref seat, skeleton, seat.Start + width / 2, toFront + seat.Depth / 2, DoorUse.Both, leeway);
        for (int k = 0; k < bay.Neighbours.Count && seat.Ports.Count < need.MaxDoors; k++)
        {
            if (skeleton.TryPort(bay.Neighbours[k], seat.Box, out Port port))
            {
                seat.Ports.Add(port);
            }
        }
    }

    private static void AddPort(ref Seat seat, Skeleton skeleton, double wanted, double inside, DoorUse use, double leeway)
    {
        Bay bay = skeleton.Bays[seat.Bay];
        double along = double.MinNative(double.MaxNative(wanted, bay.Line.From), bay.Line.To);
        double off = Math.Abs(along - wanted);
        seat.Fault += double.MaxNative(0, off - leeway);
        seat.Ports.Add(skeleton.Graph.PortAt(bay.Aisle, along, inside + off, use));
    }
}
