using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>Takes the building from a CAD plan: the site, what stands on it, and where it lies in the plan.</summary>
internal sealed class PlanImport
{
    // As a share of the outer ring's long side: how far an island keeps from it on every side.
    private const double IslandMargin = 1e-3;

    private static readonly LayerKind[] Things =
        [LayerKind.Obstacles, LayerKind.Columns, LayerKind.Aisles, LayerKind.Fixed, LayerKind.Today];

    private readonly ProblemDraft _draft;
    private readonly PlanTransform _transform;
    private readonly Site _site;

    private PlanImport(ProblemDraft draft, Site site, PlanTransform transform)
    {
        _draft = draft;
        _site = site;
        _transform = transform;
    }

    public static void Read(CadDrawing drawing, ProblemDraft draft)
    {
        var layers = new PlanLayers(drawing, draft.Options);
        layers.Account(draft.Notes);
        var floor = PlanFloor.Of(new(layers.Of(LayerKind.Outline), LayerKind.Outline), draft.Options, draft.Notes);
        if (floor is null && draft.Options.Site is null)
        {
            throw new InputException(drawing.File, "no layer has the building's outline. Name one with --layer NAME=outline, "
                + "or add --site WxH for a site that starts at the plan's origin.");
        }

        PlanImport import = Place(drawing, floor, draft);
        foreach (Rectangle outside in floor?.Outside ?? [])
        {
            draft.Floor.AddPart(LayerKind.Obstacles, import._transform.ToSite(outside), name: null, drawing.File);
        }

        (LayerKind Kind, DrawnShape[] Shapes)[] found =
            [.. Things.Select(kind => (kind, Shapes(new(layers.Of(kind), kind), kind)))];
        var labels = new ShapeLabels(drawing, [.. found.SelectMany(kind => kind.Shapes)]);
        string[] counts = [.. found.Select(kind => import.Add(kind.Kind, kind.Shapes, labels)).OfType<string>()];
        if (counts is not [])
        {
            draft.Notes.Understand(drawing.File, $"{Figure.List(counts, "and")}.");
        }
    }

    private static PlanImport Place(CadDrawing drawing, PlanFloor? floor, ProblemDraft draft)
    {
        LengthUnit? unit = PlanUnits.Of(drawing, floor?.Area, draft);
        double scale = draft.Units.Unit?.Millimetres / unit?.Millimetres ?? 1;
        var origin = new Point(floor?.Box.X ?? 0, floor?.Box.Y ?? 0);
        var transform = new PlanTransform(origin, scale, floor?.Box.LongSide / scale ?? draft.Options.Site!.LongSide);
        Site site = floor is not null && transform.ToSite(floor.Box) is var box ? new(box.Width, box.Height)
            : draft.Options.Site!;
        draft.Floor.SetPlan(site, new(origin.X, origin.Y, draft.Units.Unit is null ? null : unit?.Symbol), transform);
        draft.Trace("site", drawing.File);
        string drawnIn = unit is null ? "" : $", which is drawn in {unit.Symbol}";
        draft.Notes.Understand(drawing.File, $"a site of {site.InWords} {draft.Units.Unit?.Symbol}".TrimEnd()
            + $", with its lower left corner at {origin.InWords} in the plan{drawnIn}.");
        if (floor is not null && draft.Options.Site is not null)
        {
            draft.Notes.Skip("--site", "the plan's outline gives the site.");
        }

        if (draft.Units is { IsAssumed: true, Unit: { } assumed })
        {
            draft.Notes.Assume(drawing.File, $"the tables name no unit, so they are in {assumed.Symbol}. --units names another.");
        }

        return new(draft, site, transform);
    }

    private static DrawnShape[] Shapes(LayerShapes shapes, LayerKind kind)
    {
        if (shapes.Strays.FirstOrDefault() is { } stray)
        {
            throw new InputException(stray.Place,
                $"{stray.InWords} encloses nothing. Close the shape in CAD, or add --layer \"{stray.Layer}=skip\".");
        }

        return kind == LayerKind.Aisles ? [.. shapes.All] : LayerShapes.Outermost(shapes.All);
    }

    // A loop of aisle is drawn as one ring well inside another.
    private static bool IsIsland(DrawnShape shape, DrawnShape around) =>
        Polygons.Holds(around.Box, shape.Box.Grown(IslandMargin * around.Box.LongSide)) && around.Holds(shape);

    /// <summary>Returns how many there were, in words; null for none.</summary>
    private string? Add(LayerKind kind, DrawnShape[] all, ShapeLabels labels)
    {
        DrawnShape[] onSite = [.. all.Where(shape => _transform.ToSite(shape.Box).Overlap(_site.Bounds) is not null)];
        if (all.Except(onSite).ToArray() is [{ Item: var first }, ..] outside)
        {
            _draft.Notes.Skip(first.Place, $"{Figure.Count(outside.Length, "shape")} of \"{first.Layer}\", outside the site.");
        }

        DrawnShape[] shapes =
            [.. onSite.Where(shape => kind != LayerKind.Aisles || !onSite.Any(other => IsIsland(shape, other)))];
        foreach (DrawnShape shape in shapes)
        {
            if (kind is LayerKind.Fixed or LayerKind.Today)
            {
                AddDepartment(kind, shape, [.. labels.Of(shape, withBlockName: true)]);
                continue;
            }

            // A column's block is named for its type, and not for itself.
            string? name = labels.Of(shape, kind != LayerKind.Columns).FirstOrDefault(text => text.Any(char.IsLetter));
            foreach (Rectangle part in Parts(kind, shape, onSite))
            {
                _draft.Floor.AddPart(kind, _transform.ToSite(part), name, shape.Item.Place);
            }
        }

        return kind switch
        {
            _ when shapes is [] => null,
            LayerKind.Today => $"today's places of {Figure.Count(shapes.Length, "department")}",
            LayerKind.Fixed => Figure.Count(shapes.Length, "fixed department"),
            _ => Figure.Count(shapes.Length, Keyword.Of(kind)[..^1]),
        };
    }

    private List<Rectangle> Parts(LayerKind kind, DrawnShape shape, DrawnShape[] all)
    {
        IEnumerable<DrawnShape> loop = all.Where(other => IsIsland(other, shape)).Append(shape);
        return kind == LayerKind.Aisles ? Polygons.Rectangles([.. loop.Select(ring => ring.SquareRing())], overlapping: true)
            : kind == LayerKind.Obstacles && shape.IsRectilinear ? Polygons.Rectangles([shape.Ring])
            : [Boxed(shape)];
    }

    private Rectangle Boxed(DrawnShape shape)
    {
        if (!Polygons.IsRectangle(shape.Ring))
        {
            _draft.Notes.Assume($"layer \"{shape.Item.Layer}\"", "a shape that is no rectangle takes the rectangle around it.");
        }

        return shape.Box;
    }

    private void AddDepartment(LayerKind kind, DrawnShape shape, string[] labels)
    {
        string name = labels.FirstOrDefault(text => _draft.Names.Lookup(text) is not null) ?? labels.FirstOrDefault()
            ?? throw new InputException(shape.Item.Place, $"the shape at {shape.Box.Centre.InWords} on the layer "
                + $"\"{shape.Item.Layer}\" has no name. Write its department's name in it, "
                + $"or add --layer \"{shape.Item.Layer}=obstacles\".");
        Rectangle box = _transform.ToSite(Boxed(shape));
        if (kind == LayerKind.Fixed)
        {
            _draft.Floor.Fix(name, _ => box, shape.Item.Place);
        }
        else
        {
            _draft.Floor.AddToday(name, _ => box, shape.Item.Place);
        }
    }
}
