using LayoutFarm.Routing;

namespace LayoutFarm.Search.Engines.Aisles.Needs;

/// <summary>One way for a machine to stand at an aisle, which runs along x below it.</summary>
/// <param name="Width">Its side along the aisle.</param>
/// <param name="Depth">Its side away from the aisle.</param>
/// <param name="Drives">The floor that a vehicle needs beside and behind it, to get to doors that do not face the aisle.</param>
/// <param name="Approaches">The way to each door that can be reached. None if its doors are for the layout to choose.</param>
/// <param name="BlockedDoors">How many of its doors cannot be reached.</param>
internal sealed record Pose(double Width, double Depth, Margins Drives, Approach[] Approaches, int BlockedDoors)
{
    /// <summary>Every pose of a rigid department at an aisle along x, or along y. Both have as many.</summary>
    public static Pose[] All(Department department, bool vertical, Problem problem)
    {
        Shape shape = department.Shape!.Value;
        var straight = new Rectangle(0, 0, shape.Width, shape.Height);
        Rectangle[] boxes = !department.Turn ? [straight]
            : vertical ? [straight.Transposed, straight]
            : [straight, straight.Transposed];
        return [.. boxes.SelectMany(box => Of(box, vertical ? box.Transposed : box))];

        IEnumerable<Pose> Of(Rectangle box, Rectangle aligned) => problem.Travel is not { } travel || department.Doors.Count == 0
            ? [new(aligned.Width, aligned.Height, default, [], 0)]
            : DoorPlaces.Orientations(department, box, problem.Site.Slack)
                .Select(doors => vertical ? Array.ConvertAll(doors, door => door with { X = door.Y, Y = door.X }) : doors)
                .SelectMany(doors => WithDoors(aligned, doors, travel.AisleWidth, problem.Site.Slack));
    }

    // With all doors served, and with those in front alone if they are enough.
    private static Pose[] WithDoors(Rectangle box, Door[] doors, double aisle, double slack)
    {
        Pose whole = Serving(box, doors, aisle, slack);
        Door[] front = Array.FindAll(doors, door => door.Y <= slack);
        bool enough = DoorPlaces.ArePassable(front);
        return [whole, enough ? Serving(box, front, aisle, slack) with { BlockedDoors = doors.Length - front.Length } : whole];
    }

    private static Pose Serving(Rectangle box, Door[] doors, double aisle, double slack)
    {
        double half = aisle / 2;
        Margins drives = default;
        List<Approach> approaches = [];
        foreach (Door door in doors)
        {
            double inside = door.At.DistanceTo(box.Centre, Distance.Rectilinear);
            bool low = door.X < box.Width / 2;
            double beside = low ? -half : box.Width + half;
            double corner = low ? door.X : box.Width - door.X;
            if (door.Y <= slack)
            {
                approaches.Add(new(door.X, inside, door.Use));
            }
            else if (corner <= slack)
            {
                approaches.Add(new(beside, inside + half + door.Y, door.Use));
                drives = drives.Max(new(low ? aisle : 0, low ? 0 : aisle, 0, door.Y + half - box.Height));
            }
            else
            {
                double past = corner + half - box.Width;
                approaches.Add(new(beside, inside + box.Height + corner + 3 * half, door.Use));
                drives = drives.Max(new(low ? aisle : past, low ? past : aisle, 0, aisle));
            }
        }

        return new(box.Width, box.Height, drives, [.. approaches], 0);
    }
}

/// <summary>The way from an aisle to one door of a machine.</summary>
/// <param name="Offset">Where it leaves the aisle, from the machine's lower end.</param>
/// <param name="Length">From the edge of the aisle to the machine's centre.</param>
/// <param name="Use">Which way material may pass.</param>
internal readonly record struct Approach(double Offset, double Length, DoorUse Use);
