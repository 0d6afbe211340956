using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Buildings;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>Enters a free floor as a site: the rectangle around it, its walls, and what its doors keep clear.</summary>
/// <param name="floor">In metres.</param>
/// <param name="transform">From those to the site's coordinates.</param>
/// <param name="draft">Takes the parts.</param>
/// <param name="file">What messages call the plan.</param>
internal sealed class CadSite(FreeFloor floor, CadTransform transform, ProblemDraft draft, string file)
{
    private const string Wall = "Wall";

    public FreeFloor Floor => floor;

    public CadTransform Transform => transform;

    public Steps Steps { get; } = Steps.For(floor);

    public Site Site { get; } = new(transform.ToSite(floor.Box).Width, transform.ToSite(floor.Box).Height);

    private Rectangle[] FixedPlaces => [.. draft.Departments.Values.Select(one => one.Fixed).OfType<Rectangle>()];

    /// <summary>All of the site that is no floor: walls that have a thickness, and the yard of an L.</summary>
    public void AddSolids()
    {
        foreach (Rectangle solid in Steps.Cover([floor.Box.Corners, .. floor.Area.Pieces().SelectMany(Regions.Rings)]))
        {
            Add(LayerKind.Obstacles, transform.ToSite(solid), IsInnerWall(solid) ? Wall : null);
        }
    }

    /// <summary>The walls that are single lines. They give way to departments that are drawn up to those lines.</summary>
    public void AddPartitions()
    {
        double hair = Sizes.Hair / transform.Scale + Site.Slack;
        List<Rectangle> walls = [.. floor.Partitions.SelectMany(Steps.Cover).Select(transform.ToSite)];
        foreach (Rectangle place in FixedPlaces)
        {
            walls = [.. walls.SelectMany(wall => Yielding(wall, place))];
        }

        // Between two of today's departments a wall must remain, since they may go.
        foreach (Placement placed in draft.Floor.Current)
        {
            walls = [.. walls.SelectMany(wall => wall.ShortSide > hair ? Yielding(wall, placed.Box) : [wall])];
        }

        walls.ForEach(wall => Add(LayerKind.Obstacles, wall, Wall));

        IEnumerable<Rectangle> Yielding(Rectangle wall, Rectangle place) =>
            wall.Overlap(place, Site.Slack) is not { } both || both.ShortSide > hair ? [wall]
            : wall.Width > wall.Height ? wall.Outside(place)
            : wall.Transposed.Outside(place.Transposed).Select(part => part.Transposed);
    }

    /// <summary>The floor before each door and gate, as an aisle. A fixed department may stand there, as a dock does.</summary>
    public void AddAprons()
    {
        foreach (Passage passage in floor.Passages)
        {
            Rectangle[] parts = FixedPlaces.Aggregate<Rectangle, Rectangle[]>(
                [transform.ToSite(passage.Apron)], (left, place) => [.. left.SelectMany(part => part.Outside(place))]);
            foreach (Rectangle part in parts.Where(part => part.ShortSide * transform.Scale >= Sizes.Crack))
            {
                Add(LayerKind.Aisles, part, passage.Opening.Name);
                foreach (Placement placed in draft.Floor.Current.Where(one => one.Box.Gap(part) < -Site.Slack))
                {
                    draft.Notes.Assume(file, $"\"{placed.Id}\" stands before a door or gate today, and has to make way.");
                }
            }
        }

        if (floor.Passages is not [])
        {
            draft.Notes.Understand(file,
                $"{Figure.Count(floor.Passages.Length, "opening")} in the walls, where the floor stays clear.");
        }

        if (floor.Passages.Count(IsTooNarrow) is > 0 and var narrow)
        {
            draft.Notes.Assume(file, $"no material passes through {Figure.Count(narrow, "opening")}, narrower than the aisles.");
        }

        bool IsTooNarrow(Passage passage) => passage.Rooms.Count() > 1
            && passage.Opening.Line.Length / transform.Scale < draft.Options.AisleWidth - Site.Slack;
    }

    // A thin piece with floor on both sides, somewhere along it.
    private bool IsInnerWall(Rectangle solid)
    {
        var axis = new Segment(solid.Height > solid.Width, 0, 0, 0);
        Rectangle lying = axis.Align(solid);
        return solid.ShortSide <= Sizes.ThickestWall && ((double[])[lying.Y - Sizes.Hair, lying.Top + Sizes.Hair])
            .Select(at => new Segment(axis.Vertical, at, lying.X + Sizes.Hair, lying.Right - Sizes.Hair))
            .All(side => floor.Area.Intersects(Regions.Line(side.Start, side.End)));
    }

    private void Add(LayerKind kind, Rectangle part, string? name)
    {
        if (part.Overlap(Site.Bounds, Site.Slack) is { } inside)
        {
            draft.Floor.AddPart(kind, transform.Tidy(inside), name, file);
        }
    }
}
