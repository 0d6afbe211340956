using LayoutFarm.Geometry;
using LayoutFarm.Routing;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>
/// The places where a planner would put doors: on the aisles and not on floor that happens to be left over, and with no column
/// just inside.
/// </summary>
internal sealed class AisleDoors(AisleModel model, Skeleton skeleton)
{
    // In half aisles: how far a column must be from the middle of a door.
    private const double ColumnMargin = 0.8;

    public IEnumerable<Door> Places(Rectangle box, DrivableFloor floor)
    {
        Segment[] walls = [.. DoorPlaces.OpenWalls(box, floor)];
        Segment[] onAisle = Array.FindAll(walls, wall => skeleton.Lanes.Any(lane => Faces(wall, box, lane)));
        return (onAisle.Length > 0 ? onAisle : walls).Select(wall => DoorOn(wall, box));
    }

    private bool Faces(Segment wall, Rectangle box, Rectangle lane)
    {
        int outward = Math.Sign(wall.At - wall.Across(box.Centre));
        Segment front = wall with { At = wall.At + outward * model.Half };
        return front.Swept(0).Gap(lane.Grown(-model.Half)) <= model.Round.Step + model.Site.Slack;
    }

    private Door DoorOn(Segment wall, Rectangle box)
    {
        RoundLengths round = model.Round;
        double middle = wall.Along(box.Centre);
        Rectangle[] near = [.. model.Site.Columns.Where(column => column.Gap(box) < 0 && column.Gap(wall.Swept(0)) < model.Half)
            .Select(column => wall.Align(column).Grown(ColumnMargin * model.Half))];
        IEnumerable<double> beside = near.SelectMany(column => (double[])[round.Down(column.X), round.Up(column.Right)]);
        double along = beside.Prepend(round.Nearest(middle))
            .Select(place => Math.Clamp(place, wall.From, wall.To))
            .MinBy(place => (IsBlocked(place), Math.Abs(place - middle)));
        Point at = wall.PointAt(along);
        return new(round.Typed(at.X), round.Typed(at.Y));

        bool IsBlocked(double place) => near.Any(column => place > column.X + model.Noise && place < column.Right - model.Noise);
    }
}
