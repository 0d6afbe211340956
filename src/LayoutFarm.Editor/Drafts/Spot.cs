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

    public Spot WithDoorsByHand(IEnumerable<Door> doors) => this with { Doors = [.. doors], DoorsByHand = true };
}
