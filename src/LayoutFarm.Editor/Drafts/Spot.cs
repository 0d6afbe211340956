using LayoutFarm.Constraints;

namespace LayoutFarm.Editor.Drafts;

/// <summary>Where one department stands in a draft, and what the planner has settled about it.</summary>
internal sealed record Spot(string Id, Rectangle Box)
{
    /// <summary>The doors that it keeps for as long as they serve; null to have the best chosen.</summary>
    public IReadOnlyList<Door>? Doors { get; init; }

    /// <summary>Whether the doors stay even where they do not serve, and move with the department.</summary>
    public bool DoorsByHand { get; init; }

    /// <summary>Whether a search leaves it where it is.</summary>
    public bool Pinned { get; init; }

    /// <summary>The department in another rectangle. Doors placed by hand keep their places on its walls.</summary>
    public Spot In(Rectangle box) => box == Box ? this : this with
    {
        Box = box,
        Doors = !DoorsByHand ? null : [.. Doors!.Select(door => door with
        {
            X = box.X + (door.X - Box.X) / Box.Width * box.Width,
            Y = box.Y + (door.Y - Box.Y) / Box.Height * box.Height,
        })],
    };

    /// <summary>A quarter turn anticlockwise, about its centre.</summary>
    public Spot Turned()
    {
        double shift = (Box.Width - Box.Height) / 2;
        var box = new Rectangle(Box.X + shift, Box.Y - shift, Box.Height, Box.Width);
        return this with
        {
            Box = box,
            Doors = !DoorsByHand ? null
                : [.. Doors!.Select(door => door with { X = box.Right - (door.Y - Box.Y), Y = box.Y + (door.X - Box.X) })],
        };
    }

    /// <summary>
    /// With the place or the size that the problem demands, if it lacks that. It keeps its front, or else its centre.
    /// </summary>
    public Spot FittedTo(Department department, Site site)
    {
        if (department.Fixed is { } place)
        {
            return Box.Difference(place) > site.Slack ? this with { Box = place, Doors = null, DoorsByHand = false } : this;
        }

        if (!RectangleRules.ShapeViolations(department, Box, site).Any())
        {
            return this;
        }

        double area = Math.Max(Box.Area, department.LeastArea);
        double narrowest = Math.Max(department.MinSide ?? 0, Math.Sqrt(area / (department.MaxAspectRatio ?? double.MaxValue)));
        double width = Math.Clamp(Box.Width * Math.Sqrt(area / Box.Area), narrowest, Math.Max(narrowest, area / narrowest));
        (width, double height) = department.Shape is not { } shape ? (width, area / width)
            : department.Turn && (shape.Width - shape.Height) * (Box.Width - Box.Height) < 0 ? (shape.Height, shape.Width)
            : (shape.Width, shape.Height);
        var box = new Rectangle(Box.Centre.X - width / 2, Box.Centre.Y - height / 2, width, height);
        box = Side.WithDoors(Box, Doors ?? [], site.Slack).Take(1)
            .Aggregate(box, (centred, front) => front.Put(centred, front.Of(Box)));
        return this with { Box = box, Doors = null, DoorsByHand = false };
    }

    public Spot WithDoorsByHand(IEnumerable<Door> doors) => this with { Doors = [.. doors], DoorsByHand = true };
}
