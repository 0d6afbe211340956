using LayoutFarm.Geometry;

namespace LayoutFarm.Editor.Drafts;

/// <summary>The left, right, lower or upper side of a rectangle.</summary>
/// <param name="Vertical">Whether its place is a y.</param>
/// <param name="High">Whether it is the right or the upper one.</param>
internal readonly record struct Side(bool Vertical, bool High)
{
    public static Side[] All => [new(true, false), new(true, true), new(false, false), new(false, true)];

    private Segment Axis => new(Vertical, 0, 0, 0);

    public double Of(Rectangle box) => High ? Axis.Align(box).Right : Axis.Align(box).X;

    /// <summary>The box, shifted so that this side is at a place.</summary>
    public Rectangle Put(Rectangle box, double at) =>
        Of(box) == at ? box : Axis.Align(Axis.Align(box) with { X = High ? at - Axis.Align(box).Width : at });

    /// <summary>Those that some doors are on, in their order.</summary>
    public static IEnumerable<Side> WithDoors(Rectangle box, IEnumerable<Door> doors, double slack) =>
        doors.SelectMany(door => All.Where(side => Math.Abs(side.Of(box) - (side.Vertical ? door.Y : door.X)) <= slack));
}
