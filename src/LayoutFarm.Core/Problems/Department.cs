using LayoutFarm.Errors;

namespace LayoutFarm;

/// <summary>A part of the plant that needs a piece of floor.</summary>
/// <param name="Id">What flows and layouts call it.</param>
/// <param name="Area">The least floor area it needs.</param>
public sealed record Department(string Id, double Area)
{
    internal const int UsualDoors = 2;

    /// <summary>What drawings call it, when that differs from the id.</summary>
    public string? Name { get; init; }

    /// <summary>What it belongs to, such as assembly. Drawings give each group a colour.</summary>
    public string? Group { get; init; }

    /// <summary>The most that its long side may be, as a multiple of its short side.</summary>
    public double? MaxAspectRatio { get; init; }

    /// <summary>The least that its short side may be.</summary>
    public double? MinSide { get; init; }

    /// <summary>Its exact sides, if it was made by <see cref="Rigid"/>.</summary>
    public Shape? Shape { get; private init; }

    /// <summary>The rectangle that it has in every layout, such as a loading dock's.</summary>
    public Rectangle? Fixed { get; init; }

    /// <summary>What it costs to move it from where it stands today, or from one period's place to the next.</summary>
    public Quantity MoveCost { get; init; } = 0;

    /// <summary>The floor on every side that lies in the site, clear of other departments and of obstacles.</summary>
    public double Clearance { get; init; }

    /// <summary>The zone that it must lie in.</summary>
    public Rectangle? Within { get; init; }

    /// <summary>Whether a rigid one may turn. If not, it keeps its width along x.</summary>
    public bool Turn { get; init; } = true;

    /// <summary>The most doors that it may have.</summary>
    public int MaxDoors { get; init; } = UsualDoors;

    /// <summary>
    /// The doors of a rigid or fixed one, if they are not for the layout to choose. They turn and mirror with it.
    /// </summary>
    public IReadOnlyList<Door> Doors { get; init; } = [];

    internal string Label => Name ?? Id;

    internal Mention Mention => new(Id);

    internal bool HasOneWayDoor => Doors.Any(door => door.Use != DoorUse.Both);

    /// <summary>All shape limits as one: the shortest side allowed to a rectangle of exactly this area.</summary>
    internal double NarrowestSide =>
        Shape?.ShortSide ?? Math.Max(MinSide ?? 0, MaxAspectRatio is { } ratio ? Math.Sqrt(Area / ratio) : 0);

    /// <summary>The least floor that its rectangle takes, which a fixed place or a minimum side can raise.</summary>
    internal double LeastArea => Fixed?.Area ?? Math.Max(Area, MinSide * MinSide ?? 0);

    /// <summary>A department of exactly these sides, such as a machine. It may turn by a right angle.</summary>
    public static Department Rigid(string id, double width, double height) =>
        new(id, width * height) { Shape = new(width, height) };

    /// <summary>Whether a room that is larger by the slack holds it.</summary>
    internal bool Fits(Rectangle room, double slack)
    {
        (double width, double height) = (room.Width + slack, room.Height + slack);
        return Shape is (double along, double across)
            ? (along <= width && across <= height) || (Turn && across <= width && along <= height)
            : LeastArea <= width * height && NarrowestSide <= Math.Min(width, height);
    }

    internal Department WithShape(Shape shape) => this with { Shape = shape };

    /// <summary>
    /// The floor that its fixed place, its zone and its clearance leave it; an empty rectangle if they leave none.
    /// </summary>
    internal Rectangle Room(Site site)
    {
        Rectangle inner = site.Bounds.Grown(-Clearance);
        return Fixed ?? inner.Overlap(Within ?? inner) ?? default;
    }
}
