using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Buildings;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;
using LayoutFarm.Text;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>Takes the building from a CAD plan: the site, what stands on it, and where it lies in the plan.</summary>
internal sealed class CadImport
{
    // As a share of the outer ring's long side: how far an island keeps from it on every side.
    private const double IslandMargin = 1e-3;

    // The plan's lines are kept this share of the site's long side beyond it, up to so many points: in the problem file, and in
    // the picture of the import.
    private static readonly (double Margin, int Points) Kept = (0.015, 20_000);
    private static readonly (double Margin, int Points) Pictured = (0.3, 200_000);

    private static readonly LayerKind[] Parts = [LayerKind.Obstacles, LayerKind.Columns, LayerKind.Aisles];
    private static readonly LayerKind[] Departments = [LayerKind.Fixed, LayerKind.Today];

    private readonly ProblemDraft _draft;
    private readonly FloorQuestions _questions;
    private readonly Dictionary<LayerKind, DrawnShape[]> _shapes;
    private readonly CadSite _site;
    private readonly ShapeLabels _labels;
    private readonly CadDepartments _departments;

    /// <summary>Enters all that does not depend on the tables which are still to be read.</summary>
    public CadImport(CadDrawing drawing, ProblemDraft draft)
    {
        _draft = draft;
        var layers = new CadLayers(drawing, draft.Options);
        layers.Account(draft.Notes);
        LayerShapes.RequireReadable([.. layers.Of(LayerKind.Outline), .. layers.Of(LayerKind.Doors)]);
        bool hasWalls = layers.Paths(LayerKind.Outline) is not [];
        if (!hasWalls && draft.Options.Site is null)
        {
            throw new InputException(drawing.File, "no layer has the building's outline. "
                + $"Name one, as in --layer \"{CadLayers.Widest(layers.Unnamed()) ?? "NAME"}=outline\", "
                + "or add --site WxH for a site that starts at the plan's origin.");
        }

        var scale = new CadScale(drawing, layers.Paths(LayerKind.Outline), draft);
        layers = new(drawing.Mapped(scale.ToPlan.Inverse()), draft.Options);
        _questions = new(scale.ToPlan, draft.Options, layers.IsConfirmed, draft.Notes);
        _shapes = Parts.Concat(Departments).ToDictionary(kind => kind, kind => Shapes(new(layers.Of(kind), kind), kind));
        Walls walls = WallsOf(layers, hasWalls ? layers.Walls()
            : [new CadPath("--site", "--site", scale.SiteByFlag.Corners, IsClosed: true).Mapped(scale.ToPlan.Inverse())]);
        var windows = new Windows(walls, layers.Paths(LayerKind.Windows), layers.Unnamed());
        FreeFloor floor = windows.Shut(FreeFloor.Of(walls, _questions), _questions);
        _site = new(floor, scale.ToSite(floor.Box), draft, drawing.File);
        _labels = new(layers.Drawing, ShapesOf(Parts), ShapesOf(Departments));
        _departments = new(_site, _labels, _questions, draft);

        Place(layers, scale, hasWalls);
        _site.AddSolids();
        if (Parts.Concat(Departments).Select(Add).OfType<string>().ToArray() is [_, ..] counts)
        {
            draft.Notes.Understand(drawing.File, $"{Figure.List(counts, "and")}.");
        }
    }

    /// <summary>Enters the rest, once it is known what is fixed and what stands where today.</summary>
    public void Finish()
    {
        _site.AddPartitions();
        _site.AddAprons();
        List<Placement> today = _draft.Floor.Current;
        foreach (string id in _departments.Fixed.Where(id => today is not [] && !today.Exists(placed => placed.Id == id)))
        {
            today.Add(new(id, _draft.Departments[id].Fixed!.Value));
        }
    }

    // A loop of aisle is drawn as one ring well inside another.
    private static bool IsIsland(DrawnShape shape, DrawnShape around) =>
        Polygons.Holds(around.Box, shape.Box.Grown(IslandMargin * around.Box.LongSide)) && around.Holds(shape);

    private DrawnShape[] ShapesOf(params LayerKind[] kinds) => [.. kinds.SelectMany(kind => _shapes[kind])];

    private Walls WallsOf(CadLayers layers, CadPath[] outline)
    {
        Region[] solids = [.. ShapesOf(LayerKind.Columns, LayerKind.Obstacles).Select(shape => shape.Region)];

        // An export has the floor before its doors among its aisles.
        Region[] obstacles = layers.IsExport ? [] : [.. ShapesOf(LayerKind.Obstacles).Select(shape => shape.Region)];
        return new(outline, layers.Paths(LayerKind.Doors), solids, obstacles);
    }

    private void Place(CadLayers layers, CadScale scale, bool hasWalls)
    {
        string file = layers.Drawing.File;
        Rectangle box = _site.Floor.Box;
        CadFrame frame = scale.Frame(box) with { Lines = Lines(Kept, Departments), AllLines = Lines(Pictured, []) };
        _draft.Floor.SetCad(_site.Site, frame, CadTransform.Of(frame, _draft.Units.Unit?.Symbol, _site.Site));
        _draft.Trace("site", file);
        string drawnIn = scale.Unit is null ? "" : $", which is drawn in {scale.Unit.Symbol}";
        _draft.Notes.Understand(file, $"a site of {_site.Site.InWords} {_draft.Units.Unit?.Symbol}".TrimEnd()
            + $", with its lower left corner at {new Point(frame.X, frame.Y).InWords} in the plan{drawnIn}.");
        if (frame.Angle != 0)
        {
            _draft.Notes.Understand(file,
                $"the building is turned by {Figure.Of(frame.Angle)} degrees, and x and y run along its walls.");
        }

        if (hasWalls && _draft.Options.Site is not null)
        {
            _draft.Notes.Skip("--site", "the plan's outline gives the site.");
        }

        if (_draft.Units is { IsAssumed: true, Unit: { } assumed })
        {
            _draft.Notes.Assume(file, $"the tables name no unit, so they are in {assumed.Symbol}. --units names another.");
        }

        Point[][] Lines((double Margin, int Points) bounds, LayerKind[] leftOut) =>
            CadLines.Of(layers.Background(leftOut), box.Grown(bounds.Margin * box.LongSide), _site.Transform, bounds.Points);
    }

    private DrawnShape[] Shapes(LayerShapes shapes, LayerKind kind)
    {
        if (shapes.Strays is [var stray, ..])
        {
            throw new InputException(stray.Place,
                $"{_questions.Describe(stray)} encloses nothing. Close the shape in CAD, or add --layer \"{stray.Layer}=skip\".");
        }

        return kind == LayerKind.Aisles ? [.. shapes.All] : LayerShapes.Outermost(shapes.All);
    }

    /// <summary>Returns how many there were, in words; null for none.</summary>
    private string? Add(LayerKind kind)
    {
        DrawnShape[] onSite = OnSite(kind);
        DrawnShape[] shapes =
            [.. onSite.Where(shape => kind != LayerKind.Aisles || !onSite.Any(other => IsIsland(shape, other)))];
        foreach (DrawnShape shape in shapes)
        {
            if (Departments.Contains(kind))
            {
                _departments.Add(kind, shape);
                continue;
            }

            // A column's block is named for its type, and not for itself.
            string? name = _labels.Own(shape).Concat(kind == LayerKind.Columns ? [] : ShapeLabels.BlockNames(shape))
                .FirstOrDefault(text => text.Any(char.IsLetter));
            foreach (Rectangle part in Rectangles(kind, shape, onSite).Where(IsOnSite))
            {
                _draft.Floor.AddPart(kind, _site.Transform.ToSite(part), name, shape.Item.Place);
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

    private bool IsOnSite(Rectangle box) => _site.Transform.ToSite(box).Overlap(_site.Site.Bounds) is not null;

    // Nothing outside the site can be in a department's way. But a department there has flows.
    private DrawnShape[] OnSite(LayerKind kind)
    {
        ILookup<bool, DrawnShape> isOnSite = _shapes[kind].ToLookup(shape => IsOnSite(shape.Box));
        if (isOnSite[false].ToArray() is [{ Item: var item, Box: var box }, ..] outside)
        {
            if (Departments.Contains(kind) && _draft.Options.FloorAt is null)
            {
                throw new InputException(item.Place,
                    $"the shape at {_questions.Where(box.Centre)} on the layer \"{item.Layer}\" lies outside the building. "
                    + $"Draw it inside the wall, or leave out all that is outside with {_questions.Flag(_site.Floor.Area)}.");
            }

            _draft.Notes.Skip(item.Place, $"{Figure.Count(outside.Length, "shape")} of \"{item.Layer}\", outside the site.");
        }

        return [.. isOnSite[true]];
    }

    private List<Rectangle> Rectangles(LayerKind kind, DrawnShape shape, DrawnShape[] all) => kind switch
    {
        LayerKind.Columns => [shape.Box],
        LayerKind.Obstacles => _site.Steps.Cover(shape.Rings),
        _ => _site.Steps.Cover(
            [.. all.Where(other => IsIsland(other, shape)).Select(island => island.Ring), .. shape.Rings], overlapping: true),
    };
}
